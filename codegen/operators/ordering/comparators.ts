import type { Expression, Identifier } from 'estree';
import { isString, isStructured } from '../../../runtime/values/index.js';
import { arrayOf, js, literal, objectOf, type Block, type ModuleBuilder } from '../../builder/index.js';
import { comparatorFor, orderOperands } from '../../expressions/index.js';
import type { SortKey } from '../../ir/plan.js';

/** A function that orders two arrays whose first elements are the values of `keys`. */
export function tupleComparator(
  keys: readonly SortKey[],
  module: ModuleBuilder,
  mayBeNull = keys.map(() => true),
): Identifier {
  return module.defineHelper({ hint: 'compare rows', args: ['a', 'b'] }, (body, [a, b]) => {
    keys.forEach(({ value: { type }, descending, nullsFirst }, i) => {
      const [left, right] = [js`${a}[${i}]`, js`${b}[${i}]`];
      const [first, second] = descending ? [right, left] : [left, right];
      const unequal = body.child();
      if (mayBeNull[i]) {
        unequal.emit`if (${left} === null) return ${nullsFirst ? -1 : 1}; if (${right} === null) return ${nullsFirst ? 1 : -1};`;
      }
      if (isString(type) || isStructured(type) || type.kind === 'XML' || type.kind === 'TIMESTAMP') {
        const order = unequal.declare('order', orderOperands(unequal, first, second, type));
        unequal.emit`if (${order} !== 0) return ${order};`;
      } else {
        unequal.emit`return ${first} < ${second} ? -1 : 1;`;
      }
      body.emit`if (${left} !== ${right}) { ${unequal} }`;
    });
    return js`0`;
  });
}

/** The runtime's SortColumns, given an array of each key's values. */
export function sortColumns(keys: readonly SortKey[], arrays: readonly Expression[], block: Block): Expression {
  const column = ({ value, descending, nullsFirst }: SortKey, i: number): Expression =>
    objectOf([
      ['values', arrays[i]],
      ['descending', literal(descending)],
      ['nullsFirst', literal(nullsFirst)],
      ['compare', comparatorFor(block, value.type)],
    ]);
  return arrayOf(keys.map(column));
}
