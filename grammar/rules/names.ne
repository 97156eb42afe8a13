@{%
interface Results {
  name: S.Identifier;
  alias: S.Identifier;
  qualifiedName: S.QualifiedName;
  nameChain: S.Identifier[];
  columnReference: S.ColumnReference;
  columnName: S.ColumnReference;
  columnNames: S.Identifier[];
  properties: S.Property[];
}
%}

name -> %name {% names.identifier %}

alias ->
    %bareAlias {% names.identifier %}
  | "AS" %anyName {% names.alias %}

qualifiedName ->
    name {% ([name], span) => ({ kind: 'QualifiedName', name, span }) %}
  | name "." name {% ([schema, name], span) => ({ kind: 'QualifiedName', schema, name, span }) %}

nameChain ->
    name {% ([name]) => [name] %}
  | nameChain "." name {% append %}

columnReference -> nameChain {% ([parts], span) => ({ kind: 'ColumnReference', parts, span }) %}

columnName -> name {% ([name], span) => ({ kind: 'ColumnReference', parts: [name], span }) %}

columnNames -> "(" list[name] ")"

properties -> %properties {% names.properties %}
