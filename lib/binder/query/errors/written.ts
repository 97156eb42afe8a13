import type { ColumnReference, Identifier } from '../../../../grammar/index.js';
import { quoteName } from '../../../catalog/index.js';

/** A name as the statement has it. */
export function written(name: Identifier | Pick<ColumnReference, 'parts'>): string {
  return 'parts' in name ? name.parts.map(written).join('.') : quoteName(name.name, name.spelling);
}
