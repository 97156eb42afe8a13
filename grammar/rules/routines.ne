@{%
interface Results {
  routineDefinition: S.DdlStatement;
  aggregateKeyword: 'AGGREGATE';
  routineParameters: Pick<S.CreateFunction, 'parameters' | 'varargs'>;
  routineParameter: S.RoutineParameter;
  tableType: S.TableType;
  routineClause: routines.RoutineClause;
  call: S.Call;
  bareCall: S.Call;
}
%}

routineDefinition ->
    "CREATE" "FUNCTION" ifNotExists qualifiedName routineParameters "RETURNS" (dataType | tableType) routineClause:+
      {% routines.createFunction %}
  | "CREATE" "PROCEDURE" ifNotExists qualifiedName routineParameters routineClause:+ {% routines.createProcedure %}
  | "CREATE" aggregateKeyword ifNotExists qualifiedName "FOR" dataType ("RETURNS" dataType):? routineClause:+
      {% routines.createAggregate %}

aggregateKeyword ->
    "DERBY" "AGGREGATE" {% () => 'AGGREGATE' %}
  | "AGGREGATE" {% (_, span, cx) => cx.extended('AGGREGATE without DERBY', span, 'AGGREGATE') %}

routineParameters ->
    "(" ")" {% () => ({ parameters: [], varargs: false }) %}
  | "(" list[routineParameter] "...":? ")" {% ([parameters, dots]) => ({ parameters, varargs: dots !== undefined }) %}

routineParameter -> ("IN" | "OUT" | "INOUT"):? name:? dataType
  {% ([mode = 'IN', name, type], span) => ({ kind: 'RoutineParameter', name, mode, type, span }) %}

tableType -> "TABLE" "(" list[fieldDefinition] ")" {% ([columns], span) => ({ kind: 'TableType', columns, span }) %}

routineClause ->
    "LANGUAGE" ("JAVASCRIPT" | "JAVA") {% ([language], span) => ({ clause: 'LANGUAGE', setting: { language }, span }) %}
  | "EXTERNAL" "NAME" string
      {% ([externalName], span) => ({ clause: 'EXTERNAL NAME', setting: { externalName }, span }) %}
  | "NOT":? "DETERMINISTIC"
      {% ([not], span) => ({ clause: 'DETERMINISTIC', setting: { deterministic: not === undefined }, span }) %}
  | "PARAMETER" "STYLE" ("JAVA" | "JAVASCRIPT" | "DERBY" | "DERBY_JDBC_RESULT_SET")
      {% (_, span) => ({ clause: 'PARAMETER STYLE', setting: {}, span }) %}
  | ("NO" "SQL" | "CONTAINS" "SQL" | "READS" "SQL" "DATA" | "MODIFIES" "SQL" "DATA")
      {% ([sqlAccess], span) => ({ clause: 'SQL access', setting: { sqlAccess }, span }) %}
  | ("RETURNS" "NULL" | "CALLED") "ON" "NULL" "INPUT"
      {% ([how], span) => ({ clause: 'ON NULL INPUT', setting: { returnsNullOnNullInput: how !== 'CALLED' }, span }) %}
  | "DYNAMIC":? "RESULT" "SETS" %number {% routines.resultSets %}
  | "EXTERNAL" "SECURITY" ("INVOKER" | "DEFINER")
      {% (_, span) => ({ clause: 'EXTERNAL SECURITY', setting: {}, span }) %}
  | "SPECIFIC" qualifiedName {% (_, span) => ({ clause: 'SPECIFIC', setting: {}, span }) %}

call -> bareCall | "{" bareCall "}"

bareCall -> (parameter "="):? "CALL" qualifiedName "(" expressions:? ")" {% routines.call %}
