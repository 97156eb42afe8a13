import { badCell, badSource, notARow, nullInRequiredColumn } from '../activation/errors.js';
import { isIterable } from '../activation/sources.js';
import { valueList } from '../operators/lists.js';
import { propertyOf } from '../values/boundary/nested.js';
import type { Value } from '../values/types.js';
import type { PartialRow, RawRows, TableShape } from './definition.js';
import { nullColumn } from './row-store.js';

/** Converts and checks the caller's rows, and gives a column per field. `complete` fills in what a row leaves out. */
export function readRows(table: TableShape, source: unknown, complete?: (row: PartialRow) => void): Value[][] {
  const fields = table.columns;
  const raw = table.layout?.readColumns(table, source) ?? rowObjects(table, source);

  // Columns that start at their final size spare the garbage collector most of its work.
  const blank = nullColumn(raw.expected);
  const columns = fields.map(() => blank.slice());
  let number = 0;
  raw.forEach((cells) => {
    let i = 0;
    try {
      for (; i < fields.length; i++)
        if (cells[i] !== undefined && cells[i] !== null) cells[i] = fields[i].convert(cells[i]);
    } catch (error) {
      throw badCell(table, number, fields[i].key, error);
    }
    const row = cells as PartialRow;
    complete?.(row);
    for (i = 0; i < fields.length; i++) {
      const value = row[i] ?? null;
      if (value === null && !fields[i].nullable) throw badCell(table, number, fields[i].key, nullInRequiredColumn());
      columns[i][number] = value;
    }
    number++;
  });
  for (const column of columns) column.length = number;
  return columns;
}

function rowObjects(table: TableShape, source: unknown): RawRows {
  if (!isIterable(source)) throw badSource(table, source);
  const keys = table.columns.map(({ key }) => key);
  return {
    expected: Array.isArray(source) ? source.length : 0,
    forEach(visit) {
      const cells: unknown[] = valueList();
      let number = 0;
      for (const row of source) {
        if (typeof row !== 'object' || row === null || Array.isArray(row)) throw notARow(table, number);
        for (let i = 0; i < keys.length; i++) cells[i] = propertyOf(row, keys[i]);
        visit(cells);
        number++;
      }
    },
  };
}
