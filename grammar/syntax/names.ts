/** A stretch of the whole source text, in UTF-16 offsets. `end` is exclusive. */
export interface Span {
  readonly start: number;
  readonly end: number;
}

/** An immutable node of the syntax tree. An absent clause is `undefined`, and an absent list is empty. */
export type SyntaxNode<Kind extends string, Fields = unknown> = Readonly<{ kind: Kind; span: Span } & Fields>;

export type Dialect = 'furlong' | 'derby';

export type Identifier = SyntaxNode<
  'Identifier',
  {
    /** The SQL name: in upper case unless it was quoted. */
    name: string;
    /** As written, without quotes. This is the key that JavaScript sees. */
    spelling: string;
    quoted: boolean;
  }
>;

/** The name of a table, index, routine or other object of a schema. */
export type QualifiedName = SyntaxNode<'QualifiedName', { schema?: Identifier; name: Identifier }>;

/** One `key = value` of a `--DERBY-PROPERTIES` comment or of a table's `WITH (...)`. */
export type Property = SyntaxNode<
  'Property',
  {
    /** As written: Derby's keys are case-sensitive. */
    key: string;
    /** Without quotes. A bare word is in upper case, so `index=null` gives `NULL`. */
    value: string;
  }
>;
