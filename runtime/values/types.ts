export type IntegerType = Readonly<{ kind: 'SMALLINT' | 'INTEGER' | 'BIGINT' }>;
/** A sum needs more digits than Derby's rules give its type. Callers are then told the `describedPrecision`. */
export type DecimalType = Readonly<{ kind: 'DECIMAL'; precision: number; scale: number; describedPrecision?: number }>;
export type FloatType = Readonly<{ kind: 'REAL' | 'DOUBLE' }>;
export type TextType = Readonly<{ kind: 'CHAR' | 'VARCHAR' | 'LONG VARCHAR' | 'CLOB'; length: number }>;
/** The first three are spelled CHAR, VARCHAR and LONG VARCHAR FOR BIT DATA in SQL. */
export type BinaryType = Readonly<{ kind: 'BINARY' | 'VARBINARY' | 'LONG VARBINARY' | 'BLOB'; length: number }>;
export type DatetimeType = Readonly<{ kind: 'DATE' | 'TIME' | 'TIMESTAMP' }>;
export type RowType = Readonly<{ kind: 'ROW'; fields: readonly Field[] }>;
export type ArrayType = Readonly<{ kind: 'ARRAY'; element: SqlType; nullableElements: boolean }>;

export type SqlType =
  | IntegerType
  | DecimalType
  | FloatType
  | TextType
  | BinaryType
  | DatetimeType
  | RowType
  | ArrayType
  | Readonly<{ kind: 'BOOLEAN' | 'JSON' | 'XML' }>;

/** A column of a table or result, or a field of a ROW. `name` is the SQL name and `key` the JavaScript one. */
export type Field = Readonly<{ name: string; key: string; type: SqlType; nullable: boolean }>;

/** An integer of any size: a number whenever it is a safe integer, so that `===` and `<` need no conversion. */
export type Exact = number | bigint;

/**
 * A value inside the engine. Its SQL type gives its meaning.
 *
 * | Type              | Held as                                                              |
 * | ----------------- | -------------------------------------------------------------------- |
 * | SMALLINT, INTEGER | number                                                               |
 * | BIGINT            | Exact                                                                |
 * | DECIMAL           | Exact, scaled by 10^scale; always a number up to precision 15        |
 * | REAL, DOUBLE      | finite number                                                        |
 * | text              | string; CHAR is padded                                               |
 * | binary            | string with one character per byte, so that it shares text's code    |
 * | BOOLEAN           | boolean                                                              |
 * | DATE              | the integer yyyymmdd                                                 |
 * | TIME              | seconds since midnight                                               |
 * | TIMESTAMP         | milliseconds since 1970, or bigint nanoseconds if it has finer parts |
 * | ROW, ARRAY        | array of values                                                      |
 * | JSON              | the JavaScript value itself                                          |
 * | XML               | string, the serialized form; see lib/xml/operators.ts                |
 */
export type Value = null | boolean | number | bigint | string | object;
