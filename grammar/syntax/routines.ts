import type { Expression, Parameter, StringLiteral } from './expressions.js';
import type { Identifier, QualifiedName, SyntaxNode } from './names.js';
import type { FieldDefinition, DataType } from './types.js';

export type RoutineParameter = SyntaxNode<
  'RoutineParameter',
  { name?: Identifier; mode: 'IN' | 'OUT' | 'INOUT'; type: DataType }
>;

/** The parser refuses Java routines and repeated or missing clauses, so this is a JavaScript routine. */
interface RoutineFields {
  name: QualifiedName;
  ifNotExists: boolean;
  parameters: readonly RoutineParameter[];
  /** The last parameter is followed by `...`. */
  varargs: boolean;
  /** `'./text.js#slug'`, unchecked. */
  externalName: StringLiteral;
  deterministic: boolean;
  sqlAccess?: 'NO SQL' | 'CONTAINS SQL' | 'READS SQL DATA' | 'MODIFIES SQL DATA';
}

export type CreateFunction = SyntaxNode<
  'CreateFunction',
  RoutineFields & { returns: DataType | TableType; returnsNullOnNullInput: boolean }
>;
/** `RETURNS TABLE (...)` */
export type TableType = SyntaxNode<'TableType', { columns: readonly FieldDefinition[] }>;

/** `resultSets` is the count in DYNAMIC RESULT SETS, else 0. */
export type CreateProcedure = SyntaxNode<'CreateProcedure', RoutineFields & { resultSets: number }>;

/** `CREATE [DERBY] AGGREGATE name FOR input [RETURNS type] [LANGUAGE JAVASCRIPT] EXTERNAL NAME '...'` */
export type CreateAggregate = SyntaxNode<
  'CreateAggregate',
  { name: QualifiedName; ifNotExists: boolean; input: DataType; returns?: DataType; externalName: StringLiteral }
>;

/** `CALL p(...)`, or `? = CALL f(...)` with that marker as `result`. Either may stand in braces. */
export type Call = SyntaxNode<'Call', { routine: QualifiedName; args: readonly Expression[]; result?: Parameter }>;
