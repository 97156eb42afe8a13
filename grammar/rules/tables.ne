@{%
interface Results {
  tableReferences: S.TableReference[];
  tableReference: S.TableReference;
  joinType: S.Join['type'];
  tablePrimary: S.TableReference;
  correlation: S.Correlation;
}
%}

tableReferences ->
    tableReference {% ([table]) => [table] %}
  | tableReferences "," tableReference {% append %}

# JOIN and its condition nest like brackets: a JOIN b JOIN c ON x ON y.
tableReference ->
    tablePrimary
  | tableReference joinType tableReference "ON" expression
      {% ([left, type, right, on], span) => ({ kind: 'Join', type, natural: false, left, right, on, span }) %}
  | tableReference joinType tableReference "USING" columnNames
      {% ([left, type, right, using], span) => ({ kind: 'Join', type, natural: false, left, right, using, span }) %}
  | tableReference "NATURAL" joinType tablePrimary
      {% ([left, type, right], span) => ({ kind: 'Join', type, natural: true, left, right, span }) %}
  | tableReference "CROSS" "JOIN" tablePrimary
      {% ([left, right], span) => ({ kind: 'Join', type: 'CROSS', natural: false, left, right, span }) %}

joinType ->
    "JOIN" {% () => 'INNER' %}
  | "INNER" "JOIN" {% () => 'INNER' %}
  | ("LEFT" | "RIGHT") "OUTER":? "JOIN" {% ([side]) => side %}
  | "FULL" "OUTER":? "JOIN" {% (_, span, cx) => cx.extended('FULL JOIN', span, 'FULL') %}

tablePrimary ->
    qualifiedName correlation:? properties:?
      {% ([name, correlation, properties = []], span) =>
        ({ kind: 'NamedTable', name, correlation, properties, span }) %}
  | "(" bareQuery ")" correlation:? properties:?
      {% ([query, ...rest], span, cx) => tables.derived(query, false, rest, span, cx) %}
  | ("TABLE" | "LATERAL") parenthesizedQuery correlation:? properties:?
      {% ([word, query, ...rest], span, cx) => tables.derived(query, word === 'LATERAL', rest, span, cx) %}
  | "(" tableReference ")" correlation:? {% tables.parenthesized %}
  | "{" "OJ" tableReference "}"
  | "LATERAL":? "TABLE" "(" plainCall ")" correlation:? properties:? {% tables.tableFunction %}
  | "LATERAL":? plainCall ("WITH" "ORDINALITY"):? correlation:? {% tables.bareFunction %}
  | "NEW" name ("." name):+ "(" expressions:? ")" correlation:? properties:?
      {% (_, span) => { throw errors.needsJava('Java virtual tables', span); } %}

correlation -> alias columnNames:? {% ([name, columns = []], span) => ({ kind: 'Correlation', name, columns, span }) %}
