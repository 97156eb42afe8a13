// Without statistics, a statement's joins still tell which tables are large: one that refers to another's key usually
// has several rows for each of that table's.
import { conjunctsOf } from '../../../codegen/ir/build.js';
import type { Plan, Scan } from '../../../codegen/ir/plan.js';
import type { TableInfo } from '../../../codegen/ir/table.js';
import { Equivalences } from '../analysis/equivalences.js';
import { addTo, groupBy } from '../lists.js';
import { statisticsKey, statisticsOfTable, type Statistics } from '../statistics.js';
import type { Origins, Scanned } from './origins.js';

/** The size assumed for a table that no other refers to. */
const LARGEST_TABLE = 100_000;
const SMALLEST_TABLE = 20;
/** On the high side, since storing the referring table by mistake costs far more than storing the other. */
export const ROWS_PER_REFERENCE = 20;
/** The lines of an order, say, whose key starts with that of the order. */
export const ROWS_PER_KEY_PREFIX = 4;

type Reference = Readonly<{ table: TableInfo; ratio: number }>;

/** The table's unique keys. If it declares none, a column called `id` is probably one. */
export function likelyKeys(table: TableInfo): (readonly number[])[] {
  const keys = table.indexes.filter(({ unique }) => unique).map(({ columns }) => columns);
  const id = keys.length === 0 ? table.columns.findIndex(({ name }) => name.toUpperCase() === 'ID') : -1;
  return id < 0 ? keys : [[id]];
}

export function startsKey(table: TableInfo, fields: readonly (number | undefined)[]): boolean {
  return likelyKeys(table).some(
    (key) => key.length > fields.length && key.slice(0, fields.length).every((field) => fields.includes(field)),
  );
}

export class TableSizes {
  /** The scanned columns that the statement's joins equate. */
  private readonly joined = new Equivalences<Scanned>(({ id }) => id);
  private readonly scans: readonly Scan[];
  private readonly referrers = new Map<string, Reference[]>();
  private readonly referents = new Map<string, Reference[]>();
  private readonly sizes = new Map<string, number>();

  constructor(
    nodes: readonly Plan[],
    origins: Origins,
    private readonly statistics: Statistics,
  ) {
    const scans = (this.scans = nodes.filter((node) => node.kind === 'Scan'));
    if (scans.length < 2) return;
    for (const node of nodes) {
      const predicate = node.kind === 'Restrict' ? node.predicate : node.kind === 'Join' ? node.on : undefined;
      for (const test of conjunctsOf(predicate)) {
        if (test.kind !== 'Compare' || test.operator !== '=') continue;
        const [left, right] = [origins.scannedBy(test.left), origins.scannedBy(test.right)];
        if (left && right) this.joined.equate(left, right);
      }
    }
    const unmeasured = scans.filter(({ table }) => this.statedRows(table) === undefined);
    if (unmeasured.length === 0) return;
    for (const scan of scans) for (const key of likelyKeys(scan.table)) this.noteJoinsTo(scan, key);
    this.noteForeignKeys([...new Set(scans.map(({ table }) => table))]);
  }

  /** The columns that a table's column is joined to, wherever the statement reads it. */
  joinedTo({ scan: { table }, id, field }: Scanned): readonly Scanned[] {
    if (field === undefined) return this.joined.equalTo(id);
    const reads = this.scans.flatMap((scan) => (scan.table === table ? scan.columns : []));
    const classes = reads.filter((read) => read.field === field).map(({ column }) => this.joined.equalTo(column.id));
    return [...new Set(classes)].flat();
  }

  statedRows(table: TableInfo): number | undefined {
    return statisticsOfTable(this.statistics, table)?.rows;
  }

  rowsOf(table: TableInfo): number {
    const name = statisticsKey(table);
    let rows = this.sizes.get(name);
    if (rows === undefined) {
      // A provisional size ends a cycle of references.
      this.sizes.set(name, LARGEST_TABLE);
      this.sizes.set(name, (rows = Math.max(1, this.statedRows(table) ?? this.guessRows(name))));
    }
    return rows;
  }

  private guessRows(name: string): number {
    const referrers = this.referrers.get(name) ?? [];
    const referents = this.referents.get(name) ?? [];
    const atMost = Math.min(LARGEST_TABLE, ...referrers.map(({ table, ratio }) => this.rowsOf(table) / ratio));
    const atLeast = referents.map(({ table, ratio }) => (this.statedRows(table) ?? 0) * ratio);
    return Math.max(SMALLEST_TABLE, atMost, ...atLeast);
  }

  private noteJoinsTo(parent: Scan, key: readonly number[]): void {
    const peers = key.map((field) => {
      const read = parent.columns.find((column) => column.field === field && !column.path);
      return groupBy(read ? this.joined.equalTo(read.column.id) : [], ({ scan }) => scan);
    });
    for (const child of peers[0].keys()) {
      if (!peers.every((byScan) => byScan.has(child))) continue;
      const fields = peers.map((byScan) => byScan.get(child)?.[0].field);
      if (likelyKeys(child.table).some((own) => own.every((field) => fields.includes(field)))) continue;
      this.note(child.table, parent.table, startsKey(child.table, fields) ? ROWS_PER_KEY_PREFIX : ROWS_PER_REFERENCE);
    }
  }

  private noteForeignKeys(tables: readonly TableInfo[]): void {
    for (const child of tables) {
      for (const { schema, name } of child.references ?? []) {
        const parent = tables.find((table) => table.schema === schema && table.name === name);
        // This only breaks a tie between two tables that are joined key to key.
        if (parent) this.note(child, parent, 2);
      }
    }
  }

  private note(child: TableInfo, parent: TableInfo, ratio: number): void {
    if (statisticsKey(child) === statisticsKey(parent)) return;
    addTo(this.referrers, statisticsKey(parent), { table: child, ratio });
    addTo(this.referents, statisticsKey(child), { table: parent, ratio });
  }
}
