import { expect } from 'chai';
import fc from 'fast-check';
import { SqlError } from 'furlong';
import { MODES } from './databases.js';
import { contents, empty, indexed, isValid, operations, schema } from './model.js';

const LONG = process.env.FURLONG_LONG === '1';

const statements = Object.fromEntries([
  ...Object.entries(operations).map(([name, { sql }]) => [name, sql]),
  ...Object.keys(empty).map((table) => [table, `SELECT * FROM ${table}`]),
  ...Object.entries(indexed).flatMap(([table, columns]) =>
    columns.map((column) => [`${table}_${column}`, `SELECT * FROM ${table} WHERE ${column} = ?`]),
  ),
]);

const command = fc.oneof(
  ...Object.entries(operations).map(([name, { params }]) => ({
    arbitrary: params.map((values) => [name, values]),
    weight: name.startsWith('add') ? 3 : 1,
  })),
  { arbitrary: fc.constantFrom(['begin'], ['commit'], ['rollback']), weight: 3 },
);

const canonical = (rows) => rows.map((row) => JSON.stringify(row)).sort();

function succeeds(work) {
  try {
    work();
    return true;
  } catch (error) {
    if (error instanceof SqlError && error.sqlState.startsWith('23')) return false;
    throw error;
  }
}

function expectSame(call, state) {
  for (const [table, rows] of Object.entries(contents(state))) {
    expect(canonical(call(table, 'all')), table).to.deep.equal(canonical(rows));
    for (const column of indexed[table] ?? []) {
      for (const value of new Set([0, 3, ...rows.map((row) => row[column])])) {
        const matching = rows.filter((row) => value !== null && row[column] === value);
        expect(canonical(call(`${table}_${column}`, 'all', [value])), column).to.deep.equal(canonical(matching));
      }
    }
  }
}

/** A transaction inside another is a savepoint. */
function play({ db, call }, commands) {
  let state = empty;
  const saved = [];
  for (const [name, params] of commands) {
    if (name === 'begin') {
      db.begin();
      saved.push(state);
    } else if (!params) {
      if (saved.length === 0) continue;
      db[name]();
      const before = saved.pop();
      if (name === 'rollback') state = before;
    } else {
      const next = structuredClone(state);
      operations[name].apply(next, params);
      expect(
        succeeds(() => call(name, 'run', params)),
        name,
      ).to.equal(isValid(next));
      if (isValid(next)) state = next;
    }
    expectSame(call, state);
  }
}

describe('random writes beside a model', () => {
  for (const [mode, prepare] of Object.entries(MODES)) {
    it(`leave the same tables and indexes (${mode})`, async function () {
      this.timeout(0);
      const create = await prepare(schema, statements);
      const property = fc.property(fc.array(command, { maxLength: 80, size: 'max' }), (commands) =>
        play(create(), commands),
      );
      fc.assert(property, { seed: 1, numRuns: LONG ? 2000 : 30 });
    });
  }
});
