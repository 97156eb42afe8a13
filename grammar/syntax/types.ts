import type { Identifier, QualifiedName, SyntaxNode } from './names.js';

/** Synonyms are resolved: INT is INTEGER, DEC is DECIMAL, and FLOAT(n) is REAL or DOUBLE. */
export type BuiltinTypeName =
  | 'BOOLEAN'
  | 'SMALLINT'
  | 'INTEGER'
  | 'BIGINT'
  | 'DECIMAL'
  | 'NUMERIC'
  | 'REAL'
  | 'DOUBLE'
  | 'CHAR'
  | 'VARCHAR'
  | 'LONG VARCHAR'
  | 'CLOB'
  | 'CHAR FOR BIT DATA'
  | 'VARCHAR FOR BIT DATA'
  | 'LONG VARCHAR FOR BIT DATA'
  | 'BLOB'
  | 'DATE'
  | 'TIME'
  | 'TIMESTAMP'
  | 'XML'
  | 'TEXT'
  | 'JSON';

/**
 * Sizes are present only where they were written, and the parser has checked their ranges.
 * Only the default dialect has TEXT, JSON and a VARCHAR without a length.
 */
export type BuiltinType = SyntaxNode<
  'BuiltinType',
  {
    name: BuiltinTypeName;
    /** With any K, M or G multiplied out. */
    length?: number;
    precision?: number;
    scale?: number;
  }
>;

/** `ROW(city VARCHAR(40) NOT NULL, zip INT)` */
export type RowType = SyntaxNode<'RowType', { fields: readonly FieldDefinition[] }>;
export type FieldDefinition = SyntaxNode<'FieldDefinition', { name: Identifier; type: DataType; notNull: boolean }>;

/** `INT ARRAY` or `INT[]` */
export type ArrayType = SyntaxNode<'ArrayType', { element: DataType }>;

/** Any other name, which Derby would look up as a user-defined type. */
export type NamedType = SyntaxNode<'NamedType', { name: QualifiedName }>;

export type DataType = BuiltinType | RowType | ArrayType | NamedType;
