import { conjunctsOf, ref } from '../../../codegen/ir/build.js';
import { freeReferences } from '../../../codegen/ir/columns.js';
import type { Column, Expr } from '../../../codegen/ir/expression.js';
import type { JoinKey, Plan, Scan } from '../../../codegen/ir/plan.js';
import type { TableInfo } from '../../../codegen/ir/table.js';
import { isInteger, isString, type SqlType } from '../../../runtime/values/index.js';
import { groupBy } from '../lists.js';
import { statisticsOfColumn, statisticsOfTable, type ColumnStatistics, type Statistics } from '../statistics.js';
import { nodesOf } from '../walk.js';
import { Origins, type Scanned } from './origins.js';
import { likelyKeys, ROWS_PER_KEY_PREFIX, ROWS_PER_REFERENCE, startsKey, TableSizes } from './table-sizes.js';

/** How many different values a function such as YEAR or SUBSTR is taken to leave. */
const RESULTS_OF_A_CALL = 100;

/**
 * What is known or guessed about a statement's data. Counts of different values are those of whole tables, before any
 * filter, so that the share of a join's pairs that match does not depend on what was joined earlier.
 */
export class Estimator {
  readonly origins = new Origins();
  /** The rows of each With, once its definition is planned. */
  readonly sharedRows = new Map<number, number>();
  /** The share of the probing rows that each hash join is expected to match. */
  readonly matchRates = new Map<number, number>();
  /** The tests whose Tentative copies have already dropped the rows that fail them. */
  readonly triedEarly = new Set<Expr>();
  private readonly sizes: TableSizes;
  private readonly counts = new Map<number, number>();

  constructor(
    root: Plan,
    private readonly statistics: Statistics,
  ) {
    const nodes = nodesOf(root);
    for (const node of nodes) {
      this.origins.learn(node);
      if (node.kind !== 'Restrict') continue;
      for (const test of conjunctsOf(node.predicate)) if (test.kind === 'Tentative') this.triedEarly.add(test.operand);
    }
    this.sizes = new TableSizes(nodes, this.origins, statistics);
  }

  rowsOf(table: TableInfo): number {
    return this.sizes.rowsOf(table);
  }

  /** What the statistics say about the column that an expression hands on. */
  statisticsOf(expr: Expr): ColumnStatistics | undefined {
    const scanned = this.origins.scannedBy(expr);
    return scanned && this.statisticsOfScanned(scanned);
  }

  /** The number of different values that an expression takes. */
  distinct(expr: Expr): number {
    const scanned = this.origins.scannedBy(expr);
    if (scanned) return this.remember(scanned.id, () => this.distinctOfScanned(scanned, expr.type));
    if (expr.kind === 'ColumnRef') return this.distinctOfColumn(expr.column);
    if (expr.type.kind === 'BOOLEAN') return 2;
    if (expr.kind === 'Case')
      return expr.branches.reduce((sum, { then }) => sum + this.distinct(then), this.distinct(expr.otherwise));
    let count = 1;
    for (const column of freeReferences(expr).values()) count = Math.max(count, this.distinctOfColumn(column));
    return expr.kind === 'Call' && !isString(expr.type) ? Math.min(count, RESULTS_OF_A_CALL) : count;
  }

  /** The number of different combinations. Columns of one table have no more of them than it has rows. */
  distinctTuples(exprs: readonly Expr[]): number {
    let count = 1;
    for (const [scan, group] of groupBy(exprs, (expr) => this.origins.scannedBy(expr)?.scan)) {
      const product = group.reduce((total, expr) => total * this.distinct(expr), 1);
      count *= scan ? Math.min(product, this.rowsOf(scan.table)) : product;
    }
    return count;
  }

  /** One pair of rows in this many has equal keys. The parts of a composite key are not independent. */
  keyDomain(keys: readonly Pick<JoinKey, 'left' | 'right'>[]): number {
    const sides = [keys.map(({ left }) => left), keys.map(({ right }) => right)];
    if (keys.length > 1 && sides.every((side) => this.onlyScanOf(side))) {
      const keyed = sides.filter((side) => this.coversKey(side));
      if (keyed.length === 1) return this.distinctTuples(keyed[0]);
    }
    return Math.max(...sides.map((side) => this.distinctTuples(side)));
  }

  private onlyScanOf(exprs: readonly Expr[]): Scan | undefined {
    const scans = new Set(exprs.map((expr) => this.origins.scannedBy(expr)?.scan));
    return scans.size === 1 ? [...scans][0] : undefined;
  }

  private coversKey(exprs: readonly Expr[]): boolean {
    const scan = this.onlyScanOf(exprs);
    const fields = exprs.map((expr) => this.origins.scannedBy(expr)?.field);
    return scan !== undefined && likelyKeys(scan.table).some((key) => key.every((field) => fields.includes(field)));
  }

  private remember(id: number, compute: () => number): number {
    let count = this.counts.get(id);
    if (count === undefined) this.counts.set(id, (count = Math.max(1, compute())));
    return count;
  }

  private distinctOfColumn(column: Column): number {
    const expr = ref(column);
    if (this.origins.scannedBy(expr)) return this.distinct(expr);
    return this.remember(column.id, () => {
      const values = this.origins.valuesOf(column);
      return values.length === 0
        ? typicalDistinct(column.type)
        : values.reduce((sum, value) => sum + this.distinct(value), 0);
    });
  }

  private statisticsOfScanned({ scan: { table }, field }: Scanned): ColumnStatistics | undefined {
    return field === undefined
      ? undefined
      : statisticsOfColumn(statisticsOfTable(this.statistics, table), table.columns[field]);
  }

  private distinctOfScanned(scanned: Scanned, type: SqlType): number {
    const { table } = scanned.scan;
    const rows = this.rowsOf(table);
    const certain = this.certainDistinct(scanned);
    if (certain !== undefined) return certain;
    const peers = this.sizes.joinedTo(scanned);
    const ofPeers = peers.flatMap((peer) => this.certainDistinct(peer) ?? []);
    if (ofPeers.length > 0) return Math.min(rows, Math.max(...ofPeers));
    if (startsKey(table, [scanned.field])) return rows / ROWS_PER_KEY_PREFIX;
    // A column that is joined is probably a key of the smallest table that has it.
    const sizes = peers.filter((peer) => peer.scan.table !== table).map((peer) => this.rowsOf(peer.scan.table));
    if (sizes.length > 0) return Math.min(rows, ...sizes);
    const isIndexed = table.indexes.some(({ columns }) => columns[0] === scanned.field);
    const refers = table.references?.some(({ columns }) => columns.length === 1 && columns[0] === scanned.field);
    const typical = Math.min(rows, typicalDistinct(type));
    if (type.kind === 'BOOLEAN' || !(isIndexed || refers || peers.length > 0)) return typical;
    return Math.max(Math.min(typical, ROWS_PER_REFERENCE), rows / ROWS_PER_REFERENCE);
  }

  private certainDistinct(scanned: Scanned): number | undefined {
    const { table } = scanned.scan;
    const isKey = likelyKeys(table).some((key) => key.length === 1 && key[0] === scanned.field);
    return this.statisticsOfScanned(scanned)?.distinct ?? (isKey ? this.rowsOf(table) : undefined);
  }
}

function typicalDistinct(type: SqlType): number {
  if (type.kind === 'BOOLEAN') return 2;
  if (isString(type)) return type.length <= 2 ? 4 : type.length <= 15 ? 10 : 25;
  return isInteger(type) ? 50 : 1000;
}
