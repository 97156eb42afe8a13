// The shapes of reports, which some rewrites look for and which random queries seldom have.
import { aggregateOf } from './aggregates.js';
import { conditionOf } from './conditions.js';
import { familyIn } from './expressions.js';
import { tableOf } from './sources.js';

/** Nothing is optimized in the reference run, so tables of middling size are the largest. */
function tablesOf({ world }) {
  const tables = world.tables.filter(({ rows }) => rows.length <= 70);
  return tables.some(({ rows }) => rows.length > 1) ? tables.filter(({ rows }) => rows.length > 1) : tables;
}

function sourceOf(scope, table = scope.dice.pick(tablesOf(scope))) {
  const source = tableOf(scope, table);
  const [alias] = source.columns[0].sql.split('.');
  const own = { ...scope, columns: source.columns, depth: 0, nesting: 0, isTop: false };
  return { ...source, table, alias, scope: own };
}

const keyOf = ({ dice }) => dice.pick(['id', 'a', 'b']);
const filterOf = ({ scope }, percent) => (scope.dice.chance(percent) ? ` AND ${conditionOf(scope)}` : '');
const selectList = (items) => items.map(({ sql }, i) => `${sql} AS c${i + 1}`).join(', ');

function report(items, rest) {
  return { sql: `SELECT ${selectList(items)} FROM ${rest}`, families: items.map(({ family }) => family) };
}

function measureOf({ scope }, family = familyIn(scope)) {
  return { sql: aggregateOf({ ...scope, args: undefined, mayBeDistinct: scope.target !== 'derby' }, family), family };
}

/** Several totals for each row, over the same related rows. */
function totalsPerRow(scope) {
  const [owner, { table }, ownKey, key] = [sourceOf(scope), sourceOf(scope), keyOf(scope), keyOf(scope)];
  const totals = scope.dice.list(2, 3, () => {
    const related = sourceOf(scope, table);
    const { sql, family } = measureOf(related);
    return {
      sql: `(SELECT ${sql} FROM ${related.sql} WHERE ${related.alias}.${key} = ${owner.alias}.${ownKey}${filterOf(related, 50)})`,
      family,
    };
  });
  return report([owner.columns[0], ...totals], owner.sql);
}

/** Measures of one table by the columns of those that it refers to. */
function star(scope) {
  const { dice } = scope;
  const [facts, key] = [sourceOf(scope), keyOf(scope)];
  const dimensions = dice.list(1, 2, () => sourceOf(scope));
  const joins = dimensions.map((dimension, i) => {
    const link = `${facts.alias}.${key} = ${dimension.alias}.${i === 0 ? keyOf(scope) : 'id'}`;
    return ` ${dice.pick(['INNER', 'INNER', 'LEFT', 'RIGHT'])} JOIN ${dimension.sql} ON ${link}${filterOf(dimension, 25)}`;
  });
  const group = dice.pick(dice.pick(dimensions).columns);
  return report(
    [group, ...dice.list(1, 2, () => measureOf(facts))],
    `${facts.sql}${joins.join('')} GROUP BY ${group.sql}`,
  );
}

/** The rows of a few owners, each held against the other rows of its owner. */
function siblings(scope) {
  const { dice } = scope;
  const [owner, rows, key] = [sourceOf(scope), sourceOf(scope), dice.pick(['a', 'b'])];
  const tests = dice.list(1, 2, () => {
    const other = sourceOf(scope, rows.table);
    const from = `${other.sql} WHERE ${other.alias}.${key} = ${dice.pick([`${owner.alias}.id`, `${rows.alias}.${key}`])}${filterOf(other, 40)}`;
    return dice.choose(
      [1, () => `${rows.alias}.id ${dice.pick(['<=', '>', '='])} (SELECT ${measureOf(other, 'int').sql} FROM ${from})`],
      [1, () => `${dice.pick(['', 'NOT '])}EXISTS (SELECT 1 FROM ${from} AND ${other.alias}.id <> ${rows.alias}.id)`],
    );
  });
  const where = `${rows.alias}.${key} = ${owner.alias}.id AND ${owner.alias}.a = ${dice.between(0, 3)} AND ${tests.join(' AND ')}`;
  return report([rows.columns[0], dice.pick(rows.columns)], `${rows.sql}, ${owner.sql} WHERE ${where}`);
}

/** More tables than the optimizer can try in every order. */
function chain(scope) {
  const { dice } = scope;
  const sources = [sourceOf(scope)];
  const joins = dice.list(4, scope.target === 'furlong' ? 13 : 6, () => {
    const [earlier, next] = [dice.pick(sources), sourceOf(scope)];
    sources.push(next);
    return ` ${dice.pick(['INNER', 'INNER', 'LEFT'])} JOIN ${next.sql} ON ${next.alias}.id = ${earlier.alias}.${dice.pick(['id', 'id', 'a'])}`;
  });
  return report(
    dice.list(1, 3, () => dice.pick(dice.pick(sources).columns)),
    sources[0].sql + joins.join(''),
  );
}

/** The ends of an index. */
function extremes(scope) {
  const { dice } = scope;
  const source = sourceOf(scope, dice.pick(scope.world.tables));
  const indexed = [...source.table.keys, ...source.table.indexes, ['id']]
    .flat()
    .map((part) => `${source.alias}.${part.split(' ')[0]}`);
  const columns = source.columns.filter(({ sql, family }) => indexed.includes(sql) && family !== 'bool');
  const extremeOf = ({ sql, family }) => ({ sql: `${dice.pick(['MIN', 'MAX'])}(${sql})`, family });
  return report(
    dice.list(1, 2, () => extremeOf(dice.pick(columns))),
    `${source.sql} WHERE 1 = 1${filterOf(source, 60)}`,
  );
}

export function reportOf(scope) {
  return scope.dice.pick([extremes, totalsPerRow, star, star, siblings, siblings, chain])(scope);
}
