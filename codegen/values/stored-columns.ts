import type { Expression } from 'estree';
import type { Field } from '../../runtime/values/types.js';
import { arrayOf, data, objectOf, type ModuleBuilder } from '../builder/index.js';
import { converterFor } from './converters.js';

/** A table's StoredColumns. */
export function storedColumns(module: ModuleBuilder, columns: readonly Field[]): Expression {
  const describe = ({ name, key, type, nullable }: Field): Expression =>
    objectOf([
      ['name', data(name)],
      ['key', data(key)],
      ['type', data(type)],
      ['nullable', data(nullable)],
      ['convert', converterFor(module, type)],
    ]);
  return arrayOf(columns.map(describe));
}
