import { badCell, badSource, notARow, nullInRequiredColumn } from '../activation/errors.js';
import { isIterable } from '../activation/sources.js';
import { converterOf } from '../values/boundary/by-type.js';
import { propertyOf } from '../values/boundary/nested.js';
import type { Value } from '../values/types.js';
import type { PartialRow, TableShape } from './definition.js';

/** Converts the rows of `source` and appends them to `columns`. `complete` may fill in what a row leaves out. */
export function readInto(
  columns: readonly Value[][],
  table: TableShape,
  source: unknown,
  complete?: (row: PartialRow) => void,
): void {
  const fields = table.columns;
  const converters = fields.map(({ type }) => converterOf(type));
  let number = 0;
  const add = (cells: unknown[]): void => {
    let i = 0;
    try {
      for (; i < fields.length; i++) {
        const raw = cells[i];
        if (raw !== undefined && raw !== null) cells[i] = converters[i](raw);
      }
    } catch (error) {
      throw badCell(table, number, fields[i].key, error);
    }
    const row = cells as PartialRow;
    complete?.(row);
    for (i = 0; i < fields.length; i++) {
      const value = row[i] ?? null;
      if (value === null && !fields[i].nullable) throw badCell(table, number, fields[i].key, nullInRequiredColumn());
      columns[i].push(value);
    }
    number++;
  };
  if (table.layout?.readColumns(table, source, add)) return;
  if (!isIterable(source)) throw badSource(table, source);

  const keys = fields.map(({ key }) => key);
  const cells: unknown[] = [];
  for (const row of source) {
    if (typeof row !== 'object' || row === null || Array.isArray(row)) throw notARow(table, number);
    for (let i = 0; i < keys.length; i++) cells[i] = propertyOf(row, keys[i]);
    add(cells);
  }
}
