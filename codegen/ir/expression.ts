import type * as runtime from '../../runtime/index.js';
import type { SqlType, Value } from '../../runtime/values/types.js';
import type { Plan } from './plan.js';
import type { FunctionInfo } from './routine.js';
import type { TableInfo } from './table.js';

/** Offsets into the SQL source. */
export type Span = Readonly<{ start: number; end: number }>;

/** An export of `furlong/runtime`. */
export type RuntimeName = keyof typeof runtime;

/** An export of `furlong/xml`. */
export type XmlName = 'parseXml' | 'serializeXml' | 'requireDocument' | 'xmlPath' | 'xmlExists' | 'xmlQuery';

/** A value that flows through a plan. Its id is unique in the statement, and exactly one node defines it. */
export type Column = Readonly<{ id: number; name: string; type: SqlType; nullable: boolean }>;

type Node<Kind extends string, Fields> = Readonly<
  { kind: Kind; type: SqlType; nullable: boolean; span?: Span } & Fields
>;

export type Constant = Node<'Constant', { value: Value }>;

/** Above an outer join, a reference may be nullable although its column is not. */
export type ColumnRef = Node<'ColumnRef', { column: Column }>;

/**
 * The statement's parameter number `index`. With `rounding`, the caller's number may have more digits than `type`
 * holds: `down` and `up` give the nearest value of the type on that side (saturating just outside the type's range), so
 * that `n < ?` is `n < up(?)`. `exact` gives the value if the type holds it, and otherwise one that equals nothing.
 */
export type Parameter = Node<'Parameter', { index: number; rounding?: 'down' | 'up' | 'exact' }>;

/**
 * `explicit` is CAST, `assign` is storing in a column (too long a text is an error), and `implicit` is any other
 * conversion that the binder adds. An implicit conversion never loses or pads anything that it need not.
 */
export type Cast = Node<'Cast', { operand: Expr; mode: 'explicit' | 'implicit' | 'assign' }>;

/**
 * Both operands are floating-point, or both are exact, each with its own scale. The result has the node's type: digits
 * beyond its scale are cut off, and a value beyond its range is an error.
 */
export type Arithmetic = Node<'Arithmetic', { operator: '+' | '-' | '*' | '/' | '%'; left: Expr; right: Expr }>;

export type Negate = Node<'Negate', { operand: Expr }>;

/** `same` is IS NOT DISTINCT FROM. */
export type Comparison = '=' | '<>' | '<' | '<=' | '>' | '>=' | 'same';

/**
 * The operands are held alike: both exact with one scale, both floating-point, both text, both binary, or of one other
 * kind. To align scales, the binder casts to a DECIMAL that may have more than 31 digits.
 */
export type Compare = Node<'Compare', { operator: Comparison; left: Expr; right: Expr }>;

export type Logical = Node<'And' | 'Or', { operands: readonly Expr[] }>;

export type Not = Node<'Not', { operand: Expr }>;

/** The condition `operand`, or TRUE if it raises an error: an early copy of a test that is made again later. */
export type Tentative = Node<'Tentative', { operand: Expr }>;

export type IsNull = Node<'IsNull', { operand: Expr }>;

/** The items are held like the operand. */
export type InList = Node<'InList', { operand: Expr; items: readonly Expr[] }>;

/** `IN (:ids)`. `array` is of an ARRAY type whose elements are held like the operand. */
export type InArray = Node<'InArray', { operand: Expr; array: Expr }>;

export type Like = Node<'Like', { operand: Expr; pattern: Expr; escape?: Expr; ignoreCase: boolean }>;

/** Every result is held like the node's type, here and in Coalesce. Both evaluate no more than they need. */
export type Case = Node<'Case', { branches: readonly Readonly<{ when: Expr; then: Expr }>[]; otherwise: Expr }>;

export type Coalesce = Node<'Coalesce', { operands: readonly Expr[] }>;

/** Names a value that `body` uses more than once, so that it is evaluated and generated once. */
export type Let = Node<'Let', { column: Column; value: Expr; body: Expr }>;

/**
 * A call of a runtime function on values as the engine holds them; what it needs to know of types arrives as constant
 * arguments. A `strict` call is NULL if any argument is, without being made. A `statement` call is made at most once
 * per execution (the clock), and a `volatile` one every time (RANDOM). `withSources` passes the statement's sources
 * before the arguments.
 */
export type Call = Node<
  'Call',
  {
    implementation: RuntimeName;
    args: readonly Expr[];
    strict: boolean;
    stability: 'pure' | 'statement' | 'volatile';
    withSources?: boolean;
  }
>;

/** A call of a user's function. Each argument is held like its parameter. It can always fail, and never runs in a build. */
export type RoutineCall = Node<'RoutineCall', { routine: FunctionInfo; args: readonly Expr[] }>;

/** A call of an export of `furlong/xml`, which is NULL if its operand is. `path` is an XPath expression. */
export type XmlCall = Node<'XmlCall', { implementation: XmlName; operand: Expr; path?: string }>;

/** Builds a ROW or an ARRAY, as its type says. */
export type Construct = Node<'Construct', { elements: readonly Expr[] }>;

export type FieldRef = Node<'FieldRef', { operand: Expr; field: number }>;

/** Advances a sequence of the Database, or the counter of a table's identity column. */
export type NextValue = Node<'NextValue', { schema: string; name: string; identityOf?: TableInfo }>;

/** `column` of the plan's only row: NULL if it has none, and an error if it has several. */
export type ScalarSubquery = Node<'ScalarSubquery', { plan: Plan; column: Column }>;

export type Exists = Node<'Exists', { plan: Plan }>;

/**
 * Whether `test` holds for any row of the plan, in three-valued logic. IN and ANY are this; ALL is its negation with
 * the opposite test. An uncorrelated plan under a single equality is hashed once.
 */
export type AnyRow = Node<'AnyRow', { plan: Plan; test: Expr }>;

/**
 * False only if the build side of hash join `join` has no row with these keys, one for each of the join's. It lets a
 * scan drop most rows that the join would drop later. That side is built first, so it must not depend on this test.
 */
export type InJoinKeys = Node<'InJoinKeys', { join: number; keys: readonly Expr[] }>;

export type Subquery = ScalarSubquery | Exists | AnyRow;

export type Expr =
  | Constant
  | ColumnRef
  | Parameter
  | Cast
  | Arithmetic
  | Negate
  | Compare
  | Logical
  | Not
  | Tentative
  | IsNull
  | InList
  | InArray
  | Like
  | Case
  | Coalesce
  | Let
  | Call
  | RoutineCall
  | XmlCall
  | Construct
  | FieldRef
  | NextValue
  | Subquery
  | InJoinKeys;
