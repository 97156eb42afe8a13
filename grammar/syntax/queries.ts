import type { Expression, FunctionCall } from './expressions.js';
import type { Identifier, Property, QualifiedName, SyntaxNode } from './names.js';

/** A query with the clauses that apply to its whole result. LIMIT and `{limit n}` arrive as `fetch`. */
export type Query = SyntaxNode<
  'Query',
  {
    with?: With;
    body: QueryBody;
    orderBy: readonly SortKey[];
    /** Under the Derby dialect these two are integer literals or parameters. Their ranges are not checked. */
    offset?: Expression;
    fetch?: Expression;
    /** Written as `{limit n [offset m]}`, where a limit of 0 means none. */
    jdbcLimit: boolean;
  }
>;

/** A `Query` appears here only when it is in parentheses and has clauses of its own. */
export type QueryBody = Select | Values | SetOperation | Query;

export type With = SyntaxNode<'With', { recursive: boolean; tables: readonly CommonTable[] }>;
export type CommonTable = SyntaxNode<'CommonTable', { name: Identifier; columns: readonly Identifier[]; query: Query }>;

/** A position, an alias and a column name all arrive as the expressions that they look like. */
export type SortKey = SyntaxNode<'SortKey', { expression: Expression; descending: boolean; nulls?: 'FIRST' | 'LAST' }>;

export type SetOperation = SyntaxNode<
  'SetOperation',
  { operator: 'UNION' | 'INTERSECT' | 'EXCEPT'; all: boolean; left: QueryBody; right: QueryBody }
>;

/** `VALUES 1, 2` has two rows and `VALUES (1, 2)` has one. Rows may differ in length. */
export type Values = SyntaxNode<'Values', { rows: readonly ValuesRow[] }>;
export type ValuesRow = SyntaxNode<'ValuesRow', { items: readonly Expression[] }>;

export type Select = SyntaxNode<
  'Select',
  {
    distinct: boolean;
    /** The keys of DISTINCT ON, which leaves `distinct` false. */
    distinctOn?: readonly Expression[];
    items: readonly SelectItem[];
    from: readonly TableReference[];
    /** The `--DERBY-PROPERTIES` directly after FROM. */
    fromProperties: readonly Property[];
    where?: Expression;
    groupBy: readonly GroupingElement[];
    having?: Expression;
    windows: readonly WindowDefinition[];
  }
>;

export type SelectItem = SelectExpression | AllColumns;
export type SelectExpression = SyntaxNode<'SelectExpression', { expression: Expression; alias?: Identifier }>;
/** `*`, `t.*` or `s.t.*` */
export type AllColumns = SyntaxNode<'AllColumns', { table?: QualifiedName }>;

export type GroupingElement = GroupingSet | Rollup | Cube | GroupingSets;
/** One plain expression, or `(a, b)`, or `()`. So `GROUP BY a, b` has two of these. */
export type GroupingSet = SyntaxNode<'GroupingSet', { expressions: readonly Expression[] }>;
export type Rollup = SyntaxNode<'Rollup', { sets: readonly GroupingSet[] }>;
export type Cube = SyntaxNode<'Cube', { sets: readonly GroupingSet[] }>;
export type GroupingSets = SyntaxNode<'GroupingSets', { elements: readonly GroupingElement[] }>;

export type WindowDefinition = SyntaxNode<'WindowDefinition', { name: Identifier; window: WindowSpecification }>;
export type WindowSpecification = SyntaxNode<
  'WindowSpecification',
  { base?: Identifier; partitionBy: readonly Expression[]; orderBy: readonly SortKey[]; frame?: WindowFrame }
>;
/** A frame written with one bound ends at CURRENT ROW. */
export type WindowFrame = SyntaxNode<
  'WindowFrame',
  { unit: 'ROWS' | 'RANGE' | 'GROUPS'; start: FrameBound; end: FrameBound }
>;
/** PRECEDING or FOLLOWING without an `offset` is UNBOUNDED. */
export type FrameBound = SyntaxNode<
  'FrameBound',
  { direction: 'PRECEDING' | 'CURRENT ROW' | 'FOLLOWING'; offset?: Expression }
>;

export type TableReference = NamedTable | DerivedTable | TableFunction | Unnest | Join;

/** `[AS] name [(columns)]` */
export type Correlation = SyntaxNode<'Correlation', { name: Identifier; columns: readonly Identifier[] }>;

export type NamedTable = SyntaxNode<
  'NamedTable',
  { name: QualifiedName; correlation?: Correlation; properties: readonly Property[] }
>;
export type DerivedTable = SyntaxNode<
  'DerivedTable',
  { query: Query; lateral: boolean; correlation?: Correlation; properties: readonly Property[] }
>;
/** `TABLE (f(x)) t`, or `f(x) t` in the default dialect. */
export type TableFunction = SyntaxNode<
  'TableFunction',
  { call: FunctionCall; correlation?: Correlation; properties: readonly Property[] }
>;
/** `UNNEST(a, ...) [WITH ORDINALITY]`, which always sees the tables to its left. */
export type Unnest = SyntaxNode<
  'Unnest',
  { arrays: readonly Expression[]; withOrdinality: boolean; correlation?: Correlation }
>;

/** A CROSS or natural join has neither `on` nor `using`, and any other has exactly one. */
export type Join = SyntaxNode<
  'Join',
  {
    type: 'INNER' | 'LEFT' | 'RIGHT' | 'FULL' | 'CROSS';
    natural: boolean;
    left: TableReference;
    right: TableReference;
    on?: Expression;
    using?: readonly Identifier[];
  }
>;
