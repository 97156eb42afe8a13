# Derby reads the standard's options that it lacks, so as to refuse each by name.

@{%
interface Results {
  xmlOperator: S.Expression;
  xmlPassing: S.Expression;
  xmlArgument: S.Expression;
  xmlMechanism: unknown;
}
%}

xmlOperator ->
    "XMLPARSE" "(" ("DOCUMENT" | "CONTENT"):? sum ("PRESERVE" "WHITESPACE" | "STRIP" "WHITESPACE"):? ")" {% xml.parse %}
  | "XMLSERIALIZE" "(" ("DOCUMENT" | "CONTENT"):? sum ("AS" dataType):? ")" {% xml.serialize %}
  | "XMLEXISTS" "(" sum xmlPassing ")" {% ([path, operand], span) => ({ kind: 'XmlExists', path, operand, span }) %}
  | "XMLQUERY" "(" sum xmlPassing ("RETURNING" ("SEQUENCE" | "CONTENT") xmlMechanism:?):?
      ("EMPTY" | "NULL") "ON" "EMPTY" ")"
      {% xml.query %}

xmlPassing -> "PASSING" xmlMechanism list[xmlArgument] {% xml.passing %}

xmlArgument -> sum ("AS" name):? xmlMechanism:? {% xml.argument %}

xmlMechanism ->
    "BY" "REF"
  | "BY" "VALUE" {% (_, span) => { throw errors.unsupportedXmlOption('BY VALUE', span); } %}
