@{%
interface Results {
  dataType: S.DataType;
  simpleType: S.DataType;
  fieldDefinition: S.FieldDefinition;
  length: Token;
  largeLength: types.LargeLength;
  character: unknown;
  forBitData: unknown;
  nationalType: unknown;
}
%}

dataType ->
    simpleType
  | dataType ("ARRAY" | "[" "]")
      {% ([element], span, cx) => cx.extended('ARRAY types', span, { kind: 'ArrayType', element, span }) %}

simpleType ->
    ("BOOLEAN" | "SMALLINT" | "INTEGER" | "BIGINT" | "REAL" | "DOUBLE" | "DATE" | "TIME" | "TIMESTAMP" | "XML"
      | "LONG" "VARCHAR")
      {% ([name], span) => types.builtin(name, span) %}
  | "TIMESTAMP" ("WITH" | "WITHOUT") "TIME" "ZONE"
      {% (_, span, cx) => cx.extended('TIME ZONE', span, types.builtin('TIMESTAMP', span)) %}
  | "INT" {% (_, span) => types.builtin('INTEGER', span) %}
  | "DOUBLE" "PRECISION" {% (_, span) => types.builtin('DOUBLE', span) %}
  | "FLOAT" length:? {% types.float %}
  | ("DECIMAL" | "DEC" | "NUMERIC") ("(" %number ("," %number):? ")"):? {% types.decimal %}
  | character length:? forBitData:? {% ([, length, bits], span) => types.fixed(length, bits !== undefined, span) %}
  | ("VARCHAR" | character "VARYING") length:? forBitData:?
      {% ([, length, bits], span, cx) => types.varying(length, bits !== undefined, span, cx) %}
  | "LONG" "VARCHAR" forBitData {% (_, span) => types.builtin('LONG VARCHAR FOR BIT DATA', span) %}
  | ("CLOB" | character "LARGE" "OBJECT") largeLength:? {% ([, length], span) => types.large('CLOB', length, span) %}
  | ("BLOB" | "BINARY" "LARGE" "OBJECT") largeLength:? {% ([, length], span) => types.large('BLOB', length, span) %}
  | ("TEXT" | "JSON" | "JSONB" | "BOOL" | "INT2" | "INT4" | "INT8" | "FLOAT4" | "FLOAT8" | "TIMESTAMPTZ" | "DATETIME"
      | "BYTEA")
      {% types.added %}
  | "ROW" "(" list[fieldDefinition] ")"
      {% ([fields], span, cx) => cx.extended('ROW types', span, { kind: 'RowType', fields, span }) %}
  | nationalType largeLength:?
      {% (_, span) => {
        throw errors.unsupported('national character types: every character type holds Unicode', span);
      } %}
  | %typeName {% ([token], span) => types.named(undefined, names.identifier([token]), span) %}
  | name "." name {% ([schema, name], span) => types.named(schema, name, span) %}

fieldDefinition -> name dataType ("NOT" "NULL"):? {% types.field %}

length -> "(" %number ")"

largeLength -> "(" %number %name:? ")"

character -> "CHAR" | "CHARACTER"

forBitData -> "FOR" "BIT" "DATA"

nationalType ->
    ("NATIONAL" character | "NCHAR") ("VARYING" | "LARGE" "OBJECT"):?
  | "NVARCHAR"
  | "LONG" "NVARCHAR"
  | "NCLOB"
