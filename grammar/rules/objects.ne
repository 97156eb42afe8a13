# The DDL of everything but tables and routines.

@{%
interface Results {
  objectDefinition: S.DdlStatement;
  ifNotExists: boolean;
  ifExists: boolean;
  indexColumn: S.IndexColumn;
  sequenceOption: objects.SequenceOption;
  triggerTiming: S.CreateTrigger['timing'];
  triggerEvent: Pick<S.CreateTrigger, 'event' | 'columns'>;
  transition: S.Transition;
  droppedType: S.ObjectType;
}
%}

objectDefinition ->
    "CREATE" "SCHEMA" ifNotExists name ("AUTHORIZATION" name):?
      {% ([ifNotExists, name, authorization], span) =>
        ({ kind: 'CreateSchema', name, authorization, ifNotExists, span }) %}
  | "CREATE" "SCHEMA" ifNotExists "AUTHORIZATION" name
      {% ([ifNotExists, name], span) => ({ kind: 'CreateSchema', name, authorization: name, ifNotExists, span }) %}
  | "CREATE" "UNIQUE":? "INDEX" ifNotExists qualifiedName "ON" qualifiedName "(" list[indexColumn] ")"
      {% ([unique, ifNotExists, name, table, columns], span) =>
        ({ kind: 'CreateIndex', name, ifNotExists, unique: unique !== undefined, table, columns, span }) %}
  | "CREATE" "VIEW" ifNotExists qualifiedName columnNames:? "AS" query
      {% ([ifNotExists, name, columns = [], query], span) =>
        ({ kind: 'CreateView', name, ifNotExists, columns, query, span }) %}
  | "CREATE" "SYNONYM" ifNotExists qualifiedName "FOR" qualifiedName
      {% ([ifNotExists, name, target], span) => ({ kind: 'CreateSynonym', name, ifNotExists, target, span }) %}
  | "CREATE" "SEQUENCE" ifNotExists qualifiedName sequenceOption:* {% objects.sequence %}
  | "CREATE" "TRIGGER" ifNotExists qualifiedName triggerTiming triggerEvent "ON" qualifiedName
      ("REFERENCING" transition:+):?
      ("FOR" "EACH" ("ROW" | "STATEMENT")):?
      ("MODE" "DB2SQL"):?
      ("WHEN" "(" expression ")"):?
      (queryStatement | write | call)
      {% (
        [ifNotExists, name, timing, event, table, referencing = [], forEach = 'STATEMENT', , when, action],
        span,
      ) => ({
        kind: 'CreateTrigger',
        name,
        ifNotExists,
        timing,
        ...event,
        table,
        referencing,
        forEach,
        when,
        action,
        span,
      }) %}
  | "DROP" droppedType ifExists qualifiedName ("RESTRICT" | "CASCADE"):? {% objects.drop %}
  | "RENAME" "INDEX" qualifiedName "TO" name {% objects.renameIndex %}

ifNotExists ->
    null {% () => false %}
  | "IF" "NOT" "EXISTS" {% (_, span, cx) => cx.extended('IF NOT EXISTS', span, true) %}

ifExists ->
    null {% () => false %}
  | "IF" "EXISTS" {% (_, span, cx) => cx.extended('IF EXISTS', span, true) %}

indexColumn -> name ("ASC" | "DESC"):?
  {% ([name, order], span) => ({ kind: 'IndexColumn', name, descending: order === 'DESC', span }) %}

sequenceOption ->
    "AS" dataType {% objects.sequenceType %}
  | "START" "WITH" integer {% ([start], span) => ({ clause: 'START WITH', setting: { start }, span }) %}
  | "INCREMENT" "BY" integer {% ([increment], span) => ({ clause: 'INCREMENT BY', setting: { increment }, span }) %}
  | "START" integer
      {% ([start], span, cx) =>
        cx.extended('START without WITH', span, { clause: 'START WITH', setting: { start }, span }) %}
  | "INCREMENT" integer
      {% ([increment], span, cx) =>
        cx.extended('INCREMENT without BY', span, { clause: 'INCREMENT BY', setting: { increment }, span }) %}
  | "MINVALUE" integer {% ([minimum], span) => ({ clause: 'MINVALUE', setting: { minimum }, span }) %}
  | "MAXVALUE" integer {% ([maximum], span) => ({ clause: 'MAXVALUE', setting: { maximum }, span }) %}
  | "NO" ("MINVALUE" | "MAXVALUE" | "CYCLE") {% ([clause], span) => ({ clause, setting: {}, span }) %}
  | "CYCLE" {% (_, span) => ({ clause: 'CYCLE', setting: { cycle: true }, span }) %}

triggerTiming ->
    "AFTER"
  | "NO" "CASCADE" "BEFORE" {% () => 'BEFORE' %}
  | "BEFORE" {% (_, span, cx) => cx.extended('BEFORE without NO CASCADE', span, 'BEFORE') %}

triggerEvent ->
    ("INSERT" | "DELETE") {% ([event]) => ({ event, columns: [] }) %}
  | "UPDATE" ("OF" list[name]):? {% ([columns = []]) => ({ event: 'UPDATE', columns }) %}

transition ->
    ("OLD" | "NEW") ("ROW" | "TABLE"):? "AS" name
      {% ([age, of = 'ROW', name], span) => ({ kind: 'Transition', age, of, name, span }) %}
  | ("OLD_TABLE" | "NEW_TABLE") "AS" name
      {% ([word, name], span) =>
        ({ kind: 'Transition', age: word === 'OLD_TABLE' ? 'OLD' : 'NEW', of: 'TABLE', name, span }) %}

droppedType ->
    "SCHEMA" | "TABLE" | "VIEW" | "INDEX" | "SYNONYM" | "SEQUENCE" | "TRIGGER" | "FUNCTION" | "PROCEDURE"
  | aggregateKeyword
