import type { Expression } from 'estree';
import { isPadded, isString, isStructured, valueSet, type SqlType, type Value } from '../../../runtime/values/index.js';
import { chain, data, js, type Block, type Operand } from '../../builder/index.js';
import type { Constant, Expr, InList } from '../../ir/expression.js';
import { canFail } from '../can-fail.js';
import { generateAll, generateExpression, generateHeld } from '../generate.js';
import { isInvariant } from '../invariants.js';
import { held, NULL, runtimeCall, unlessNull } from '../operands.js';
import { comparatorFor, operandComparison, paddedLike } from './comparison.js';
import { junction } from './logic.js';
import { preparedPredicate, strictPredicate, valuePredicate, type Predicate } from './predicate.js';

/** Up to this many comparisons cost less than a look-up in a Set. */
const MAX_INLINE = 8;

/** Whether equal values are `===`, once strings have lost their trailing blanks. */
function fitsInSet(type: SqlType): boolean {
  return !isStructured(type) && type.kind !== 'XML';
}

function keyOf(block: Block, value: Expression, type: SqlType): Expression {
  return isString(type) ? js`${block.runtime('trimBlanks')}(${value})` : value;
}

export function inListPredicate({ operand, items }: InList): Predicate {
  const { type } = operand;
  const isShort = items.length <= MAX_INLINE;
  // Trimming a CHAR makes a new string, which a few comparisons do not repay.
  if (
    fitsInSet(type) &&
    !(isShort && isPadded(type)) &&
    items.every((item): item is Constant => item.kind === 'Constant')
  ) {
    return amongConstants(operand, valueSet(items.map(({ value }) => value)), items);
  }
  if (!isShort && items.every((item) => isInvariant(item) && !canFail(item))) {
    const arrayType: SqlType = { kind: 'ARRAY', element: type, nullableElements: true };
    return inArrayPredicate(operand, { kind: 'Construct', type: arrayType, nullable: false, elements: items });
  }
  return preparedPredicate((block) => {
    const value = generateHeld(operand, block);
    const equals = (item: Expr): Predicate =>
      operandComparison('=', (inner) => [value, generateExpression(paddedLike(item, type), inner)], type);
    return junction('Or', items.map(equals));
  });
}

function amongConstants(operand: Expr, set: ReadonlySet<Value>, identity: unknown): Predicate {
  const values = [...set].filter((value) => value !== null);
  const isAmong = strictPredicate(
    (block) => [generateExpression(operand, block)],
    (block, [value]) => {
      const key = keyOf(block, value, operand.type);
      if (values.length > MAX_INLINE) {
        return js`${block.module.constant('list', js`new Set(${data(values)})`, identity)}.has(${key})`;
      }
      const reusable = values.length === 1 ? key : block.hold('key', key);
      const tests = values.map((item) => js`${reusable} === ${data(item)}`);
      return chain('||', tests);
    },
  );
  return set.has(null) ? junction('Or', [isAmong, valuePredicate(() => NULL)]) : isAmong;
}

export function inArrayPredicate(operand: Expr, array: Expr): Predicate {
  const { type } = operand;
  if (!fitsInSet(type) || !isInvariant(array)) {
    return valuePredicate((block) => {
      const [value, elements] = generateAll([operand, array], block);
      return unlessNull(block, [elements], (_, [list]) => ({
        code: js`${block.runtime('isAmong')}(${value.code}, ${list}, ${comparatorFor(block, type)})`,
        nullable: true,
      }));
    });
  }
  const operandsIn = (block: Block): Operand[] =>
    generateAll([operand, runtimeCall('valueSet', [array])], block).map((part) => held(block, part));
  const has = (block: Block, [value, set]: readonly Expression[]): Expression =>
    js`${set}.has(${keyOf(block, value, type)})`;
  const threeValued = valuePredicate((block) => {
    const [value, elements] = operandsIn(block);
    return unlessNull(block, [elements], (inner, [set]) => {
      const found = (_: Block, [known]: Expression[]): Operand => ({
        code: js`${has(inner, [known, set])} ? true : ${set}.has(null) ? null : false`,
        nullable: true,
      });
      // Not even NULL is in an empty list.
      return unlessNull(inner, [value], found, { code: js`${set}.size === 0 ? false : null`, nullable: true });
    });
  });
  return {
    value: threeValued.value,
    test: (block, wanted) => (wanted ? strictPredicate(operandsIn, has) : threeValued).test(block, wanted),
  };
}
