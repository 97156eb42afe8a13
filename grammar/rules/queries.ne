@{%
interface Results {
  query: S.Query;
  parenthesizedQuery: S.Query;
  bareQuery: S.Query;
  orderedQuery: S.Query;
  with: S.With;
  commonTable: S.CommonTable;
  queryBody: S.QueryBody;
  setOperation: S.SetOperation;
  queryTerm: S.QueryBody;
  intersection: S.SetOperation;
  queryPrimary: S.QueryBody;
  setQuantifier: boolean;
  queryTail: queries.QueryTail;
  orderBy: S.SortKey[];
  sortKey: S.SortKey;
  rowLimits: queries.RowLimits;
  offset: S.Expression;
  fetch: S.Expression;
  limit: S.Expression | undefined;
  rowCount: S.Expression;
  rowCountTerm: S.Expression;
  rowCountFactor: S.Expression;
  values: S.Values;
  valuesRows: S.ValuesRow[];
  valuesRow: S.ValuesRow;
  select: S.Select;
  distinctOn: S.Expression[];
  selectItems: S.SelectItem[];
  selectItem: S.SelectItem;
  where: S.Expression;
  groupBy: S.GroupingElement[];
  groupingElement: S.GroupingElement;
  windowDefinition: S.WindowDefinition;
}
%}

query -> bareQuery | parenthesizedQuery

parenthesizedQuery -> "(" query ")"

# A query that is not wholly in parentheses: in ((SELECT 1)), the outer pair belongs to an expression or a table.
bareQuery ->
    orderedQuery
  | with (orderedQuery | parenthesizedQuery) {% queries.withTables %}

orderedQuery ->
    (select | values | setOperation) queryTail:? {% ([body, tail], span) => queries.query(body, tail, span) %}
  | parenthesizedQuery queryTail {% ([query, tail], span) => queries.query(queries.asBody(query), tail, span) %}

with -> "WITH" "RECURSIVE":? list[commonTable]
  {% ([recursive, tables], span, cx) =>
    cx.extended('WITH', span, { kind: 'With', recursive: recursive !== undefined, tables, span }) %}

commonTable -> name columnNames:? "AS" ("NOT":? "MATERIALIZED"):? parenthesizedQuery
  {% ([name, columns = [], , query], span) => ({ kind: 'CommonTable', name, columns, query, span }) %}

queryBody -> queryPrimary | setOperation

setOperation ->
    intersection
  | queryBody ("UNION" | "EXCEPT") setQuantifier queryTerm {% queries.setOperation %}

queryTerm -> queryPrimary | intersection

intersection -> queryTerm ("INTERSECT") setQuantifier queryPrimary {% queries.setOperation %}

queryPrimary -> select | values | parenthesizedQuery {% ([query]) => queries.asBody(query) %}

setQuantifier -> ("ALL" | "DISTINCT"):? {% ([quantifier]) => quantifier === 'ALL' %}

queryTail ->
    orderBy rowLimits:? {% ([orderBy, limits]) => ({ orderBy, ...limits }) %}
  | rowLimits

orderBy -> "ORDER" "BY" list[sortKey]

sortKey -> expression ("ASC" | "DESC"):? ("NULLS" ("FIRST" | "LAST")):? {% queries.sortKey %}

rowLimits ->
    offset fetch:? {% ([offset, fetch]) => ({ offset, fetch }) %}
  | offset limit {% ([offset, fetch]) => ({ offset, fetch }) %}
  | fetch {% ([fetch]) => ({ fetch }) %}
  | fetch offset {% ([fetch, offset], span, cx) => cx.extended('OFFSET after FETCH', span, { fetch, offset }) %}
  | limit offset:? {% ([fetch, offset]) => ({ fetch, offset }) %}
  | "{" "LIMIT" rowCount ("OFFSET" rowCount):? "}" {% queries.jdbcLimit %}

offset -> "OFFSET" rowCount ("ROW" | "ROWS"):? {% queries.offset %}

fetch -> "FETCH" ("FIRST" | "NEXT") rowCount:? ("ROW" | "ROWS") "ONLY" {% queries.fetch %}

limit ->
    "LIMIT" rowCount {% ([count], span, cx) => cx.extended('LIMIT', span, count) %}
  | "LIMIT" ("ALL" | "NULL") {% (_, span, cx) => cx.extended('LIMIT', span, undefined) %}

# A count names no column, since `FROM t limit (a)` is a table with an alias.
rowCount ->
    rowCountTerm
  | rowCount ("+" | "-") rowCountTerm {% expressions.binary %}

rowCountTerm ->
    rowCountFactor
  | rowCountTerm ("*" | "/") rowCountFactor {% expressions.binary %}

rowCountFactor ->
    number
  | signedNumber
  | parameter
  | "(" rowCount ")" {% ([count], span, cx) => expressions.parenthesized([[count]], span, cx) %}
  | "(" bareQuery ")" {% ([query], span) => ({ kind: 'Subquery', query, span }) %}
  | plainCall {% ([call], span, cx) => functions.call([call, undefined, undefined, undefined], span, cx) %}
  | "CAST" "(" expression "AS" dataType ")" {% expressions.cast %}

values -> "VALUES" valuesRows {% ([rows], span) => ({ kind: 'Values', rows, span }) %}

valuesRows ->
    valuesRow {% ([row]) => [row] %}
  | %constantRows {% constants.rows %}
  | valuesRows "," valuesRow {% append %}

valuesRow -> expression {% queries.valuesRow %}

select ->
  "SELECT" ("DISTINCT" | "ALL" | distinctOn):? selectItems
  ("FROM" properties:? tableReferences):?
  where:?
  groupBy:?
  ("HAVING" expression):?
  ("WINDOW" list[windowDefinition]):?
  {% queries.select %}

distinctOn -> "DISTINCT" "ON" "(" expressions ")" {% ([keys], span, cx) => cx.extended('DISTINCT ON', span, keys) %}

selectItems ->
    selectItem {% ([item]) => [item] %}
  | selectItems "," selectItem {% append %}

selectItem ->
    expression alias:? {% ([expression, alias], span) => ({ kind: 'SelectExpression', expression, alias, span }) %}
  | "*" {% (_, span) => ({ kind: 'AllColumns', span }) %}
  | qualifiedName "." "*" {% ([table], span) => ({ kind: 'AllColumns', table, span }) %}

where -> "WHERE" expression

groupBy -> "GROUP" "BY" list[groupingElement] {% queries.groupBy %}

# ROLLUP and CUBE are read as calls.
groupingElement ->
    expression {% queries.groupingElement %}
  | "(" ")"
      {% (_, span, cx) => cx.extended('the empty grouping set', span, { kind: 'GroupingSet', expressions: [], span }) %}
  | "GROUPING" "SETS" "(" list[groupingElement] ")"
      {% ([elements], span, cx) => cx.extended('GROUPING SETS', span, { kind: 'GroupingSets', elements, span }) %}

windowDefinition -> name "AS" windowSpecification
  {% ([name, window], span) => ({ kind: 'WindowDefinition', name, window, span }) %}
