@{%
interface Results {
  expression: S.Expression;
  expressions: S.Expression[];
  conjunction: S.Expression;
  negation: S.Expression;
  predicate: S.Expression;
  predicateTail: expressions.PredicateTail;
  comparisonOperator: S.ComparisonOperator;
  negated: boolean;
  sum: S.Expression;
  product: S.Expression;
  unary: S.Expression;
  postfix: S.Expression;
  nestable: S.Expression;
  primary: S.Expression;
  constants: S.Expression[];
  searchedWhen: S.SearchedWhen;
  simpleWhen: S.SimpleWhen;
  caseTest: S.Expression;
  caseResult: S.Expression;
}
%}

expressions ->
    expression {% ([item]) => [item] %}
  | expressions "," expression {% append %}

expression ->
    conjunction
  | expression "OR" conjunction {% ([left, right], span) => expressions.logical('OR', left, right, span) %}

conjunction ->
    negation
  | conjunction "AND" negation {% ([left, right], span) => expressions.logical('AND', left, right, span) %}

negation ->
    predicate
  | "NOT" negation {% expressions.not %}

predicate ->
    sum
  | predicate predicateTail {% ([operand, tail], span) => tail(operand, span) %}

# What follows the left operand, which a simple CASE leaves out.
predicateTail ->
    comparisonOperator sum {% expressions.comparison %}
  | comparisonOperator ("ANY" | "SOME" | "ALL") "(" (bareQuery | expression) ")" {% expressions.quantified %}
  | "IS" negated "NULL" {% ([negated]) => (operand, span) => ({ kind: 'IsNull', operand, negated, span }) %}
  | "IS" negated ("TRUE" | "FALSE" | "UNKNOWN") {% expressions.isTruth %}
  | "IS" negated "DISTINCT" "FROM" sum {% expressions.isDistinct %}
  | negated "BETWEEN" sum "AND" sum
      {% ([negated, low, high]) => (operand, span) => ({ kind: 'Between', operand, low, high, negated, span }) %}
  | negated ("LIKE" | "ILIKE") sum ("ESCAPE" sum | "{" "ESCAPE" sum "}"):? {% expressions.like %}
  | negated "IN" ("(" expressions:? ")" | constants) {% expressions.inList %}
  | negated "IN" "(" bareQuery ")"
      {% ([negated, query]) => (operand, span) => ({ kind: 'InSubquery', operand, query, negated, span }) %}

comparisonOperator -> "=" | "<>" | "<" | "<=" | ">" | ">=" | "!=" {% () => '<>' %}

negated -> null {% () => false %} | "NOT" {% () => true %}

sum ->
    product
  | sum ("+" | "-") product {% expressions.binary %}

# As in Derby, || binds as tightly as multiplication.
product ->
    unary
  | product ("*" | "/" | "%" | "||") unary {% expressions.binary %}

unary ->
    postfix
  | ("+" | "-") unary {% expressions.signed %}

postfix ->
    primary
  | nameChain {% expressions.column %}
  | nestable
  | postfix "::" dataType {% expressions.postfixCast %}
  | postfix "::" %functionName "(" ")" {% (_, span) => { throw errors.needsJava('Java methods', span); } %}
  | postfix ("->" | "->>") (literal | parameter | signedNumber | columnName | "(" expression ")")
      {% expressions.binary %}

# What a field name can follow. The fields after a plain name are part of its nameChain.
nestable ->
    "(" expressions ")" {% expressions.parenthesized %}
  | "(" bareQuery ")" {% ([query], span, cx) => ({ kind: 'Subquery', query: queries.nested(query, cx), span }) %}
  | postfix "[" expression "]"
      {% ([operand, index], span, cx) => cx.extended('subscripts', span, { kind: 'Subscript', operand, index, span }) %}
  | nestable "." name
      {% ([operand, field], span, cx) =>
        cx.extended('fields of nested data', span, { kind: 'FieldAccess', operand, field, span }) %}

primary ->
    literal
  | parameter
  | functionCall
  | specialFunction
  | xmlOperator
  | constants {% expressions.parenthesized %}
  | "DEFAULT" {% expressions.defaultKeyword %}
  | "EXISTS" parenthesizedQuery {% ([query], span) => ({ kind: 'Exists', query, span }) %}
  | "CAST" "(" expression "AS" dataType ")" {% expressions.cast %}
  | "CASE" searchedWhen:+ ("ELSE" caseResult):? "END"
      {% ([branches, otherwise], span) => ({ kind: 'SearchedCase', branches, otherwise, span }) %}
  | "CASE" expression simpleWhen:+ ("ELSE" caseResult):? "END"
      {% ([operand, branches, otherwise], span) => ({ kind: 'SimpleCase', operand, branches, otherwise, span }) %}
  | "NEXT" "VALUE" "FOR" qualifiedName {% ([sequence], span) => ({ kind: 'NextValue', sequence, span }) %}
  | "ARRAY" "(" bareQuery ")"
      {% ([query], span, cx) => cx.extended('ARRAY values', span, { kind: 'ArraySubquery', query, span }) %}
  | %arrayKeyword "[" expressions:? "]"
      {% ([, items = []], span, cx) => cx.extended('ARRAY values', span, { kind: 'ArrayValue', items, span }) %}
  | "NEW" nameChain "(" expressions:? ")" {% (_, span) => { throw errors.needsJava('Java constructors', span); } %}

constants -> %constants {% constants.list %}

searchedWhen -> "WHEN" expression "THEN" caseResult
  {% ([condition, result], span) => ({ kind: 'SearchedWhen', condition, result, span }) %}

simpleWhen -> "WHEN" list[caseTest] "THEN" caseResult
  {% ([tests, result], span) => ({ kind: 'SimpleWhen', tests, result, span }) %}

caseTest ->
    expression
      {% ([right], span) => ({ kind: 'Comparison', operator: '=', left: { kind: 'CaseOperand', span }, right, span }) %}
  | predicateTail {% ([tail], span) => tail({ kind: 'CaseOperand', span }, span) %}

caseResult -> expression {% ([result], _, cx) => expressions.permitNull(result, cx) %}
