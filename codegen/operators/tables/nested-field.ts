import type { Expression } from 'estree';
import type { Field, RowType } from '../../../runtime/values/types.js';
import { js, type Operand } from '../../builder/index.js';
import type { ScanColumn } from '../../ir/plan.js';
import type { TableInfo } from '../../ir/table.js';

/** The table's column, and then each field on the way to the one that is read. */
export function fieldsTo(table: TableInfo, { field, path = [] }: ScanColumn): Field[] {
  const fields = [table.columns[field]];
  for (const step of path) fields.push((fields[fields.length - 1].type as RowType).fields[step]);
  return fields;
}

/** The scanned column, given the value of the table's column as the engine holds it. */
export function nestedField(table: TableInfo, column: ScanColumn, whole: Expression): Operand {
  const nullable = fieldsTo(table, column).some((field) => field.nullable);
  const code = (column.path ?? []).reduce((row, step) => js`${row}?.[${step}] ?? null`, whole);
  return { code, nullable };
}
