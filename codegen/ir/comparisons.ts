import type { Comparison } from './expression.js';

/** The operator that says the same once the operands have changed places. */
export const MIRRORED = {
  '=': '=',
  '<>': '<>',
  '<': '>',
  '<=': '>=',
  '>': '<',
  '>=': '<=',
  same: 'same',
} as const satisfies Record<Comparison, Comparison>;

/** The operator that is true where the given one is false. */
export const OPPOSITE = { '=': '<>', '<>': '=', '<': '>=', '<=': '>', '>': '<=', '>=': '<' } as const satisfies Record<
  Exclude<Comparison, 'same'>,
  Comparison
>;
