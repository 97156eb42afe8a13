import type { TableReference } from '../../activation/contract.js';
import { badSource } from '../../activation/errors.js';
import { isIterable } from '../../activation/sources.js';
import { entryAt } from '../../activation/stored.js';
import { propertyOf } from '../../values/boundary/nested.js';
import type { PackedTable } from '../contract.js';
import type { Layout, RawRows, StoredColumn, TableShape } from '../definition.js';
import { badColumnArray, staleModule } from '../errors.js';
import { readRows } from '../read-rows.js';
import type { Table } from '../table.js';
import { isArrowTable, readVector } from './arrow.js';
import { pack, unpack } from './pack.js';

export const columnLayout: Layout = { readColumns, pack, unpack };

/** Opens a table in the column layout. Anything but a Database's table is packed for this one call. */
export function openColumns(sources: unknown, table: TableReference, columns: readonly StoredColumn[]): PackedTable {
  const entry = entryAt(sources, table.path);
  if (typeof (entry as Partial<Table> | undefined)?.openTable === 'function') {
    const stored = entry as Table;
    stored.checkSignature(table);
    if (!stored.contents.packed) throw staleModule(table);
    return stored.contents.packed;
  }
  return pack(columns, readRows({ ...table, columns, layout: columnLayout }, entry));
}

function readColumns(table: TableShape, source: unknown): RawRows | undefined {
  const arrow = isArrowTable(source);
  if (!arrow && (typeof source !== 'object' || source === null || isIterable(source))) return undefined;
  const arrays = table.columns.map(({ key }) => {
    if (!arrow) return columnArray(table, source, key);
    const vector = source.getChild(key);
    return vector ? readVector(vector) : undefined;
  });
  const length = arrays.find((array) => array !== undefined)?.length;
  if (length === undefined) throw badSource(table, source);
  arrays.forEach((array, i) => {
    if (!array || array.length === length) return;
    throw badColumnArray(table, table.columns[i].key, `has ${array.length} values, where an earlier one has ${length}`);
  });

  return {
    expected: length,
    forEach(visit) {
      const cells: unknown[] = [];
      for (let row = 0; row < length; row++) {
        for (let i = 0; i < arrays.length; i++) cells[i] = arrays[i]?.[row];
        visit(cells);
      }
    },
  };
}

function columnArray(table: TableShape, source: object, key: string): ArrayLike<unknown> | undefined {
  const array = propertyOf(source, key);
  if (array === undefined) return undefined;
  if (Array.isArray(array) || (ArrayBuffer.isView(array) && 'length' in array)) return array as ArrayLike<unknown>;
  throw badColumnArray(table, key, 'must be an array or a typed array');
}
