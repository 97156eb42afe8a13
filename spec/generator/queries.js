// Queries that have one right answer, whatever the plan. expressions.js describes a scope.
import { aggregateOf, directionOf, groupingOf, windowOf } from './aggregates.js';
import { conditionOf, linkOf } from './conditions.js';
import { expressionOf, familyIn } from './expressions.js';
import { reportOf } from './reports.js';
import { fromOf, someFamilies } from './sources.js';
import { FAMILIES } from './values.js';

const SHORT = 350;
const SET_OPERATORS = ['UNION ALL', 'UNION ALL', 'UNION', 'INTERSECT', 'EXCEPT', 'INTERSECT ALL', 'EXCEPT ALL'];

function whereOf(scope, links) {
  const { dice, columns, outer } = scope;
  const correlations =
    outer.length > 0 && dice.chance(75) ? dice.list(1, dice.pick([1, 1, 2]), () => linkOf(scope, columns, outer)) : [];
  const tests = [...links, ...correlations, ...dice.list(0, dice.pick([1, 1, 1, 2]), () => conditionOf(scope))];
  return tests.length > 0 ? ` WHERE ${tests.join(' AND ')}` : '';
}

/**
 * Without `wanted` families, the select list has whichever suit. The `shape` is 'rows', 'groups' or 'total'.
 * If the result has `hiddenOrder`, that gives sort keys without ties, which need not be in the select list.
 */
function selectOf(outerScope, wanted, shape) {
  const { dice, target } = outerScope;
  const from = dice.apart(() => fromOf(outerScope));
  const scope = {
    ...outerScope,
    isTop: false,
    isValue: false,
    columns: from.columns,
    depth: dice.pick([0, 1, 1, 2]),
    repeats: outerScope.repeats * from.size,
  };
  const where = dice.apart(() => whereOf(scope, from.links));
  shape ??= dice.choose([12, () => 'rows'], [5, () => 'groups'], [1, () => 'total']);
  const grouping = shape === 'groups' ? groupingOf(scope) : { keys: [] };
  const identity = shape === 'rows' ? from.identity : grouping.identity;

  // Derby takes one DISTINCT aggregate, and no subquery beside aggregates.
  let aggregates = 0;
  const aggregate = (family) => {
    const sql = aggregateOf(
      { ...scope, args: undefined, mayBeDistinct: target !== 'derby' || aggregates++ === 0 },
      family,
    );
    return { sql, family, isLocal: true };
  };
  const grouped = (...columns) => ({ ...scope, columns, depth: 1, nesting: target === 'derby' ? 0 : scope.nesting });
  const visible = shape === 'rows' ? scope : grouped(...grouping.keys);
  const itemOf = (family) =>
    dice.choose(
      [
        shape !== 'total' && (shape === 'rows' || grouping.keys.some((key) => key.family === family)) && 12,
        () => expressionOf(visible, family),
      ],
      [shape !== 'rows' && 9, () => aggregate(family).sql],
      [shape === 'groups' && 2, () => expressionOf(grouped(aggregate(family), ...grouping.keys), family)],
      [
        shape === 'total' && 2,
        () => `COALESCE(${aggregate(family).sql}, ${expressionOf({ ...visible, depth: 0 }, family)})`,
      ],
      [shape !== 'total' && target !== 'derby' && 1, () => windowOf(visible, family, identity)],
    );
  const families = wanted ?? dice.list(1, 3, () => familyIn(shape === 'groups' && dice.chance(50) ? visible : scope));
  const items = families.map((family, i) => `${itemOf(family)} AS c${i + 1}`);
  const having =
    shape === 'groups' && dice.chance(30)
      ? ` HAVING ${conditionOf(grouped(aggregate(familyIn(scope)), ...grouping.keys))}`
      : '';
  const groupBy = grouping.clause ? ` GROUP BY ${grouping.clause}` : '';
  const isDistinct = dice.chance(12);
  const sortKey = () => (shape === 'groups' && dice.chance(50) ? aggregate('int') : dice.pick(visible.columns)).sql;
  const hiddenOrder =
    identity &&
    !isDistinct &&
    (() => [...dice.list(0, 2, sortKey), ...identity].map((key) => key + directionOf(scope)).join(', '));
  const sql = `SELECT ${isDistinct ? 'DISTINCT ' : ''}${items.join(', ')} FROM ${from.sql}${where}${groupBy}${having}`;
  return { sql, families, size: shape === 'total' ? 1 : from.size, hiddenOrder };
}

function setOperationOf(scope, wanted) {
  const { dice } = scope;
  const left = dice.apart(() => selectOf({ ...scope, isTop: false }, wanted));
  const join = ({ sql, families, size }) => {
    const right = selectOf({ ...scope, isTop: false }, families);
    return { sql: `${sql} ${dice.pick(SET_OPERATORS)} ${right.sql}`, families, size: size + right.size };
  };
  let result = left;
  dice.list(1, dice.pick([1, 1, 1, 3]), () => (result = join(result)));
  return result;
}

function bodyOf(scope, families) {
  return scope.dice.choose([9, () => selectOf(scope, families)], [1, () => setOperationOf(scope, families)]);
}

/** ORDER BY `keys`, which are numbers of columns from 0. */
function orderOf(scope, keys) {
  return ` ORDER BY ${keys.map((key) => `${key + 1}${directionOf(scope)}`).join(', ')}`;
}

function limitOf({ dice }) {
  const offset = dice.chance(30) ? ` OFFSET ${dice.pick([1, 0, 3])} ROWS` : '';
  return offset && dice.chance(20) ? offset : `${offset} FETCH FIRST ${dice.pick([1, 2, 5, 40])} ROWS ONLY`;
}

/** A query inside another. It is cut short only in an order without ties. */
export function queryOf(outerScope, families) {
  const { dice, target } = outerScope;
  const { scope, prefix } = withCommonTables({ ...outerScope, isTop: false }, target !== 'derby' && dice.chance(4));
  const { sql, size, hiddenOrder } = bodyOf(scope, families);
  const ending = dice.choose(
    [16, () => ''],
    [2, () => orderOf(scope, dice.shuffled([...families.keys()])) + limitOf(scope)],
    [hiddenOrder && 1, () => ` ORDER BY ${hiddenOrder()}${limitOf(scope)}`],
  );
  return { sql: prefix + sql + ending, families, size };
}

function inside(scope) {
  const outer = [...scope.columns.filter(({ isLocal }) => !isLocal), ...(scope.dice.chance(40) ? scope.outer : [])];
  return { ...scope, outer, nesting: scope.nesting - 1 };
}

export function subquery(scope, families, shape) {
  return (shape ? selectOf(inside(scope), families, shape) : queryOf(inside(scope), families)).sql;
}

export function scalarSubquery(scope, family) {
  const first = () => `${selectOf(inside(scope), [family]).sql}${orderOf(scope, [0])} FETCH FIRST 1 ROWS ONLY`;
  return `(${scope.dice.choose([3, () => subquery(scope, [family], 'total')], [1, first])})`;
}

/** Walks from some rows along a link, for a few rounds. c1 is an integer and c2 the round. */
function recursionOf(scope, name) {
  const { dice, world } = scope;
  const small = world.tables.filter(({ rows }) => rows.length < 20);
  const start = selectOf({ ...scope, repeats: scope.repeats * 200, nesting: 0 }, ['int']).sql;
  const step = dice.choose(
    [1, () => `SELECT MOD(w.c1 + ${dice.between(1, 3)}, 4), w.c2 + 1 FROM ${name} w WHERE w.c2 < 3`],
    [
      small.length && 3,
      () =>
        `SELECT CAST(n.${dice.pick(['a', 'b', 'id'])} AS INTEGER), w.c2 + 1 FROM ${name} w ${dice.pick(['', 'LEFT '])}JOIN ${dice.pick(small).name} n ON n.${dice.pick(['id', 'a'])} = w.c1 WHERE w.c2 < 2`,
    ],
  );
  const sql = `${name} (c1, c2) AS (SELECT CAST(s.c1 AS INTEGER), 0 FROM (${start}) s ${dice.pick(['UNION ALL', 'UNION'])} ${step})`;
  return { name, sql, families: ['int', 'int'], size: 60 };
}

function commonTableOf(scope) {
  const name = scope.fresh('w');
  if (scope.dice.chance(25)) return recursionOf(scope, name);
  const { sql, families, size } = queryOf(
    { ...scope, nesting: Math.min(scope.nesting, 1), repeats: scope.repeats * 20 },
    someFamilies(scope),
  );
  return { name, sql: `${name} AS (${sql})`, families, size };
}

/** The scope under a WITH clause, and that clause as a `prefix`. */
function withCommonTables(outerScope, isWanted) {
  let scope = outerScope;
  const define = () => {
    const table = commonTableOf(scope);
    scope = { ...scope, shared: [...scope.shared, table] };
    return table.sql;
  };
  const prefix = isWanted ? `WITH RECURSIVE ${scope.dice.list(1, 2, define).join(', ')} ` : '';
  return { scope, prefix };
}

/**
 * A whole query: its `sql` and `params`, `plainSql` with the parameters written out, the `families` of its columns, the
 * columns that it is `orderedBy`, and whether it `isCut` short among rows that may tie.
 */
export function statementOf(dice, world, target) {
  // Short statements cost less and more often have rows.
  const longest = dice.chance(20) ? Infinity : SHORT;
  let statement;
  do statement = dice.apart(() => anyStatementOf(dice, world, target));
  while (statement.sql.length > longest);
  return statement;
}

function anyStatementOf(dice, world, target) {
  let names = 0;
  const fresh = (prefix) => `${prefix}${++names}`;
  const nesting = dice.pick([0, 0, 0, 1, 1, 1, 1, 2]);
  const root = {
    dice,
    world,
    target,
    fresh,
    nesting,
    args: [],
    earlier: [],
    shared: [],
    columns: [],
    outer: [],
    depth: 2,
    repeats: 1,
  };
  const { scope, prefix } = withCommonTables(root, target !== 'derby' && dice.chance(12));
  const { sql, families, hiddenOrder } = dice.choose(
    [6, () => bodyOf({ ...scope, isTop: true }, dice.chance(10) ? [dice.pick(FAMILIES)] : undefined)],
    [1, () => reportOf(scope)],
  );
  const all = [...families.keys()];
  const { order, orderedBy } = dice.choose(
    [12, () => ({ order: '', orderedBy: [] })],
    [
      5,
      (keys = dice.shuffled(all).slice(dice.below(all.length))) => ({ order: orderOf(scope, keys), orderedBy: keys }),
    ],
    [hiddenOrder && 3, () => ({ order: ` ORDER BY ${hiddenOrder()}`, orderedBy: all })],
  );
  const limit = order && dice.chance(50) ? limitOf(scope) : '';
  const isCut = limit !== '' && orderedBy.length < all.length;
  return {
    ...render(prefix + sql + order + limit, scope.args, target !== 'derby' && dice.chance(70)),
    families,
    orderedBy,
    isCut,
  };
}

function render(text, args, byName) {
  const spelled = (spell) => text.replace(/«(\d+)»/g, (_, i) => spell(args[i], i));
  const params = byName ? {} : [];
  const sql = spelled(({ value, sql }, i) => {
    if (!byName) return Array.isArray(value) ? sql || 'NULL' : params.push(value) && '?';
    params[`p${i}`] = value;
    return `:p${i}`;
  });
  return { sql, params, plainSql: spelled(({ sql }) => sql) };
}
