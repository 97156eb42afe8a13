import type { Identifier, QualifiedName, SyntaxNode } from './names.js';
import type { Query, SortKey, WindowSpecification } from './queries.js';
import type { DataType } from './types.js';

/** A sign directly before a number is part of it, so `-2147483648` is one literal. `text` has no `+`. */
export type NumberLiteral = SyntaxNode<'NumberLiteral', { text: string; form: 'integer' | 'decimal' | 'approximate' }>;
export type StringLiteral = SyntaxNode<'StringLiteral', { value: string }>;
/** `X'0AFF'`. `hex` is an even number of hexadecimal digits. */
export type BinaryLiteral = SyntaxNode<'BinaryLiteral', { hex: string }>;
export type BooleanLiteral = SyntaxNode<'BooleanLiteral', { value: boolean }>;
/** Under the Derby dialect, the parser lets this through only where Derby's grammar does. */
export type NullLiteral = SyntaxNode<'NullLiteral'>;
/** `DATE '2026-01-31'` or `{d '2026-01-31'}`. The text is not checked. */
export type DatetimeLiteral = SyntaxNode<'DatetimeLiteral', { type: 'DATE' | 'TIME' | 'TIMESTAMP'; text: string }>;

export type IntervalUnit = 'YEAR' | 'QUARTER' | 'MONTH' | 'WEEK' | 'DAY' | 'HOUR' | 'MINUTE' | 'SECOND';
/** `INTERVAL '3' DAY`, `INTERVAL :n DAY`, or `INTERVAL '1 year 2 months'`, which has no unit. */
export type Interval = SyntaxNode<
  'Interval',
  { value: StringLiteral | NumberLiteral | Parameter; unit?: IntervalUnit }
>;

/**
 * `?` or `:name`; a statement never mixes the two. `index` counts from 0 in text order,
 * and every use of one name has the same index.
 */
export type Parameter = SyntaxNode<'Parameter', { index: number; name?: string }>;

/** `c`, `t.c`, `s.t.c`, or any of them followed by the fields of nested data. The binder tells which. */
export type ColumnReference = SyntaxNode<'ColumnReference', { parts: readonly Identifier[] }>;
/** A field of something that is not a plain name: `items[1].price`, `(f(x)).y`. */
export type FieldAccess = SyntaxNode<'FieldAccess', { operand: Expression; field: Identifier }>;
export type Subscript = SyntaxNode<'Subscript', { operand: Expression; index: Expression }>;

/** The keyword DEFAULT, as a whole item of a VALUES row or as the value of an assignment. */
export type Default = SyntaxNode<'Default'>;

export type Unary = SyntaxNode<'Unary', { operator: '+' | '-'; operand: Expression }>;
export type BinaryOperator = '+' | '-' | '*' | '/' | '%' | '||' | '->' | '->>';
export type Binary = SyntaxNode<'Binary', { operator: BinaryOperator; left: Expression; right: Expression }>;

/** `!=` and `^=` become `<>`. */
export type ComparisonOperator = '=' | '<>' | '<' | '<=' | '>' | '>=';
export type Comparison = SyntaxNode<
  'Comparison',
  { operator: ComparisonOperator; left: Expression; right: Expression }
>;

/** A run of two or more operands. */
export type Logical = SyntaxNode<'Logical', { operator: 'AND' | 'OR'; operands: readonly Expression[] }>;
export type Not = SyntaxNode<'Not', { operand: Expression }>;

export type IsNull = SyntaxNode<'IsNull', { operand: Expression; negated: boolean }>;
/** `IS [NOT] TRUE`, `FALSE` or `UNKNOWN` (null). */
export type IsTruth = SyntaxNode<'IsTruth', { operand: Expression; value: boolean | null; negated: boolean }>;
export type IsDistinct = SyntaxNode<'IsDistinct', { left: Expression; right: Expression; negated: boolean }>;
export type Between = SyntaxNode<
  'Between',
  { operand: Expression; low: Expression; high: Expression; negated: boolean }
>;
export type Like = SyntaxNode<
  'Like',
  { operand: Expression; pattern: Expression; escape?: Expression; ignoreCase: boolean; negated: boolean }
>;
/** `items` can be empty only in the default dialect. */
export type InList = SyntaxNode<'InList', { operand: Expression; items: readonly Expression[]; negated: boolean }>;
export type InSubquery = SyntaxNode<'InSubquery', { operand: Expression; query: Query; negated: boolean }>;
/** SOME becomes ANY. `x = ANY (array)` arrives as a query on UNNEST. */
export type Quantified = SyntaxNode<
  'Quantified',
  { operand: Expression; operator: ComparisonOperator; quantifier: 'ANY' | 'ALL'; query: Query }
>;
export type Exists = SyntaxNode<'Exists', { query: Query }>;
export type Subquery = SyntaxNode<'Subquery', { query: Query }>;

export type SearchedCase = SyntaxNode<'SearchedCase', { branches: readonly SearchedWhen[]; otherwise?: Expression }>;
export type SearchedWhen = SyntaxNode<'SearchedWhen', { condition: Expression; result: Expression }>;
/**
 * Each test is a whole predicate with a `CaseOperand` on its left:
 * `WHEN 1, < 0, IS NULL` has the tests `CaseOperand = 1`, `CaseOperand < 0` and `CaseOperand IS NULL`.
 */
export type SimpleCase = SyntaxNode<
  'SimpleCase',
  { operand: Expression; branches: readonly SimpleWhen[]; otherwise?: Expression }
>;
export type SimpleWhen = SyntaxNode<'SimpleWhen', { tests: readonly Expression[]; result: Expression }>;
/** Stands for the operand of the nearest enclosing `SimpleCase`. */
export type CaseOperand = SyntaxNode<'CaseOperand'>;

/** `CAST(x AS type)` or `x::type` */
export type Cast = SyntaxNode<'Cast', { operand: Expression; type: DataType; keepsFraction?: true }>;

/**
 * A call of any scalar, aggregate, window or user-defined function, COALESCE and NULLIF included.
 * Special syntax arrives in the same form:
 *
 * | Written | name | keyword | args |
 * |---|---|---|---|
 * | `TRIM([side] [c] FROM s)`, `TRIM(s)` | TRIM | LEADING, TRAILING or BOTH | s [, c] |
 * | `SUBSTRING(s FROM a [FOR n])` | SUBSTRING | | s, a [, n] |
 * | `POSITION(a IN s)` | POSITION | | a, s |
 * | `EXTRACT(field FROM d)` | EXTRACT | the field, in upper case | d |
 * | `{fn TIMESTAMPADD(SQL_TSI_DAY, n, t)}` | TIMESTAMPADD | DAY, FRAC_SECOND... | n, t |
 * | `{fn TIMESTAMPDIFF(SQL_TSI_DAY, a, b)}` | TIMESTAMPDIFF | the same | a, b |
 * | `CURRENT DATE`, `CURRENT_DATE`, `{fn CURDATE()}` | CURRENT_DATE; also CURRENT_TIME, CURRENT_TIMESTAMP | | |
 * | `USER`, `CURRENT_USER`, `SESSION_USER` | CURRENT_USER | | |
 * | `CURRENT SCHEMA`, `CURRENT SQLID` | CURRENT_SCHEMA | | |
 * | `CURRENT ISOLATION`, `CURRENT_ROLE` | CURRENT_ISOLATION, CURRENT_ROLE | | |
 * | `{fn SUBSTRING(...)}`, `{fn CONCAT(a, b)}`, `{fn f(...)}` | SUBSTR, the operator for concatenation, f | | |
 *
 * In the default dialect a bare `user` is a `ColumnReference`, and means CURRENT_USER if no column has that name.
 */
export type FunctionCall = SyntaxNode<
  'FunctionCall',
  {
    name: QualifiedName;
    args: readonly Expression[];
    keyword?: string;
    /** `COUNT(*)`, which has no `args`. */
    star: boolean;
    distinct: boolean;
    /** `ARRAY_AGG(x ORDER BY y)` */
    orderBy: readonly SortKey[];
    /** `PERCENTILE_CONT(0.5) WITHIN GROUP (ORDER BY y)` */
    withinGroup: readonly SortKey[];
    filter?: Expression;
    /** `OVER w` is a specification with nothing but a `base`. */
    over?: WindowSpecification;
  }
>;

/** `(a, b)`, `ROW(a, b)` or `ROW(a AS x, b AS y)` */
export type RowValue = SyntaxNode<'RowValue', { fields: readonly RowField[] }>;
export type RowField = SyntaxNode<'RowField', { value: Expression; alias?: Identifier }>;
/** `ARRAY[1, 2]` */
export type ArrayValue = SyntaxNode<'ArrayValue', { items: readonly Expression[] }>;
/** `ARRAY(SELECT ...)` */
export type ArraySubquery = SyntaxNode<'ArraySubquery', { query: Query }>;

export type NextValue = SyntaxNode<'NextValue', { sequence: QualifiedName }>;

/** `XMLPARSE(DOCUMENT operand PRESERVE WHITESPACE)` */
export type XmlParse = SyntaxNode<'XmlParse', { operand: Expression }>;
export type XmlSerialize = SyntaxNode<'XmlSerialize', { operand: Expression; type: DataType }>;
/** `XMLEXISTS(path PASSING BY REF operand)` */
export type XmlExists = SyntaxNode<'XmlExists', { path: Expression; operand: Expression }>;
/** `XMLQUERY(path PASSING BY REF operand EMPTY ON EMPTY)` */
export type XmlQuery = SyntaxNode<'XmlQuery', { path: Expression; operand: Expression }>;

export type Literal = NumberLiteral | StringLiteral | BinaryLiteral | BooleanLiteral | NullLiteral | DatetimeLiteral;

/** Parentheses leave no node. */
export type Expression =
  | Literal
  | Interval
  | Parameter
  | ColumnReference
  | FieldAccess
  | Subscript
  | Default
  | Unary
  | Binary
  | Comparison
  | Logical
  | Not
  | IsNull
  | IsTruth
  | IsDistinct
  | Between
  | Like
  | InList
  | InSubquery
  | Quantified
  | Exists
  | Subquery
  | SearchedCase
  | SimpleCase
  | CaseOperand
  | Cast
  | FunctionCall
  | RowValue
  | ArrayValue
  | ArraySubquery
  | NextValue
  | XmlParse
  | XmlSerialize
  | XmlExists
  | XmlQuery;
