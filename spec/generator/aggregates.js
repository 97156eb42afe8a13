// Aggregates, GROUP BY and window functions.
import { conditionOf } from './conditions.js';
import { expressionOf, familyIn } from './expressions.js';

const SUMMABLE = ['int', 'dec', 'big', 'float'];

export function directionOf({ dice }) {
  return dice.pick(['', '', ' DESC']) + dice.pick(['', '', '', ' NULLS FIRST', ' NULLS LAST']);
}

/** An aggregate of the family. With `over`, which gives a window, it is a window function. */
export function aggregateOf(outerScope, family, over) {
  // An aggregate of nothing but outer columns would belong to the outer query.
  const scope = { ...outerScope, outer: [], depth: 1, nesting: outerScope.target === 'derby' ? 0 : outerScope.nesting };
  const { dice, target } = scope;
  const isExtended = target !== 'derby';
  // Derby has no BOOL_AND, and PostgreSQL no MIN of a BOOLEAN.
  if (family === 'bool' && !isExtended) return `(${aggregateOf(outerScope, 'int')} > 1)`;
  const mayFilter =
    isExtended && !(target === 'postgres' && scope.columns.some(({ sql }) => sql.startsWith('GROUPING')));
  const value = (of = family) => expressionOf(scope, of);
  const suffix = () =>
    (mayFilter && dice.chance(15) ? ` FILTER (WHERE ${conditionOf(scope)})` : '') + (over ? ` OVER (${over()})` : '');
  const call = (name, argument) =>
    `${name}(${!over && scope.mayBeDistinct && dice.chance(20) ? 'DISTINCT ' : ''}${argument})${suffix()}`;
  const sum = () => {
    if (family === 'float') return call('SUM', `CAST(${value()} AS DOUBLE PRECISION)`);
    if (family === 'big') return call('SUM', `${value()} + CAST(0 AS BIGINT)`);
    // PostgreSQL's sum of BIGINTs is a decimal, which would divide in another way.
    return family === 'int' && target === 'postgres'
      ? `CAST(${call('SUM', value())} AS INTEGER)`
      : call('SUM', value());
  };
  const joined = (text) => `STRING_AGG(${text}, ',' ORDER BY ${text}${directionOf(scope)})${suffix()}`;
  const extremes = family === 'bool' ? ['BOOL_AND', 'BOOL_OR'] : ['MIN', 'MAX'];
  return dice.choose(
    [family === 'int' && 3, () => `COUNT(*)${suffix()}`],
    [3, () => call(dice.pick(extremes), value())],
    [family === 'int' && 3, () => call('COUNT', value(familyIn(scope)))],
    [SUMMABLE.includes(family) && 4, sum],
    [family === 'text' && isExtended && !over && 1, () => joined(`RTRIM(${value()})`)],
    [
      family !== 'bool' && isExtended && !over && 1,
      () => `PERCENTILE_DISC(0.5) WITHIN GROUP (ORDER BY ${family === 'text' ? `RTRIM(${value()})` : value()})`,
    ],
  );
}

function keyOf({ dice }, column) {
  if (column.family !== 'int' || !dice.chance(15)) return { sql: column.sql, family: column.family };
  return { sql: `MOD(${column.sql}, ${dice.between(2, 3)})`, family: 'int', isLocal: true };
}

/** A GROUP BY clause, the columns that it leaves in scope, and those of them that tell its rows apart. */
export function groupingOf(scope) {
  const { dice, columns, target } = scope;
  const chosen = new Set(dice.list(1, 3, () => dice.pick(columns)));
  const keys = [...chosen].map((column) => keyOf(scope, column));
  const all = keys.map(({ sql }) => sql);
  const sets = () =>
    [all, ...dice.list(1, 3, () => all.filter(() => dice.chance(50)))].map((set) => `(${set.join(', ')})`);
  const several = (clause) => ({
    clause,
    keys: [...keys, { sql: `GROUPING(${dice.pick(all)})`, family: 'int', isLocal: true }],
  });
  // Derby's ROLLUP has several faults.
  const hasSets = target !== 'derby';
  return dice.choose(
    [12, () => ({ clause: all.join(', '), keys, identity: all })],
    [hasSets && 2, () => several(`${dice.pick(['ROLLUP', 'CUBE'])} (${all.join(', ')})`)],
    [hasSets && 1, () => several(`GROUPING SETS (${sets().join(', ')})`)],
  );
}

function frameOf({ dice }, unit, offsets) {
  const offset = () => dice.pick(offsets);
  const bounds = [
    () => 'UNBOUNDED PRECEDING',
    offsets && (() => `${offset()} PRECEDING`),
    () => 'CURRENT ROW',
    offsets && (() => `${offset()} FOLLOWING`),
    () => 'UNBOUNDED FOLLOWING',
  ].filter(Boolean);
  const start = dice.below(bounds.length - 1);
  return `${unit} BETWEEN ${bounds[start]()} AND ${bounds[dice.between(Math.max(start, 1), bounds.length - 1)]()}`;
}

const RANGE_OFFSETS = {
  int: [1, 0, 2, 10],
  dec: ['0.5', '1', '0.001'],
  float: [1, 2],
  date: ["INTERVAL '1' DAY", "INTERVAL '1' MONTH"],
};

/** A window function. Those that count rows need `identity`, the expressions that tell the rows apart, to break ties. */
export function windowOf(outerScope, family, identity) {
  const scope = { ...outerScope, depth: 1, nesting: 0, args: undefined };
  const { dice, columns } = scope;
  const key = () => dice.pick(columns).sql;
  const partition = () => (dice.chance(60) ? `PARTITION BY ${dice.list(1, 2, key).join(', ')} ` : '');
  const orderBy = (keys) => `${partition()}ORDER BY ${keys.map((sql) => sql + directionOf(scope)).join(', ')}`;
  const withTies = () => orderBy(dice.list(1, 2, key));
  const withoutTies = () => orderBy([...dice.list(0, 1, key), ...identity]);
  const rows = () => `${withoutTies()} ${frameOf(scope, 'ROWS', [1, 0, 2, 5])}`;
  const measurable = columns.filter((column) => RANGE_OFFSETS[column.family]);
  const range = (column) => `${orderBy([column.sql])} ${frameOf(scope, 'RANGE', RANGE_OFFSETS[column.family])}`;
  const anyWindow = () =>
    dice.choose(
      [2, partition],
      [2, withTies],
      [1, () => `${withTies()} ${frameOf(scope, 'RANGE')}`],
      [2, () => `${withTies()} ${frameOf(scope, 'GROUPS', [1, 0, 2])}`],
      [measurable.length && 3, () => range(dice.pick(measurable))],
      [identity && 4, rows],
    );
  const value = () => (family === 'text' ? `RTRIM(${expressionOf(scope, family)})` : expressionOf(scope, family));
  return dice.choose(
    [8, () => aggregateOf(scope, family, anyWindow)],
    [family === 'float' && 6, () => `FLOOR(8 * ${dice.pick(['PERCENT_RANK', 'CUME_DIST'])}() OVER (${withTies()}))`],
    [family === 'text' && identity && 3, () => `STRING_AGG(${value()}, ',') OVER (${rows()})`],
    [family === 'int' && 3, () => `${dice.pick(['RANK', 'DENSE_RANK'])}() OVER (${withTies()})`],
    [family === 'int' && identity && 3, () => `${dice.pick(['ROW_NUMBER()', 'NTILE(3)'])} OVER (${withoutTies()})`],
    [
      identity && 2,
      () => `${dice.pick(['LAG', 'LEAD'])}(${value()}${dice.pick(['', ', 2', ', 0'])}) OVER (${withoutTies()})`,
    ],
    [identity && 1, () => `${dice.pick(['LAG', 'LEAD'])}(${value()}, 1, ${value()}) OVER (${withoutTies()})`],
    [identity && 2, () => `${dice.pick(['FIRST_VALUE', 'LAST_VALUE'])}(${value()}) OVER (${rows()})`],
    [identity && 1, () => `NTH_VALUE(${value()}, 2) OVER (${rows()})`],
  );
}
