import { MAX_NAME_LENGTH } from '../../grammar/limits.js';
import { SqlError } from '../../runtime/sql-error.js';
import { isText, setProperty } from '../../runtime/values/index.js';
import type { Field } from '../../runtime/values/types.js';
import { TEXT } from '../binder/types/standard.js';
import { unusedKey } from '../catalog/names.js';
import type { TableColumn } from '../catalog/objects.js';
import type { EncodedText } from '../files/decode.js';
import { sqlNameOf } from '../inference/index.js';
import { blocksOf } from './blocks.js';
import { cellReader } from './cells/readers.js';
import { readCsv } from './csv/index.js';
import { columnsLeftEmpty, inColumn, missingColumn, noColumnMatches, noRows, repeatedColumn } from './errors.js';
import { readJson } from './json/index.js';
import { looseName, type RawTable, type ReadOptions } from './options.js';
import { Survey } from './survey.js';

export interface DataTable {
  /** Those that the file fills. */
  readonly columns: readonly Field[];
  /** Row objects as an activation takes them. */
  rows(): Iterable<Readonly<{ line: number; row: object }>>;
}

/** A column of the table, and its position in the file. */
type Placed = Readonly<{ field: Field; position: number }>;

/** Reads a CSV, TSV, JSON or JSON Lines file into the declared columns, or into those that its values call for. */
export function readTable(source: EncodedText, options: ReadOptions, declared?: readonly TableColumn[]): DataTable {
  const file = source.name;
  const raw = openFile(source, options, declared?.map(({ key }) => key) ?? []);
  const survey = new Survey(raw, file, options, declared !== undefined);
  // An empty array is a table without rows, but an empty CSV file is more likely an export that failed.
  if (raw.names.length === 0 && !(declared && raw.delimiter === undefined)) throw noRows(file);
  const placed = declared ? matchColumns(raw.names, declared, file, options) : inferColumns(raw.names, survey);

  const isJson = raw.delimiter === undefined;
  const nulls: readonly unknown[] = options.null ?? [];
  const readers = placed.map(({ field: { key, type, nullable }, position }) => ({
    key,
    position,
    read: cellReader(type, survey.spellingOf(position, type), isJson),
    // CSV cannot tell empty text from none. Undefined leaves a column to its default.
    empty: nullable ? null : !isJson && isText(type) ? '' : undefined,
  }));

  function* rows(): ReturnType<DataTable['rows']> {
    for (const { line, cells } of raw.rows()) {
      const row = {};
      for (const { key, position, read, empty } of readers) {
        const cell = cells[position] ?? null;
        try {
          setProperty(row, key, cell === null || nulls.includes(cell) ? empty : read(cell));
        } catch (error) {
          throw error instanceof SqlError ? inColumn(file, line, key, error) : error;
        }
      }
      yield { line, row };
    }
  }
  return { columns: placed.map(({ field }) => field), rows };
}

function openFile(source: EncodedText, options: ReadOptions, declared: readonly string[]): RawTable {
  const extension = /\.(csv|tsv|json|jsonl|ndjson)$/i.exec(source.name)?.[1].toLowerCase().replace('ndjson', 'jsonl');
  const [start] = blocksOf(source);
  const sniffed = /^\s*(?:\{|\[\s*[{\]])/.test(start) ? 'json' : 'csv';
  const inputFormat = options.inputFormat ?? (extension as ReadOptions['inputFormat']) ?? sniffed;
  const settled = { ...options, inputFormat };
  return inputFormat.startsWith('json') ? readJson(source, settled) : readCsv(source, settled, declared);
}

/** A column with neither a name nor a value is left out. */
function inferColumns(names: readonly string[], survey: Survey): Placed[] {
  const taken = new Set<string>();
  return names.flatMap((written, position) => {
    if (written === '' && survey.countOf(position, TEXT) === 0) return [];
    const key = unusedKey(shortened(written) || `column${position + 1}`, taken);
    taken.add(key);
    const type = survey.typeOf(position);
    const nullable = survey.rowCount === 0 || survey.countOf(position, type) < survey.rowCount;
    return { field: { name: sqlNameOf(key), key, type, nullable }, position };
  });
}

/** A survey's export has a whole question for each name. Room is left for a suffix. */
function shortened(name: string): string {
  return name.length > MAX_NAME_LENGTH ? name.slice(0, MAX_NAME_LENGTH - 8).trimEnd() : name;
}

/** By exact name first, then loosely. Columns that the table does not have are passed over. */
function matchColumns(
  names: readonly string[],
  declared: readonly TableColumn[],
  file: string,
  options: ReadOptions,
): Placed[] {
  if (names.length === 0) return [];
  const keys = new Set(declared.map(({ key }) => key));
  const loose = names.map((name) => (keys.has(name) ? undefined : looseName(shortened(name))));
  const placed: Placed[] = [];
  const absent: TableColumn[] = [];
  for (const field of declared.filter(({ generated }) => !generated)) {
    const [list, wanted] = names.includes(field.key) ? [names, field.key] : [loose, looseName(field.key)];
    const position = list.indexOf(wanted);
    if (position !== list.lastIndexOf(wanted)) throw repeatedColumn(file, field.key);
    if (position >= 0) placed.push({ field, position });
    else if (!field.default && !field.identity) absent.push(field);
  }
  if (placed.length === 0) throw noColumnMatches(file, names);
  const required = absent.find(({ nullable }) => !nullable);
  if (required) throw missingColumn(file, required.key, names);
  if (absent.length > 0)
    options.warn(
      columnsLeftEmpty(
        file,
        absent.map(({ key }) => key),
      ),
    );
  return placed;
}
