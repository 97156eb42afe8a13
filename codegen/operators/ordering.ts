import type { Expression, Identifier } from 'estree';
import { arrayOf, js, literal, objectOf, type Block, type Operand } from '../builder/index.js';
import { comparatorFor, generateExpression, orderOperands } from '../expressions/index.js';
import type { Expr } from '../ir/expression.js';
import type { SortKey } from '../ir/plan.js';

/** An expression's value, in a form that can be used more than once. */
export function heldValue(value: Expr, block: Block, hint = 'key'): Operand {
  const { code, nullable } = generateExpression(value, block);
  return { code: block.hold(hint, code), nullable };
}

/** A top-level function of two arguments. */
export function binaryFunction(
  block: Block,
  hint: string,
  fill: (body: Block, a: Identifier, b: Identifier) => Expression,
): Identifier {
  const name = block.module.name(hint);
  const body = block.frame.prologue.child();
  const [a, b] = [body.name('a'), body.name('b')];
  const result = fill(body, a, b);
  const declaration = block.child();
  declaration.emit`function ${name}(${a}, ${b}) { ${body}; return ${result}; }`;
  block.module.add(...declaration.statements);
  return name;
}

/** A function that orders two arrays whose first elements are the values of `keys`. */
export function tupleComparator(keys: readonly SortKey[], block: Block): Identifier {
  return binaryFunction(block, 'compare rows', (body, a, b) => {
    keys.forEach(({ value, descending, nullsFirst }, i) => {
      const [left, right] = [body.declare('left', js`${a}[${i}]`), body.declare('right', js`${b}[${i}]`)];
      const unequal = body.child();
      unequal.emit`if (${left} === null || ${right} === null) return ${left} === null ? ${nullsFirst ? -1 : 1} : ${nullsFirst ? 1 : -1};`;
      const order = unequal.declare(
        'order',
        orderOperands(unequal, descending ? right : left, descending ? left : right, value.type),
      );
      body.emit`if (${left} !== ${right}) { ${unequal}; if (${order} !== 0) return ${order}; }`;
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
