// The ways to run a query on a world. Each gives an activation's methods, less `sources`.
import { connect } from 'furlong';
import { buildModule, loadSchema, settingsOf } from '../../dist/lib/compile/index.js';
import { rolledOnce } from '../generator/dice.js';
import { deletionsOf, randomStats, schemaOf, scriptOf } from '../generator/world.js';
import { importCode, importSql } from '../support/index.js';

const OPTIONS = { exactNumbers: true };

const rowsByTable = ({ tables }, rowsOf) => Object.fromEntries(tables.map((table) => [table.name, rowsOf(table)]));

export function arraysOf(world) {
  return rowsByTable(world, ({ rows }) => Object.freeze(rows.map((row) => Object.freeze({ ...row }))));
}

export function connectionOn(arrays, schema, options) {
  const connection = connect({ ...OPTIONS, ...options });
  connection.exec(schema.join(';\n'));
  for (const [name, rows] of Object.entries(arrays)) connection.attach(name, rows);
  return connection;
}

/** As `compile` and an import, but reading the schema only once. */
export function precompiler(statements, stats) {
  const settings = settingsOf(OPTIONS, []);
  const { schema } = loadSchema([{ fileName: 'schema.sql', text: statements.join(';\n') }], settings);
  return async (sql) => {
    const { output, errors } = buildModule({ fileName: 'query.sql', text: sql }, { ...settings, schema, stats });
    if (!output) throw errors[0];
    return (await importCode(output.code)).default;
  };
}

/** `sources()` is asked on every call, since an iterable can be read only once. */
function on(activation, sources) {
  const methods = ['all', 'get', 'values', 'each', 'open'].map((name) => [
    name,
    (...args) => activation[name](sources(), ...args),
  ]);
  return { columns: activation.columns, ...Object.fromEntries(methods) };
}

async function databaseOf(statements, rows) {
  return (await importSql(statements.join(';\n'), OPTIONS)).createDatabase(rows);
}

/** Gives `prepare(sql)`, which yields each way's name and statement. */
export async function enginesOf(world) {
  const schema = schemaOf(world);
  const arrays = arraysOf(world);
  const iterables = () => rowsByTable(world, ({ name }) => arrays[name].values());
  const { stats, columnar } = rolledOnce(world.seed, (dice) => ({
    stats: randomStats(dice, world),
    columnar: world.tables.filter(() => dice.chance(75)).map(({ name }) => name),
  }));
  const [plain, withStats] = [precompiler(schema), precompiler(schema, stats)];
  const database = await databaseOf(
    schema,
    rowsByTable(world, ({ all }) => all),
  );
  for (const sql of deletionsOf(world)) (await plain(sql)).run(database);
  const columnSchema = schemaOf(world, { columnar });
  const [onColumns, columns] = [precompiler(columnSchema), await databaseOf(columnSchema, arrays)];
  const attached = connectionOn(arrays, schema);
  const stored = connectionOn({}, scriptOf(world));

  return async function* prepare(sql) {
    for (const [name, precompile] of Object.entries({ precompiled: plain, 'with statistics': withStats })) {
      const activation = await precompile(sql);
      yield [`${name}, on arrays`, on(activation, () => arrays)];
      yield [`${name}, on iterables`, on(activation, iterables)];
      yield [`${name}, on tables`, on(activation, () => database)];
      yield [`${name}, on both`, on(activation, () => ({ ...database.tables, t1: arrays.t1, t3: arrays.t3.values() }))];
    }
    yield ['precompiled, on columns', on(await onColumns(sql), () => columns)];
    yield ['connected, on arrays', attached.prepare(sql)];
    yield ['connected, on tables', stored.prepare(sql)];
  };
}
