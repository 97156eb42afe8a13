import type { Token } from '../lexer/token.js';
import type { Context } from './context.js';
import type { Rule } from './rule.js';

/** A use of a rule, whose action has not run yet. It fits any tokens of the same shape as those among its children. */
export class Derivation {
  constructor(
    readonly rule: Rule,
    readonly children: readonly (Derivation | Token)[],
  ) {}
}

interface Frame {
  readonly derivation: Derivation;
  readonly values: unknown[];
  readonly start: number;
  next: number;
}

/**
 * Runs the actions of a finished parse, in text order and without recursion.
 * nearley would also run them on partial parses that lead nowhere, where they could neither throw nor change a list.
 */
export function evaluate(root: Derivation, tokens: readonly Token[], context: Context): unknown {
  const stack: Frame[] = [];
  let position = 0;
  let end = 0;
  let frame: Frame = { derivation: root, values: [], start: tokens[0]?.start ?? 0, next: 0 };
  for (;;) {
    const { rule, children } = frame.derivation;
    const child = children[frame.next++];
    if (child instanceof Derivation) {
      stack.push(frame);
      frame = { derivation: child, values: [], start: tokens[position]?.start ?? end, next: 0 };
    } else if (child) {
      const token = tokens[position++];
      if (rule.hasValue[frame.next - 1]) frame.values.push(token);
      end = token.end;
    } else {
      const value = rule.action(frame.values, { start: Math.min(frame.start, end), end }, context);
      const parent = stack.pop();
      if (!parent) return value;
      parent.values.push(value);
      frame = parent;
    }
  }
}
