@{%
interface Results {
  literal: S.Literal | S.Interval;
  number: S.NumberLiteral;
  signedNumber: S.NumberLiteral;
  string: S.StringLiteral;
  parameter: S.Parameter;
  integer: bigint;
}
%}

literal ->
    number
  | string
  | %binary {% literals.binary %}
  | "TRUE" {% (_, span) => ({ kind: 'BooleanLiteral', value: true, span }) %}
  | "FALSE" {% (_, span) => ({ kind: 'BooleanLiteral', value: false, span }) %}
  | "NULL" {% (_, span, cx) => literals.nullLiteral(span, cx) %}
  | ("DATE" | "TIME" | "TIMESTAMP") string {% literals.datetime %}
  | "{" ("D" | "T" | "TS") string "}" {% literals.datetimeEscape %}
  | "INTERVAL" (string | number | parameter) %intervalUnit:? {% literals.interval %}

number -> %number {% ([token], span, cx) => literals.number(token.value, span, cx) %}

signedNumber -> ("+" | "-") number {% ([sign, number], span) => literals.withSign(sign, number, span) %}

string -> %string {% ([token], _, cx) => literals.string(token, cx) %}

parameter -> %parameter {% ([token], _, cx) => literals.parameter(token, cx) %}

integer -> (number | signedNumber) {% literals.integer %}
