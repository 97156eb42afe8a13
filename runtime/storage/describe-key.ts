import type { Value } from '../values/types.js';
import type { TableDefinition } from './definition.js';
import { encoderOf } from './snapshot/values.js';

/** Some columns of a row, for a message: `id = 7, code = "x"`. */
export function describeKey({ columns }: TableDefinition, fields: readonly number[], row: readonly Value[]): string {
  return fields
    .map((field) => `${columns[field].key} = ${JSON.stringify(encoderOf(columns[field].type)(row[field]))}`)
    .join(', ');
}
