import type { Expression } from 'estree';
import { js, literal, negate, type Block, type Operand } from '../../builder/index.js';
import { isLiteral, present, unlessNull } from '../operands.js';

/** A condition whose code is still to be made. A filter needs only two values, which costs less than three. */
export interface Predicate {
  /** TRUE, FALSE or NULL. */
  readonly value: (block: Block) => Operand;
  /** True exactly when the value is `wanted`, and otherwise false. */
  readonly test: (block: Block, wanted: boolean) => Expression;
}

const FALSE = present(literal(false));

export function valuePredicate(value: (block: Block) => Operand): Predicate {
  return {
    value,
    test(block, wanted) {
      const { code, nullable } = value(block);
      if (isLiteral(code, null)) return FALSE.code;
      if (nullable) return js`${code} === ${literal(wanted)}`;
      return wanted ? code : negate(code);
    },
  };
}

/** NULL if any operand is, and otherwise what `decide` says. */
export function strictPredicate(
  operands: (block: Block) => readonly Operand[],
  decide: (block: Block, values: Expression[]) => Expression,
): Predicate {
  return {
    value: (block) => unlessNull(block, operands(block), (inner, values) => present(decide(inner, values))),
    test(block, wanted) {
      const outcome = (inner: Block, values: Expression[]): Operand =>
        present(wanted ? decide(inner, values) : negate(decide(inner, values)));
      return unlessNull(block, operands(block), outcome, FALSE).code;
    },
  };
}

/** A predicate that needs some code of its own first. */
export function preparedPredicate(prepare: (block: Block) => Predicate): Predicate {
  return { value: (block) => prepare(block).value(block), test: (block, wanted) => prepare(block).test(block, wanted) };
}
