import { connect } from 'furlong';
import { importSql } from '../../support/index.js';
import * as implementations from './implementations.js';

const PATH = new URL('./implementations.js', import.meta.url).href;

export const { events, LOG_TABLE } = implementations;

export const options = { modules: { [PATH]: implementations } };

/** The clause that names one of the implementations. */
export function external(name) {
  return `LANGUAGE JAVASCRIPT EXTERNAL NAME '${PATH}#${name}'`;
}

/** Each gives a function from SQL to a statement whose methods take only parameters. */
const MODES = {
  async precompiled(schema) {
    const database = (await importSql(schema)).createDatabase();
    return async (sql) => {
      const { default: activation } = await importSql(sql, { schema });
      const methods = ['all', 'get', 'values', 'each', 'open', 'run'];
      return Object.fromEntries(methods.map((name) => [name, (...args) => activation[name](database, ...args)]));
    };
  },
  connection(schema) {
    const connection = connect(options);
    connection.exec(schema);
    return (sql) => connection.prepare(sql);
  },
};

/** Declares a spec in both modes. `check` gets the function that prepares statements, and starts with no events. */
export function inBothModes(name, schema, check) {
  for (const [mode, open] of Object.entries(MODES)) {
    it(`${name} (${mode})`, async () => {
      const prepare = await open(schema);
      events.length = 0;
      await check(prepare);
    });
  }
}
