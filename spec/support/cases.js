// Runs specs that are data. A case is a `name`, its setup, and one step or a list of `steps`:
//
//   setup   schema    DDL and seed data
//           tables    rows by table key, e.g. { pets: [{ id: 1 }] }
//           options   for compile() and connect(), e.g. { dialect: 'derby' }
//           modes     which of the modes below to run in
//   step    sql, params, and any of
//           rows (as arrays; `ordered` overrides whether order counts), changes,
//           types, names, keys, nullable (one for each column), parameters (their types),
//           sqlState, with `message` (a pattern) and `location` (some of its fields)
//
// In `steps`, a string is a statement that must succeed.
import { connect } from 'furlong';
import { importSql } from './modules.js';
import { expectOutcome, hasExpectation, outcomeOf } from './outcomes.js';

const IS_QUERY = /^[\s(]*(SELECT|VALUES|WITH(?![^]*\)\s*(INSERT|UPDATE|DELETE|MERGE)\b))\b/i;

function perform(activation, sql, ...args) {
  const { columns, parameters } = activation;
  if (columns.length === 0) return { columns, parameters, rows: [], ...activation.run(...args) };
  const rows = activation.values(...args);
  return { columns, parameters, rows, changes: IS_QUERY.test(sql) ? 0 : rows.length };
}

function precompiled(sources, { schema, options }) {
  return async ({ sql, params }) =>
    perform((await importSql(sql, { ...options, schema })).default, sql, sources, params);
}

function deepFreeze(value) {
  if (typeof value !== 'object' || value === null || ArrayBuffer.isView(value)) return value;
  Object.values(value).forEach(deepFreeze);
  return Object.freeze(value);
}

/** Each mode sets a case up, and gives the function that runs its steps. */
const MODES = {
  /** Precompiled, on frozen arrays. */
  arrays: (setup) => precompiled(deepFreeze(setup.tables ?? {}), setup),
  /** Precompiled, on the Database of the schema's module. */
  async database(setup) {
    const { createDatabase } = setup.schema ? await importSql(setup.schema, setup.options) : {};
    return precompiled(createDatabase?.(setup.tables) ?? {}, setup);
  },
  /** On a connection, with `tables` attached. */
  connection({ schema = '', tables = {}, options }) {
    const connection = connect(options);
    connection.exec(schema);
    for (const [name, rows] of Object.entries(tables)) connection.attach(name, rows);
    return ({ sql, params }) => perform(connection.prepare(sql), sql, params);
  },
};

/** Arrays suit only queries on `tables`, and a connection cannot change the arrays that it is given. */
function modesOf({ schema, tables }, steps) {
  if (!tables) return ['database', 'connection'];
  if (!steps.every(({ sql }) => IS_QUERY.test(sql))) return ['database'];
  return schema ? ['arrays', 'database', 'connection'] : ['connection'];
}

/** Declares a spec for each case in each mode. `shared` holds the setup that the cases have in common. */
export function runCases(cases, shared = {}) {
  for (const own of cases) {
    const setup = { ...shared, ...own, options: { ...shared.options, ...own.options } };
    const steps = (setup.steps ?? [setup]).map((step) => (typeof step === 'string' ? { sql: step } : step));
    const name = setup.name ?? steps.at(-1).sql;
    if (!steps.some(hasExpectation)) throw new Error(`The case "${name}" expects nothing.`);
    for (const mode of setup.modes ?? modesOf(setup, steps)) {
      it(`${name} (${mode})`, async () => {
        const run = await MODES[mode](setup);
        for (const step of steps) expectOutcome(await outcomeOf(() => run(step)), step);
      });
    }
  }
}
