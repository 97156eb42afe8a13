@{%
interface Results {
  tableDefinition: S.DdlStatement;
  tableElements: S.TableElement[];
  tableOption: S.Property;
  temporaryTableOption: objects.TemporaryTableOption;
  columnDefinition: S.ColumnDefinition;
  columnOption: columns.ColumnOption;
  defaultClause: S.Expression;
  identityOption: objects.SequenceOption;
  tableConstraint: S.Constraint;
  constraintName: S.QualifiedName;
  characteristics: constraints.Characteristics;
  references: constraints.References;
  referentialRule: constraints.ReferentialRule;
  alterAction: S.AlterAction;
  columnChange: S.ColumnChange;
}
%}

tableDefinition ->
    "CREATE" "TABLE" ifNotExists qualifiedName tableElements ("WITH" "(" list[tableOption] ")"):?
      {% ([ifNotExists, name, elements, options = []], span) =>
        ({ kind: 'CreateTable', name, ifNotExists, elements, options, span }) %}
  | "CREATE" "TABLE" ifNotExists qualifiedName columnNames:? "AS" query ("WITH" "DATA" | "WITH" "NO" "DATA"):?
      {% objects.tableAs %}
  | "DECLARE" "GLOBAL" "TEMPORARY" "TABLE" qualifiedName tableElements temporaryTableOption:+
      {% objects.temporaryTable %}
  | "ALTER" "TABLE" ifExists qualifiedName alterAction
      {% ([ifExists, table, action], span) => ({ kind: 'AlterTable', table, ifExists, action, span }) %}
  | "RENAME" "TABLE" qualifiedName "TO" name {% objects.renameTable %}
  | "RENAME" "COLUMN" qualifiedName "." name "TO" name {% objects.renameColumn %}
  | "ALTER" "TABLE" qualifiedName "RENAME" "TO" name
      {% (parts, span, cx) => cx.extended('ALTER TABLE ... RENAME', span, objects.renameTable(parts, span)) %}
  | "ALTER" "TABLE" qualifiedName "RENAME" ("COLUMN" name | name) "TO" name
      {% (parts, span, cx) => cx.extended('ALTER TABLE ... RENAME', span, objects.renameColumn(parts, span)) %}

tableElements -> "(" list[(columnDefinition | tableConstraint)] ")"

tableOption -> name "=" (string | name) {% objects.tableOption %}

temporaryTableOption ->
    "NOT" "LOGGED" {% (_, span) => ({ clause: 'NOT LOGGED', span }) %}
  | "ON" "COMMIT" ("DELETE" | "PRESERVE") "ROWS"
      {% ([onCommit], span) => ({ clause: 'ON COMMIT', setting: { onCommit }, span }) %}
  | "ON" "ROLLBACK" "DELETE" "ROWS" {% (_, span) => ({ clause: 'ON ROLLBACK', span }) %}

columnDefinition -> name dataType:? columnOption:* {% columns.definition %}

columnOption ->
    constraintName:? "NOT" "NULL" characteristics {% columns.notNull %}
  | "NULL" {% (_, span, cx) => cx.extended('NULL in a column definition', span, { option: 'NULL', span }) %}
  | defaultClause {% ([value], span) => ({ option: 'value', source: { default: value }, span }) %}
  | "GENERATED" ("ALWAYS" | "BY" "DEFAULT") "AS" "IDENTITY" ("(" sequenceOption identityOption:* ")"):?
      {% columns.identity %}
  | "GENERATED" "ALWAYS" "AS" "(" expression ")" "STORED":? {% columns.generated %}
  | constraintName:? ("PRIMARY" "KEY" | "UNIQUE") characteristics
      {% ([name, type, characteristics], span) =>
        columns.constraint((column) => constraints.key([name, type, [column], characteristics], span), span) %}
  | constraintName:? "CHECK" "(" expression ")" characteristics
      {% (parts, span) => columns.constraint((column) => ({ ...constraints.check(parts, span), column }), span) %}
  | constraintName:? references characteristics
      {% ([name, references, characteristics], span) =>
        columns.constraint(
          (column) => constraints.foreignKey([name, [column], references, characteristics], span),
          span,
        ) %}

defaultClause -> "WITH":? "DEFAULT" sum {% columns.defaultValue %}

identityOption -> sequenceOption | "," sequenceOption

tableConstraint ->
    constraintName:? ("PRIMARY" "KEY" | "UNIQUE") columnNames characteristics {% constraints.key %}
  | constraintName:? "CHECK" "(" expression ")" characteristics {% constraints.check %}
  | constraintName:? "FOREIGN" "KEY" columnNames references characteristics {% constraints.foreignKey %}

constraintName -> "CONSTRAINT" qualifiedName

characteristics ->
  ("DEFERRABLE" | "NOT" "DEFERRABLE" | "INITIALLY" "DEFERRED" | "INITIALLY" "IMMEDIATE"
    | "ENFORCED" | "NOT" "ENFORCED"):*
  {% constraints.characteristics %}

references -> "REFERENCES" qualifiedName columnNames:? referentialRule:* {% constraints.references %}

referentialRule -> "ON" ("DELETE" | "UPDATE") ("NO" "ACTION" | "RESTRICT" | "CASCADE" | "SET" "NULL" | "SET" "DEFAULT")
  {% ([event, action], span) => ({ event, action, span }) %}

alterAction ->
    "ADD" "COLUMN":? ifNotExists columnDefinition
      {% ([, ifNotExists, column], span) => ({ kind: 'AddColumn', column, ifNotExists, span }) %}
  | "ADD" tableConstraint {% ([constraint], span) => ({ kind: 'AddConstraint', constraint, span }) %}
  | "DROP" "COLUMN":? ifExists name ("CASCADE" | "RESTRICT"):?
      {% ([, ifExists, column, behavior], span) =>
        ({ kind: 'DropColumn', column, cascade: behavior !== 'RESTRICT', ifExists, span }) %}
  | "DROP" "CONSTRAINT" ifExists qualifiedName
      {% ([ifExists, name], span) => ({ kind: 'DropConstraint', name, ifExists, span }) %}
  | "DROP" "PRIMARY" "KEY" {% (_, span) => ({ kind: 'DropConstraint', type: 'PRIMARY KEY', ifExists: false, span }) %}
  | "DROP" ("UNIQUE" | "FOREIGN" "KEY" | "CHECK") qualifiedName
      {% ([type, name], span) => ({ kind: 'DropConstraint', type, name, ifExists: false, span }) %}
  | "ALTER" "COLUMN":? name columnChange
      {% ([, column, change], span) => ({ kind: 'AlterColumn', column, change, span }) %}
  | "ALTER" "CONSTRAINT" qualifiedName "NOT":? "ENFORCED" {% constraints.enforce %}
  | "LOCKSIZE" ("ROW" | "TABLE") {% ([size], span) => ({ kind: 'SetLockSize', size, span }) %}

columnChange ->
    "SET" "DATA" "TYPE" dataType {% ([type], span) => ({ kind: 'SetDataType', type, span }) %}
  | "TYPE" dataType
      {% ([type], span, cx) => cx.extended('TYPE without SET DATA', span, { kind: 'SetDataType', type, span }) %}
  | "SET":? "NOT" "NULL" {% (_, span) => ({ kind: 'SetNotNull', notNull: true, span }) %}
  | ("NULL" | "DROP" "NOT" "NULL") {% (_, span) => ({ kind: 'SetNotNull', notNull: false, span }) %}
  | "SET":? defaultClause {% ([, value], span) => ({ kind: 'SetDefault', value, span }) %}
  | "DROP" "DEFAULT" {% (_, span) => ({ kind: 'SetDefault', span }) %}
  | "SET" "INCREMENT" "BY" integer {% ([increment], span) => ({ kind: 'SetIncrement', increment, span }) %}
  | "RESTART" "WITH" integer {% ([start], span) => ({ kind: 'RestartIdentity', start, span }) %}
  | "SET" "GENERATED" ("ALWAYS" | "BY" "DEFAULT")
      {% ([when], span) => ({ kind: 'SetGenerated', always: when === 'ALWAYS', span }) %}
  | "SET" "NO":? "CYCLE" {% ([no], span) => ({ kind: 'SetCycle', cycle: no === undefined, span }) %}
