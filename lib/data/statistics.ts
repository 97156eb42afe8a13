import { isDatetime, isNumeric, isText } from '../../runtime/values/index.js';
import type { Field } from '../../runtime/values/types.js';
import type { Table } from '../catalog/index.js';
import { inQuotes } from '../catalog/names.js';
import { execute } from '../connection/execute.js';
import type { Session } from '../connection/index.js';
import type { ColumnStatistics, TableStatistics } from '../optimizer/statistics.js';

/** What the optimizer wants to know of a table. */
export function measureTable(session: Session, table: Table): TableStatistics {
  const from = `${inQuotes(table.schema)}.${inQuotes(table.name)}`;
  const select = (list: string): unknown[] => execute(session, `SELECT ${list} FROM ${from}`, undefined).rows[0];
  const rows = Number(select('COUNT(*)')[0]);

  const measure = ({ name, type }: Field): ColumnStatistics => {
    const column = inQuotes(name);
    const hasRange = isNumeric(type) || isDatetime(type);
    const isCountable = hasRange || type.kind === 'BOOLEAN' || (isText(type) && /^(VAR)?CHAR$/.test(type.kind));
    const nulls = rows - Number(select(`COUNT(CASE WHEN ${column} IS NOT NULL THEN 1 END)`)[0]);
    const distinct = isCountable ? Number(select(`COUNT(DISTINCT ${column})`)[0]) : undefined;
    // The file is meant to be committed, so it holds no text from the data.
    const range = hasRange && nulls < rows ? select(`MIN(${column}), MAX(${column})`) : [];
    const [min, max] = range.map((bound) => (isNumeric(type) ? Number(bound) : String(bound)));
    return { distinct, nulls, min, max };
  };
  return { rows, columns: Object.fromEntries(table.columns.map((column) => [column.key, measure(column)])) };
}
