import type { TableInfo } from '../../codegen/ir/table.js';
import type { Field } from '../../runtime/values/types.js';
import { invalidStatistics } from './errors.js';

export interface ColumnStatistics {
  /** The number of different values other than NULL. */
  readonly distinct?: number;
  /** The number of rows that hold NULL. */
  readonly nulls?: number;
  readonly min?: number | string | boolean | null;
  readonly max?: number | string | boolean | null;
}

export interface TableStatistics {
  readonly rows?: number;
  readonly columns?: Readonly<Record<string, ColumnStatistics>>;
}

/**
 * What typical data looks like, by table: `orders`, or `sales.orders` outside the default schema. It guides the choice
 * of a plan and never changes a result. Tables and columns that a statement does not use are ignored.
 *
 * @example
 * const stats = { orders: { rows: 150000, columns: { placedOn: { distinct: 2406, min: '1992-01-01' } } } };
 */
export type Statistics = Readonly<Record<string, TableStatistics>>;

/** The name under which a table stands in Statistics. */
export function statisticsKey(table: Pick<TableInfo, 'path'>): string {
  return table.path.join('.');
}

export function statisticsOfTable(statistics: Statistics, table: TableInfo): TableStatistics | undefined {
  return entryOf(statistics, statisticsKey(table));
}

export function statisticsOfColumn(table: TableStatistics | undefined, field: Field): ColumnStatistics | undefined {
  return table?.columns && entryOf(table.columns, field.key);
}

function entryOf<T>(entries: Readonly<Record<string, T>>, key: string): T | undefined {
  if (Object.hasOwn(entries, key)) return entries[key];
  const folded = key.toUpperCase();
  const other = Object.keys(entries).find((candidate) => candidate.toUpperCase() === folded);
  return other === undefined ? undefined : entries[other];
}

type Check = (value: unknown, path: readonly string[]) => void;

const count: Check = (value, path) => {
  if (typeof value === 'number' && Number.isFinite(value) && value >= 0) return;
  throw invalidStatistics(path, 'must be a number that is not negative');
};

const bound: Check = (value, path) => {
  if (value === null || typeof value === 'string' || typeof value === 'boolean' || Number.isFinite(value)) return;
  throw invalidStatistics(path, 'must be a number or a string');
};

function entriesOf(checkOf: (key: string, path: readonly string[]) => Check): Check {
  return (value, path) => {
    if (typeof value !== 'object' || value === null || Array.isArray(value)) {
      throw invalidStatistics(path, 'must be an object');
    }
    for (const [key, entry] of Object.entries(value)) {
      if (entry !== undefined) checkOf(key, path)(entry, [...path, key]);
    }
  };
}

function fields(checks: Readonly<Record<string, Check>>): Check {
  return entriesOf((key, path) => {
    if (Object.hasOwn(checks, key)) return checks[key];
    throw invalidStatistics(path, `has a field '${key}', but may only have ${Object.keys(checks).join(', ')}`);
  });
}

const column = fields({ distinct: count, nulls: count, min: bound, max: bound });
const table = fields({ rows: count, columns: entriesOf(() => column) });
const tables = entriesOf(() => table);

/** Checks what a user gave as statistics. */
export function validateStatistics(value: unknown): Statistics {
  tables(value, []);
  return value as Statistics;
}
