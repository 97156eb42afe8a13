// FROM clauses. A source is its `sql`, its `columns`, about how many rows it has (`size`), and if they are known, the
// expressions that tell its rows apart (`identity`).
import { conditionOf, linkOf } from './conditions.js';
import { constantOf } from './expressions.js';
import { queryOf } from './queries.js';
import { FAMILIES } from './values.js';
import { SMALL_TABLE } from './world.js';

/** About how many rows a query may visit when nothing is optimized. */
const BUDGET = 4000;

export function someFamilies({ dice }) {
  return ['int', ...dice.list(0, 2, () => dice.pick(FAMILIES))];
}

/** The relation under a new alias. Its columns are c1, c2 and so on. */
function named(scope, sql, families, size, listsColumns) {
  const alias = scope.fresh('r');
  const columns = families.map((family, i) => ({ sql: `${alias}.c${i + 1}`, family }));
  const list = listsColumns ? ` (${families.map((_, i) => `c${i + 1}`).join(', ')})` : '';
  return { sql: `${sql} ${alias}${list}`, columns, size };
}

export function tableOf(scope, { name, columns, rows }) {
  const alias = scope.fresh('r');
  const isExact = ({ hasBlanks }) => scope.target === 'furlong' || !hasBlanks;
  return {
    sql: `${name} ${alias}`,
    columns: columns.map((column) => ({
      sql: `${alias}.${column.name}`,
      family: column.family,
      isExact: isExact(column),
    })),
    size: Math.max(rows.length, 1),
    identity: [`${alias}.id`],
  };
}

function valuesOf(scope) {
  const families = someFamilies(scope);
  const rows = scope.dice.list(1, 3, () => `(${families.map((family) => constantOf(scope, family)).join(', ')})`);
  return named(scope, `(VALUES ${rows.join(', ')})`, families, rows.length, true);
}

function derivedOf(scope, keyword = '') {
  const families = someFamilies(scope);
  const { sql, size } = queryOf({ ...scope, nesting: scope.nesting - 1 }, families);
  return named(scope, `${keyword}(${sql})`, families, size);
}

/** With `before`, the columns to its left, the source may be lateral. */
function primaryOf(scope, before) {
  const { dice, nesting, repeats, target } = scope;
  // Derby often crashes on VALUES in a FROM list.
  const hasValues = target !== 'derby';
  const tables = scope.world.tables.filter(
    ({ name, rows }) => rows.length * repeats <= BUDGET || (name === SMALL_TABLE && !hasValues),
  );
  const filled = tables.filter(({ rows }) => rows.length > 1);
  const shared = scope.shared.filter(({ size }) => size * repeats <= BUDGET);
  const sharedOf = ({ name, families, size }) => named(scope, name, families, size);
  return dice.choose(
    [filled.length && 20, () => tableOf(scope, dice.pick(filled))],
    [tables.length && 2, () => tableOf(scope, dice.pick(tables))],
    [hasValues && 1, () => valuesOf(scope)],
    [shared.length && 20, () => sharedOf(dice.pick(shared))],
    [nesting > 0 && 4, () => derivedOf(target === 'derby' || !dice.chance(30) ? { ...scope, outer: [] } : scope)],
    [nesting > 0 && before && target !== 'derby' && 3, () => derivedOf({ ...scope, outer: before }, 'LATERAL ')],
  );
}

function joined(scope, left) {
  const { dice, target } = scope;
  const type = dice.pick([
    'INNER',
    'INNER',
    'INNER',
    'LEFT',
    'LEFT',
    'LEFT',
    'RIGHT',
    'CROSS',
    target === 'derby' ? 'LEFT' : 'FULL',
  ]);
  const inner = { ...scope, repeats: scope.repeats * left.size };
  const nested = () => {
    const source = joined(inner, primaryOf(inner));
    return { ...source, sql: `(${source.sql})` };
  };
  const right = dice.chance(8)
    ? nested()
    : primaryOf(inner, type === 'RIGHT' || type === 'FULL' ? undefined : left.columns);
  const columns = [...left.columns, ...right.columns];
  const size = left.size * right.size;
  const both = { columns, size, identity: left.identity && right.identity && [...left.identity, ...right.identity] };
  if (type === 'CROSS') return { ...both, sql: `${left.sql} CROSS JOIN ${right.sql}` };
  // Derby's ON sees only the join's own tables, and PostgreSQL's FULL JOIN needs an equality.
  const needsEquality = type === 'FULL' && target === 'postgres';
  const on = {
    ...scope,
    columns,
    depth: 1,
    repeats: scope.repeats * size,
    outer: target === 'derby' ? [] : scope.outer,
  };
  const link = () => linkOf({ ...on, needsEquality }, left.columns, right.columns);
  const other = () => conditionOf(dice.chance(30) ? on : { ...on, nesting: 0 });
  const tests = [
    !needsEquality && dice.chance(8) ? other() : link(),
    ...dice.list(0, dice.pick([0, 0, 1, 2]), () => (dice.chance(30) ? link() : other())),
  ];
  return { ...both, sql: `${left.sql} ${type} JOIN ${right.sql} ON ${tests.join(' AND ')}` };
}

/** The same clause under new aliases, which gives the optimizer work to share. */
function copyOf(scope, { from }) {
  const suffix = scope.fresh('x');
  return JSON.parse(JSON.stringify(from).replace(/\br\d[\dx]*/g, (alias) => alias + suffix));
}

/** A FROM clause, with the `links` that its commas need in WHERE. */
export function fromOf(scope) {
  const { dice, earlier, outer, shared, repeats } = scope;
  const fitting = earlier.filter(
    (other) => other.from.size * repeats <= BUDGET && other.shared.every((table) => shared.includes(table)),
  );
  if (dice.chance(20) && fitting.length > 0) return copyOf(scope, dice.pick(fitting));
  const from = newFromOf(scope);
  if (outer.length === 0) earlier.push({ from, shared });
  return from;
}

function newFromOf(scope) {
  const { dice } = scope;
  let source = primaryOf(scope);
  dice.list(0, dice.pick(scope.isTop ? [1, 1, 1, 2, 3] : [0, 0, 0, 1, 1, 2]), () => (source = joined(scope, source)));
  if (!dice.chance(scope.isTop ? 15 : 5)) return { ...source, links: [] };
  const other = primaryOf({ ...scope, repeats: scope.repeats * source.size });
  return {
    sql: `${source.sql}, ${other.sql}`,
    columns: [...source.columns, ...other.columns],
    size: source.size * other.size,
    links: [linkOf(scope, source.columns, other.columns)],
  };
}
