// A script of INSERTs that differ only in their literals is compiled once, with parameters in their place.
import type { BoundStatement } from '../../../codegen/ir/statement.js';
import { sameName } from '../../catalog/index.js';

export { parametersOf } from './parameters.js';
export { asLiteralInsert } from './recognize.js';

/** Whether inserting rows one by one has the effect of inserting them together. */
export function insertsIndependently({ body }: BoundStatement): boolean {
  if (body.kind !== 'Write' || body.triggers.length > 0) return false;
  return body.changes.every(({ table, parents }) => parents.every(({ parent }) => !sameName(parent.table, table)));
}
