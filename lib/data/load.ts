import { rowLabel } from '../../runtime/activation/errors.js';
import { SqlError } from '../../runtime/sql-error.js';
import { fillTable } from '../../runtime/storage/load.js';
import { atomically } from '../../runtime/storage/statement.js';
import { verifyRows } from '../../runtime/writes/verify.js';
import { allRelations, type NamedRelation, type Table } from '../catalog/index.js';
import { pathOf } from '../catalog/paths.js';
import { executeScript } from '../connection/execute.js';
import type { Session } from '../connection/index.js';
import type { EncodedText } from '../files/decode.js';
import { errorAt } from '../files/errors.js';
import { allowNulls } from '../inference/index.js';
import { createTableSql } from './ddl.js';
import { lineOf, notATable, undeclarable } from './errors.js';
import type { ReadOptions } from './options.js';
import { loadRulesOf } from './rules.js';
import { type DataTable, readTable } from './table.js';

/** What a person means by a name, with no regard to case unless two names differ only in that. */
export function findByName({ catalog, schema }: Session, name: string): NamedRelation | undefined {
  const [own, home = schema] = pathOf(name).reverse();
  const matches = allRelations(catalog).filter(
    (relation) =>
      relation.name.toUpperCase() === own.toUpperCase() && relation.schema.toUpperCase() === home.toUpperCase(),
  );
  return matches.find((relation) => relation.name === own) ?? matches[0];
}

/** Adds a file's rows to a table, which is created unless it has been declared. It is all or nothing. */
export function loadTable(session: Session, name: string, source: EncodedText, options: ReadOptions): Table {
  const declared = findByName(session, name);
  if (declared && declared.kind !== 'Table') throw notATable(name);
  const data = readTable(source, options, declared?.columns);
  return atomically(session.database, () => {
    if (!declared) declare(session, name, data, source.name);
    const table = findByName(session, name) as Table;
    fill(session, table, data, source.name);
    return table;
  });
}

function declare(session: Session, name: string, { columns }: DataTable, file: string): void {
  try {
    executeScript(session, createTableSql(pathOf(name), allowNulls(columns), session.settings.dialect));
  } catch (error) {
    // Its place is in SQL that the user has never seen.
    throw error instanceof SqlError ? undeclarable(file, error) : error;
  }
}

function fill(session: Session, table: Table, data: DataTable, file: string): void {
  const lines: number[] = [];
  function* rows(): Generator<object> {
    for (const { line, row } of data.rows()) {
      lines.push(line);
      yield row;
    }
  }
  const stored = session.stored(table);
  const { complete, checks } = loadRulesOf(session, table);
  // The first step numbers the new rows from 0, and the second all the table's rows.
  let earlier = 0;
  try {
    stored.change({ definition: { ...stored.definition, complete } });
    fillTable(stored, rows());
    earlier = stored.size - lines.length;
    if (table.layout !== 'columns') verifyRows(session.database, checks);
  } catch (error) {
    throw error instanceof SqlError && !error.location
      ? atLines(error, table, (row) => lines[row - earlier], file)
      : error;
  }
}

/** The runtime names a row by its place in an array, as in `orders[3]`. In a file, people look for its line. */
function atLines(error: SqlError, table: Table, lineOfRow: (row: number) => number, file: string): SqlError {
  let { message } = error;
  let line: number | undefined;
  for (const [, row] of error.message.matchAll(/\[(\d+)\]/g)) {
    const label = rowLabel(table, Number(row));
    if (!message.includes(label)) continue;
    line = lineOfRow(Number(row));
    message = message.replace(`${label}: `, '').replace(`${label}.`, 'column ').replace(label, `line ${line}`);
  }
  if (line === undefined) return error;
  return errorAt(
    lineOf(file, line),
    error.sqlState,
    message.replace(/^(line|column)\b/, (word) => word[0].toUpperCase() + word.slice(1)),
  );
}
