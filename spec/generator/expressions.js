// Expressions whose value does not depend on the plan. A scope has:
//
//   dice, target   `target` is 'furlong', 'postgres' or 'derby': the engine that must be able to answer too
//   columns        { sql, family }, with `isExact` if its trailing blanks do not depend on the plan, and `isLocal` if
//                  subqueries may not use it
//   outer          the columns of enclosing queries
//   depth          how many more levels of operators may follow; `nesting` is the same for queries
//   shared         the common tables in scope; `earlier` has the FROM clauses so far, and `args` the parameters
//   repeats        about how often the expression is evaluated if nothing is optimized
import { conditionOf } from './conditions.js';
import { scalarSubquery } from './queries.js';
import { FAMILIES, literal, valueOf } from './values.js';

export function deeper(scope) {
  return { ...scope, depth: scope.depth - 1 };
}

/** A column of the family, if there is one in scope. */
export function columnOf({ dice, columns, outer }, family) {
  const [own, far] = [columns, outer].map((list) => list.filter((column) => column.family === family));
  const candidates = far.length > 0 && (own.length === 0 || dice.chance(15)) ? far : own;
  return candidates.length > 0 ? dice.pick(candidates) : undefined;
}

/** A family, most often one that has a column in scope. */
export function familyIn({ dice, columns }) {
  return columns.length === 0 || dice.chance(10) ? dice.pick(FAMILIES) : dice.pick(columns).family;
}

export function constantOf({ dice }, family) {
  return literal(family, dice.chance(4) ? null : valueOf(dice, family));
}

/** Text for an operator that sees trailing blanks. Which of two equal texts stands for a group is left open. */
export function exactText(scope) {
  const column = columnOf(scope, 'text');
  return column?.isExact && !scope.dice.chance(20) ? column.sql : `RTRIM(${expressionOf(deeper(scope), 'text')})`;
}

export function expressionOf(scope, family) {
  const { dice, depth, nesting, target } = scope;
  const operand = () => expressionOf(deeper(scope), family);
  const condition = () => conditionOf({ ...deeper(scope), isValue: true });
  const goesOn = depth > 0;
  return dice.choose(
    [24, () => columnOf(scope, family)?.sql ?? constantOf(scope, family)],
    [2, () => constantOf(scope, family)],
    [goesOn && 6, () => OPERATORS[family](deeper(scope))],
    [goesOn && 2, () => `CASE WHEN ${condition()} THEN ${operand()}${dice.chance(70) ? ` ELSE ${operand()}` : ''} END`],
    [
      goesOn && 1,
      () => `CASE ${expressionOf(deeper(scope), 'int')} WHEN 1 THEN ${operand()} WHEN 2 THEN ${operand()} END`,
    ],
    [goesOn && 2, () => `COALESCE(${operand()}, ${operand()})`],
    [goesOn && 1, () => `NULLIF(${operand()}, ${operand()})`],
    [goesOn && target !== 'derby' && 1, () => `${dice.pick(['GREATEST', 'LEAST'])}(${operand()}, ${operand()})`],
    [depth >= 0 && nesting > 0 && 2, () => scalarSubquery(scope, family)],
  );
}

const OPERATORS = {
  int(scope) {
    const { dice, target } = scope;
    const [int, date] = ['int', 'date'].map((family) => () => expressionOf(scope, family));
    const field = () => dice.pick(['YEAR', 'MONTH', 'DAY']);
    const guardedDivision = (divisor) => `CASE WHEN ${divisor} <> 0 THEN ${int()} / ${divisor} END`;
    const divisor = columnOf(scope, 'int');
    return dice.choose(
      [5, () => `(${int()} ${dice.pick(['+', '-'])} ${int()})`],
      [2, () => `(${int()} * ${dice.pick([2, 3, 0, '(-1)'])})`],
      [1, () => `(${int()} / NULLIF(${int()}, 0))`],
      [divisor && 1, () => guardedDivision(divisor.sql)],
      [2, () => `MOD(${int()}, ${dice.between(2, 4)})`],
      [1, () => `${dice.pick(['ABS', '-'])}(${int()})`],
      [1, () => `LENGTH(${exactText(scope)})`],
      [1, () => (target === 'derby' ? `${field()}(${date()})` : `CAST(EXTRACT(${field()} FROM ${date()}) AS INTEGER)`)],
    );
  },
  big: (scope) =>
    `(${expressionOf(scope, 'big')} ${scope.dice.pick(['+', '-'])} CAST(${expressionOf(scope, 'int')} AS BIGINT))`,
  dec(scope) {
    const [left, right] = ['dec', scope.dice.pick(['dec', 'int'])].map((family) => expressionOf(scope, family));
    return scope.dice.chance(25)
      ? `(${left} * ${scope.dice.pick(['2', '0.5'])})`
      : `(${left} ${scope.dice.pick(['+', '-'])} ${right})`;
  },
  float: (scope) =>
    `(CAST(${expressionOf(scope, 'float')} AS DOUBLE PRECISION) ${scope.dice.pick(['+', '-'])} ${expressionOf(scope, scope.dice.pick(['float', 'int']))})`,
  text: (scope) =>
    scope.dice.choose(
      [1, () => `${scope.dice.pick(['UPPER', 'LOWER'])}(${expressionOf(scope, 'text')})`],
      [1, () => `(${exactText(scope)} || ${exactText(scope)})`],
      [1, () => `SUBSTR(${exactText(scope)} || 'ab', ${scope.dice.between(1, 2)}, 1)`],
    ),
  date: (scope) =>
    scope.dice.choose(
      [1, () => `CAST(${expressionOf(scope, 'stamp')} AS DATE)`],
      [scope.target !== 'derby' && 2, () => `(${expressionOf(scope, 'date')} + ${scope.dice.pick([1, 30, 366])})`],
    ),
  stamp: (scope) =>
    scope.target === 'derby' ? expressionOf(scope, 'stamp') : `CAST(${expressionOf(scope, 'date')} AS TIMESTAMP)`,
  bool: (scope) => `(${conditionOf({ ...scope, isValue: true })})`,
};
