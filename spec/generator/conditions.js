import { columnOf, constantOf, deeper, exactText, expressionOf, familyIn } from './expressions.js';
import { subquery } from './queries.js';
import { literal, valueOf } from './values.js';

const COMPARISONS = ['=', '<', '>', '<=', '>=', '<>'];
const PATTERNS = ['a%', '%b', '%', '_', 'a_', '%a%', 'ab%', 'a', '_b%', 'a%c', '', 'a %'];

/** The families that each can be compared with exactly, beside its own. */
const NEIGHBOURS = { int: ['dec', 'big', 'float'], dec: ['int', 'big'], big: ['int', 'dec'], float: ['int'] };

function comparableTo({ dice }, family) {
  return NEIGHBOURS[family] && dice.chance(15) ? dice.pick(NEIGHBOURS[family]) : family;
}

/** A constant that may be passed as a parameter. `render` in queries.js spells it. */
function argumentOf(scope, family) {
  const { dice, args } = scope;
  if (!args || !dice.chance(30)) return constantOf(scope, family);
  const value = dice.chance(7) ? null : valueOf(dice, family);
  return `«${args.push({ value, sql: literal(family, value) }) - 1}»`;
}

function listOf(scope, family) {
  const { dice, args, target } = scope;
  if (!args || target === 'derby' || !dice.chance(20))
    return dice.list(1, dice.pick([3, 3, 12]), (i) => (i === 0 ? constantOf : argumentOf)(scope, family)).join(', ');
  const value = dice.list(target === 'furlong' ? 0 : 1, 4, () => (dice.chance(7) ? null : valueOf(dice, family)));
  return `«${args.push({ value, sql: value.map((item) => literal(family, item)).join(', ') }) - 1}»`;
}

/** A comparison of a column from each list, which is what joins and correlates. */
export function linkOf(scope, left, right) {
  const { dice, target } = scope;
  const pairs = left.flatMap((a) => right.filter((b) => a.family === b.family).map((b) => [a.sql, b.sql]));
  const byKey = pairs.filter((pair) => pair.some((sql) => sql.endsWith('.id')));
  const unlike = left.flatMap((a) =>
    right.filter((b) => NEIGHBOURS[a.family]?.includes(b.family)).map((b) => [a.sql, b.sql]),
  );
  const others = pairs.filter(([sql]) => left.find((column) => column.sql === sql).family !== 'int');
  if (pairs.length === 0) return '1 = 1';
  const candidates = dice.choose(
    [4, () => pairs],
    [byKey.length && 3, () => byKey],
    [others.length && 3, () => others],
    [unlike.length && 1, () => unlike],
  );
  if (!scope.needsEquality && dice.chance(8)) {
    const [[a, b], [c, d]] = [dice.pick(candidates), dice.pick(candidates)];
    return a === c && dice.chance(50) ? `${a} IN (${b}, ${d})` : `(${a} = ${b} OR ${c} = ${d})`;
  }
  const operator = scope.needsEquality
    ? '='
    : dice.choose(
        [16, () => '='],
        [2, () => dice.pick(COMPARISONS)],
        [target !== 'derby' && 1, () => 'IS NOT DISTINCT FROM'],
      );
  return dice.shuffled(dice.pick(candidates)).join(` ${operator} `);
}

/** The tests that an index can serve. */
function restrictionOf(scope, { sql, family }) {
  const { dice } = scope;
  const bound = () => argumentOf(scope, comparableTo(scope, family));
  const not = () => (dice.chance(20) ? 'NOT ' : '');
  return dice.choose(
    [6, () => `${sql} ${dice.pick(COMPARISONS)} ${bound()}`],
    [1, () => `${bound()} ${dice.pick(COMPARISONS)} ${sql}`],
    [2, () => `${sql} IS ${dice.pick(['', 'NOT '])}NULL`],
    [2, () => `${sql} ${not()}IN (${listOf(scope, family)})`],
    [1, () => `${sql} ${not()}BETWEEN ${bound()} AND ${bound()}`],
    [
      family === 'date' ? 6 : 1,
      () => `(${sql} ${dice.pick(['>=', '>'])} ${bound()} AND ${sql} ${dice.pick(['<', '<='])} ${bound()})`,
    ],
  );
}

/** With `scope.isValue`, the difference between false and unknown shows. */
export function conditionOf(scope) {
  const { dice, depth, nesting, target } = scope;
  const family = familyIn(scope);
  const column = columnOf(scope, family);
  const operand = (of = family) => expressionOf(deeper(scope), of);
  const condition = () => conditionOf(deeper(scope));
  const not = () => (dice.chance(35) ? 'NOT ' : '');
  const rowsOf = (...families) => `(${subquery(scope, families)})`;
  const goesOn = depth > 0;
  const isExtended = target !== 'derby';
  // Derby gives false for unknown there.
  const mayQuantify = nesting > 0 && (isExtended || !scope.isValue);
  const sharedFactor = (factor) => `((${factor} AND ${condition()}) OR (${factor} AND ${condition()}))`;
  return dice.choose(
    [column && 14, () => restrictionOf(scope, column)],
    [6, () => `${operand()} ${dice.pick(COMPARISONS)} ${operand(comparableTo(scope, family))}`],
    [1, () => `${operand()} IS ${not()}NULL`],
    [1, () => `${operand()} ${not()}IN (${column?.sql ?? constantOf(scope, family)}, ${operand()})`],
    [
      family === 'text' && 8,
      () => `${exactText(scope)} ${not()}LIKE ${dice.chance(10) ? "'_!%%' ESCAPE '!'" : `'${dice.pick(PATTERNS)}'`}`,
    ],
    [family === 'bool' && column && 8, () => column.sql],
    [isExtended && 1, () => `${operand()} IS ${not()}DISTINCT FROM ${operand()}`],
    [goesOn && 4, () => `(${condition()} AND ${condition()})`],
    [goesOn && 6, () => `(${condition()} OR ${condition()})`],
    [goesOn && 1, () => sharedFactor(condition())],
    [goesOn && 2, () => `NOT (${condition()})`],
    [goesOn && isExtended && 1, () => `(${condition()}) IS ${not()}${dice.pick(['TRUE', 'FALSE'])}`],
    [nesting > 0 && 4, () => `${not()}EXISTS ${rowsOf('int')}`],
    [mayQuantify && 4, () => `${operand()} ${not()}IN ${rowsOf(comparableTo(scope, family))}`],
    [mayQuantify && 2, () => `${operand()} ${dice.pick(COMPARISONS)} ${dice.pick(['ANY', 'ALL'])} ${rowsOf(family)}`],
    [mayQuantify && isExtended && 1, () => `(${operand()}, ${operand('int')}) ${not()}IN ${rowsOf(family, 'int')}`],
    [nesting > 0 && 2, () => `${operand()} ${dice.pick(COMPARISONS)} (${subquery(scope, [family], 'total')})`],
  );
}
