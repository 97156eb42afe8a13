import type { Expression } from 'estree';
import type { Value } from '../../runtime/values/index.js';
import { data } from '../builder/index.js';

/** A held value as a literal. */
export function valueLiteral(value: Value): Expression {
  return data(value);
}
