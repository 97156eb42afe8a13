@{%
interface Results {
  functionCall: S.Expression;
  plainCall: functions.PlainCall;
  functionName: S.QualifiedName;
  functionArguments: functions.Arguments;
  argumentList: S.RowField[];
  argument: S.RowField;
  specialFunction: S.Expression;
  trimSide: 'LEADING' | 'TRAILING' | 'BOTH';
  windowSpecification: S.WindowSpecification;
  windowFrame: S.WindowFrame;
  frameBound: S.FrameBound;
}
%}

functionCall ->
  plainCall
  ("WITHIN" "GROUP" "(" orderBy ")"):?
  ("FILTER" "(" "WHERE" expression ")"):?
  ("OVER" (windowSpecification | name)):?
  {% functions.call %}

plainCall -> functionName "(" functionArguments ")"

functionName ->
    %functionName {% ([token], span) => ({ kind: 'QualifiedName', name: names.identifier([token]), span }) %}
  | name "." name {% ([schema, name], span) => ({ kind: 'QualifiedName', schema, name, span }) %}

functionArguments ->
    null {% () => ({ fields: [] }) %}
  | "*" {% () => ({ fields: [], star: true }) %}
  | ("DISTINCT" | "ALL"):? argumentList orderBy:?
      {% ([quantifier, fields, orderBy]) => ({ quantifier, fields, orderBy }) %}

argumentList ->
    argument {% ([item]) => [item] %}
  | argumentList "," argument {% append %}

# ROW(a AS x) is read as a call, and only it may name its arguments.
argument ->
    expression {% ([value], span) => ({ kind: 'RowField', value, span }) %}
  | expression "AS" %anyName
      {% ([value, alias], span) => ({ kind: 'RowField', value, alias: names.identifier([alias]), span }) %}

specialFunction ->
    "TRIM" "(" trimSide expression:? "FROM" expression ")"
      {% ([side, character, text], span, cx) => functions.trim(side, character, text, span, cx) %}
  | "TRIM" "(" expression "FROM" expression ")"
      {% ([character, text], span, cx) => functions.trim('BOTH', character, text, span, cx) %}
  | "TRIM" "(" ("FROM" expression) ")"
      {% ([text], span, cx) => cx.extended('TRIM(FROM ...)', span, functions.trim('BOTH', undefined, text, span, cx)) %}
  | "SUBSTRING" "(" expression ("FROM" expression ("FOR" expression):? | "FOR" expression) ")" {% functions.substring %}
  | "POSITION" "(" sum "IN" sum ")"
      {% (args, span, cx) => cx.extended('POSITION', span, builtinCall('POSITION', args, span)) %}
  | "POSITION" "(" list[sum]:? ")" {% ([args = []], span) => builtinCall('POSITION', args, span) %}
  | "EXTRACT" "(" (%anyName | %string) "FROM" expression ")" {% functions.extract %}
  | "CURRENT" ("DATE" | "TIME" | "TIMESTAMP" | "SCHEMA" | "ISOLATION")
      {% ([what], span) => builtinCall(`CURRENT_${what}`, [], span) %}
  | "CURRENT" "SQLID" {% (_, span) => builtinCall('CURRENT_SCHEMA', [], span) %}
  | ("CURRENT_USER" | "SESSION_USER" | %reservedUser) {% (_, span) => builtinCall('CURRENT_USER', [], span) %}
  | "{" "FN" plainCall "}" {% functions.escape %}
  | "{" "FN" (specialFunction | xmlOperator) "}"
  | "{" "FN" %reservedUser "(" ")" "}" {% (_, span) => builtinCall('CURRENT_USER', [], span) %}

trimSide -> "LEADING" | "TRAILING" | "BOTH"

windowSpecification -> "(" name:? ("PARTITION" "BY" expressions):? orderBy:? windowFrame:? ")" {% functions.window %}

windowFrame -> ("ROWS" | "RANGE" | "GROUPS") (frameBound | "BETWEEN" frameBound "AND" frameBound) {% functions.frame %}

frameBound ->
    "CURRENT" "ROW" {% (_, span) => ({ kind: 'FrameBound', direction: 'CURRENT ROW', span }) %}
  | "UNBOUNDED" ("PRECEDING" | "FOLLOWING") {% ([direction], span) => ({ kind: 'FrameBound', direction, span }) %}
  | sum ("PRECEDING" | "FOLLOWING")
      {% ([offset, direction], span) => ({ kind: 'FrameBound', direction, offset, span }) %}
