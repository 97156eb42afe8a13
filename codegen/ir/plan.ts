// One tree serves before and after optimizing: the code generator runs whatever the binder makes, only more slowly.
// An expression may refer to the columns of its node's inputs, and to those of any enclosing query.
import type { Value } from '../../runtime/values/types.js';
import type { Column, Expr, RuntimeName, Span } from './expression.js';
import type { AggregateInfo, ProcedureInfo, TableFunctionInfo } from './routine.js';
import type { TableInfo } from './table.js';

/** `rows` is the optimizer's estimate for one execution of the node. */
type Node<Kind extends string, Fields> = Readonly<{ kind: Kind; rows?: number; span?: Span } & Fields>;

/** A plan with the columns that it is asked for, in order. */
export type Relation = Readonly<{ plan: Plan; columns: readonly Column[] }>;

export type Computed = Readonly<{ column: Column; value: Expr }>;

export type SortKey = Readonly<{ value: Expr; descending: boolean; nullsFirst: boolean }>;

/** The table's column number `field`, or with `path`, a field nested in that ROW column. */
export type ScanColumn = Readonly<{ column: Column; field: number; path?: readonly number[] }>;

/** With `openIfNull`, a NULL value is no bound at all, rather than one that no row meets. */
export type RangeBound = Readonly<{ value: Expr; inclusive: boolean; openIfNull?: boolean }>;

/**
 * A way to visit fewer rows through the table's index number `index`. Values are held like the index's columns. It is
 * only a hint: an array has no index and yields every row, so the predicates that it came from must stay above the scan.
 */
export type AccessPath = Readonly<
  /** With `repeated`, the scan runs once per outer row, and an array is hashed on first use. */
  | { kind: 'equal'; index: number; prefix: readonly Expr[]; repeated: boolean }
  /** The column after the prefix is one of the elements of `list`, an expression of an ARRAY type. */
  | { kind: 'list'; index: number; prefix: readonly Expr[]; list: Expr }
  /** Rows come in ascending order with NULLs last, or the opposite with `reverse`. */
  | { kind: 'range'; index: number; prefix: readonly Expr[]; lower?: RangeBound; upper?: RangeBound; reverse: boolean }
  /**
   * The index's leading columns equal the keys numbered `keys` of hash join `join`. If that join's build side turns out
   * small, the index is probed once per key: an index join that is chosen at run time.
   */
  | { kind: 'joinKeys'; index: number; join: number; keys: readonly number[] }
>;

/** `--DERBY-PROPERTIES` on a table, checked by the binder. An `index` of null forces a table scan. */
export type Overrides = Readonly<{ index?: number | null; joinStrategy?: 'hash' | 'nestedLoop' }>;

/** Columns are read only where they are first used. `position` is an INTEGER that identifies the row. */
export type Scan = Node<
  'Scan',
  {
    table: TableInfo;
    alias: string;
    columns: readonly ScanColumn[];
    position?: Column;
    access?: AccessPath;
    overrides?: Overrides;
  }
>;

/** Each value is held like its column. One row of no columns is the input of a SELECT without FROM. */
export type Values = Node<'Values', { columns: readonly Column[]; tuples: readonly (readonly Expr[])[] }>;

/** Keeps the rows for which the predicate is true. The operands of an And are tested in order. */
export type Restrict = Node<'Restrict', { input: Plan; predicate: Expr }>;

/** Adds columns to those of its input. A value may refer to the ones before it. */
export type Project = Node<'Project', { input: Plan; computed: readonly Computed[] }>;

/** A semi or anti join yields only the left columns. RIGHT JOIN is a left join with its sides swapped. */
export type JoinType = 'inner' | 'left' | 'full' | 'semi' | 'anti';

/**
 * Nested loops: `right` runs once per left row, and except in a full join may refer to it. `fixedOrder` and `strategy`
 * come from `--DERBY-PROPERTIES`.
 */
export type Join = Node<
  'Join',
  { type: JoinType; left: Plan; right: Plan; on?: Expr; fixedOrder?: boolean; strategy?: Overrides['joinStrategy'] }
>;

/** The two sides are held alike. */
export type JoinKey = Readonly<{ left: Expr; right: Expr; nullsMatch: boolean }>;

/**
 * Stores the `build` side by its keys, if any, and streams the other past it. Any type can build either side, and
 * repeated keys are always allowed. Rows come in the streamed side's order only when the right is built or the join is
 * inner. `on` is tested on each pair whose keys match.
 */
export type HashJoin = Node<
  'HashJoin',
  {
    id: number;
    type: JoinType;
    left: Plan;
    right: Plan;
    keys: readonly JoinKey[];
    build: 'left' | 'right';
    on?: Expr;
  } & Pick<Join, 'fixedOrder' | 'strategy'>
>;

/**
 * The rows of `input` whose `right` keys equal the `left` values, which come from enclosing queries. The input refers to
 * none of those: it runs once, when first needed, and is kept hashed. Under a subquery this makes a single join or a
 * mark join that a CASE can still avoid; without keys, it just keeps rows for a loop that repeats.
 */
export type Lookup = Node<'Lookup', { input: Plan; keys: readonly JoinKey[] }>;

/** An aggregate whose state is a runtime Accumulator, made by calling `implementation` with `options`. */
export type Accumulated = Readonly<{
  implementation: RuntimeName;
  options: readonly Value[];
  skipsNull: boolean;
  /** For a user-defined aggregate. Its result for no rows need not be NULL. */
  routine?: AggregateInfo;
}>;

/**
 * COUNT takes no argument or one. SUM of exact values is exact, has its argument's scale, and is checked against the
 * column's type only at the end. The binder writes AVG with those two, and BOOL_AND and BOOL_OR with MIN and MAX.
 */
export type AggregateCall = Readonly<{
  column: Column;
  function: 'COUNT' | 'SUM' | 'MIN' | 'MAX' | Accumulated;
  args: readonly Expr[];
  distinct: boolean;
  filter?: Expr;
  orderBy?: readonly SortKey[];
}>;

/** The rows of one group must all come from one row of `table`, or its key, the index numbered `index`, is repeated. */
export type KeyCheck = Readonly<{ position: Column; table: TableInfo; index: number }>;

/**
 * One row per group, or without keys exactly one row. Without aggregates it is DISTINCT. `carried` are columns of the
 * input that the keys determine, as far as `checks` confirm; they keep their ids and the group's first values.
 */
export type Aggregate = Node<
  'Aggregate',
  {
    input: Plan;
    keys: readonly Computed[];
    aggregates: readonly AggregateCall[];
    carried?: readonly Column[];
    checks?: readonly KeyCheck[];
  }
>;

/**
 * In a ROWS or GROUPS frame, `offset` counts from the current row, and is negative before it. In a RANGE frame, `limit`
 * is the value of the only sort key at which the frame starts or ends, held like that key. Where it is out of its type's
 * range, it lies before every value if it `precedes`, and otherwise after them.
 */
export type FrameBound = Readonly<
  | { kind: 'unbounded' | 'current' }
  | { kind: 'offset'; offset: Expr }
  | { kind: 'value'; limit: Expr; precedes: boolean }
>;

export type Frame = Readonly<{ unit: 'ROWS' | 'RANGE' | 'GROUPS'; start: FrameBound; end: FrameBound }>;

export type WindowFunction =
  | 'ROW_NUMBER'
  | 'RANK'
  | 'DENSE_RANK'
  | 'PERCENT_RANK'
  | 'CUME_DIST'
  | 'NTILE'
  | 'LAG'
  | 'LEAD'
  | 'FIRST_VALUE'
  | 'LAST_VALUE'
  | 'NTH_VALUE';

/** LAG and LEAD have all three arguments. */
export type WindowCall = Readonly<{
  column: Column;
  function: WindowFunction | AggregateCall['function'];
  args: readonly Expr[];
  filter?: Expr;
  frame: Frame;
}>;

/** Adds columns to those of its input. */
export type Window = Node<
  'Window',
  { input: Plan; partitionBy: readonly Expr[]; orderBy: readonly SortKey[]; calls: readonly WindowCall[] }
>;

/**
 * A stable sort. With `top`, a BIGINT that refers to no column, only that many rows are needed (NULL means all). With
 * `orderedBy`, the input is already in order whenever that table is a Database's.
 */
export type Sort = Node<'Sort', { input: Plan; keys: readonly SortKey[]; top?: Expr; orderedBy?: TableInfo }>;

/** The binder has made sure that both counts are BIGINTs in range. A NULL count is no limit. */
export type Limit = Node<'Limit', { input: Plan; offset?: Expr; count?: Expr }>;

/** Each input's columns are held like the node's. The other set operations are built from aggregates and joins. */
export type UnionAll = Node<'UnionAll', { inputs: readonly Relation[]; columns: readonly Column[] }>;

/** Computes `definition` once, for the SharedScans in `input` that name `id`. */
export type With = Node<'With', { id: number; name: string; definition: Relation; input: Plan }>;

/** Reads the rows of a With, a Recursion's last round or a trigger's transition table, under new columns. */
export type SharedScan = Node<'SharedScan', { id: number; name: string; columns: readonly Column[] }>;

/** Repeats `step`, whose SharedScan `id` reads the rows of the round before, until a round is empty. */
export type Recursion = Node<
  'Recursion',
  {
    id: number;
    name: string;
    anchor: Relation;
    step: Relation;
    columns: readonly Column[];
    distinct: boolean;
    /** Running more rounds than this is an error. */
    limit: number;
  }
>;

/** One row per element, with its place counted from 1. */
export type Unnest = Node<'Unnest', { array: Expr; element: Column; ordinality?: Column }>;

/** Calls a table function for its rows, or a procedure for the one row of its output parameters. */
export type RoutineScan = Node<
  'RoutineScan',
  { routine: TableFunctionInfo | ProcedureInfo; args: readonly Expr[]; columns: readonly Column[] }
>;

export type Plan =
  | Scan
  | Values
  | Restrict
  | Project
  | Join
  | HashJoin
  | Lookup
  | Aggregate
  | Window
  | Sort
  | Limit
  | UnionAll
  | With
  | SharedScan
  | Recursion
  | Unnest
  | RoutineScan;
