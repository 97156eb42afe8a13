// A world is a schema and its rows. Every table has an `id` that tells its rows apart, though it may not be declared a key.
import { rolledOnce } from './dice.js';
import { COLUMN_TYPES, literal, trimmed } from './values.js';

const [INTEGER, SMALLINT] = COLUMN_TYPES;

/** Every world has a table that any query can afford. */
export const SMALL_TABLE = 't4';

export function worldOf(seed) {
  return rolledOnce(seed, (dice) => {
    const tables = [];
    for (const name of ['t1', 't2', 't3', 't4']) tables.push(tableOf(dice, name, tables));
    return { seed, tables };
  });
}

function tableOf(dice, name, earlier) {
  const columnOf = (name, type) => ({ name, ...type, nullable: dice.chance(60) });
  const others = dice.list(3, 6, (i) => columnOf('cdefgh'[i], dice.pick(COLUMN_TYPES)));
  const columns = [
    { name: 'id', ...INTEGER, nullable: false },
    columnOf('a', INTEGER),
    columnOf('b', dice.pick([INTEGER, SMALLINT])),
    ...others,
  ];
  const parents = earlier.filter(({ keys, rows }) => rows.length > 0 && keys.some((key) => key.join() === 'id'));
  if (parents.length > 0 && dice.chance(70)) {
    const parent = dice.pick(parents);
    columns.push({ ...columnOf('parent', INTEGER), values: parent.rows.map(({ id }) => id), references: parent.name });
  }
  const someColumns = (most) =>
    dice
      .shuffled(columns.slice(1))
      .slice(0, dice.between(1, most))
      .map(({ name }) => name);
  const keys = dice.choose(
    [6, () => [['id']]],
    [2, () => []],
    [2, () => [['a', 'b']]],
    [1, () => [[...someColumns(1), 'id']]],
    [2, () => [['id'], someColumns(2)]],
    [1, () => [someColumns(2)]],
  );
  for (const column of columns) if (keys[0]?.includes(column.name)) column.nullable = false;
  const indexes = dice.list(0, 3, () => someColumns(3).map((name) => (dice.chance(15) ? `${name} DESC` : name)));
  const all = rowsOf(dice, columns, keys, name === SMALL_TABLE ? dice.between(3, 6) : sizeOf(dice));
  const deleted = dice.chance(50) ? all.filter(() => dice.chance(25)) : [];
  return { name, columns, keys, indexes, all, deleted, rows: all.filter((row) => !deleted.includes(row)) };
}

/** The larger sizes are past those at which sorts, hash tables and index probes change their methods. */
function sizeOf(dice) {
  return dice.choose(
    [1, () => 0],
    [1, () => 1],
    [16, () => dice.between(5, 16)],
    [6, () => dice.between(35, 70)],
    [2, () => dice.between(220, 450)],
  );
}

function rowsOf(dice, columns, keys, count) {
  const stride = dice.pick([1, 1, 1, 3, 37]);
  const ids = Array.from({ length: count }, (_, i) => i * stride);
  const rows = (dice.chance(50) ? dice.shuffled(ids) : ids).map((id) => {
    const cellOf = ({ nullable, values }) => (nullable && dice.chance(20) ? null : dice.pick(values));
    return { id, ...Object.fromEntries(columns.slice(1).map((column) => [column.name, cellOf(column)])) };
  });
  return keys.reduce(withoutRepeats, rows);
}

function withoutRepeats(rows, key) {
  const seen = new Set();
  return rows.filter((row) => {
    const values = key.map((name) => trimmed(row[name]));
    return values.includes(null) || seen.size < seen.add(JSON.stringify(values)).size;
  });
}

/** The statements that create the tables. Those named in `columnar` get the column layout; `bare` ones promise nothing. */
export function schemaOf({ tables }, { columnar = [], bare = false } = {}) {
  return tables.flatMap(({ name, columns, keys, indexes }) => {
    const parts = columns.map(({ name, type, nullable, references }) => {
      const target = references && !bare && columnar.length === 0 ? ` REFERENCES ${references} (id)` : '';
      return `${name} ${bare && type.includes('CHAR') ? 'TEXT' : type}${nullable || bare ? '' : ' NOT NULL'}${target}`;
    });
    if (!bare) parts.push(...keys.map((key, i) => `${i === 0 ? 'PRIMARY KEY' : 'UNIQUE'} (${key.join(', ')})`));
    return [
      `CREATE TABLE ${name} (${parts.join(', ')})${columnar.includes(name) ? " WITH (layout = 'columns')" : ''}`,
      ...(bare ? [] : indexes).map((index, i) => `CREATE INDEX ${name}_${i} ON ${name} (${index.join(', ')})`),
    ];
  });
}

/** The statements that leave gaps in tables that were filled with `all` their rows. */
export function deletionsOf({ tables }) {
  return tables
    .filter(({ deleted }) => deleted.length > 0)
    .toReversed()
    .map(({ name, deleted }) => `DELETE FROM ${name} WHERE id IN (${deleted.map(({ id }) => id).join(', ')})`);
}

/** The statements that create and fill the tables. Each value goes through `adapt`. */
export function scriptOf(world, adapt = (value) => value) {
  const inserts = world.tables.flatMap(({ name, columns, all }) => {
    const cellOf = (row, { name, family }) => {
      const value = adapt(row[name]);
      if (value === null) return 'NULL';
      return ['text', 'date', 'stamp'].includes(family) ? literal('text', value) : String(value);
    };
    const tuples = all.map((row) => `(${columns.map((column) => cellOf(row, column)).join(', ')})`);
    // Derby's stack cannot take a long list.
    const batches = Array.from({ length: Math.ceil(tuples.length / 100) }, (_, i) =>
      tuples.slice(i * 100, i * 100 + 100),
    );
    return batches.map((batch) => `INSERT INTO ${name} VALUES ${batch.join(', ')}`);
  });
  return [...schemaOf(world), ...inserts, ...deletionsOf(world)];
}

/** Statistics that have nothing to do with the rows, to lead the optimizer to other plans. */
export function randomStats(dice, { tables }) {
  const size = () => dice.pick([1, 5, 100, 1000, 20_000, 5_000_000, 5_000_000]);
  const statsOf = ({ columns }) => {
    const rows = size();
    const known = columns.filter(({ name }) => dice.chance(name === 'id' ? 20 : 70));
    return { rows, columns: Object.fromEntries(known.map(({ name }) => [name, { distinct: Math.min(size(), rows) }])) };
  };
  return Object.fromEntries(tables.map((table) => [table.name, statsOf(table)]));
}
