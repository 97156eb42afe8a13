// Databases and statements made by hand, so that storage is tested without the compiler.
import { expect } from 'chai';
import { newDatabase, openRows, SqlError, streamingQuery } from 'furlong/runtime';
import { RUNTIME_VERSION } from '../../../dist/runtime/activation/version.js';
import { converterOf } from '../../../dist/runtime/values/index.js';

export const INTEGER = { kind: 'INTEGER' };
export const TEXT = { kind: 'VARCHAR', length: 20 };

/** `columns` maps each key to its type. A key that ends in `!` is NOT NULL. */
export function tableDefinition(name, columns, rest = {}) {
  const fields = Object.entries(columns).map(([spelling, type]) => {
    const key = spelling.replace(/!$/, '');
    return { name: key.toUpperCase(), key, type, nullable: key === spelling, convert: converterOf(type) };
  });
  return { path: [name], signature: 'v1', columns: fields, indexes: [], ...rest };
}

export function index(columns, rest = {}) {
  return { name: `BY_${columns.join('_')}`, columns, unique: false, ...rest };
}

export const items = tableDefinition(
  'items',
  { 'id!': INTEGER, name: TEXT },
  { indexes: [index([0], { unique: true })] },
);

export function databaseWith(tables, rest = {}) {
  return newDatabase({ version: RUNTIME_VERSION, tables, sequences: [], ...rest });
}

export function rowsOf({ data }) {
  return data.positions().map((position) => data.columns.map((column) => column[position]));
}

export function drain(positions) {
  const all = [];
  for (let position = positions.next(); position >= 0; position = positions.next()) all.push(position);
  return all;
}

export function statement(execute, rest = {}) {
  return { version: RUNTIME_VERSION, sql: 'a statement', columns: [], parameters: [], execute, ...rest };
}

/** Gives the first column of each row of a stored table. */
export function scanOf(table, rest) {
  function* execute(sources, params, out) {
    const { data, length } = openRows(sources, table);
    yield;
    for (let position = 0; position < length; position++) {
      if (data.live[position] === 0) continue;
      out.push(data.columns[0][position], position);
      if (out.full) yield;
    }
  }
  return streamingQuery(statement(execute, rest));
}

export function expectError(action, sqlState, message = /./) {
  expect(action).to.throw(SqlError, message).with.property('sqlState', sqlState);
}
