@{%
interface Results {
  statement: S.Statement;
  truncate: S.Truncate;
  sessionStatement: S.SessionStatement;
  transactionStatement: S.SessionStatement;
  isolationAbbreviation: S.IsolationLevel;
  isolationLevel: S.IsolationLevel | undefined;
  savepointOption: Clause;
  work: unknown;
}
%}

statement ->
    queryStatement
  | write
  | truncate
  | call
  | tableDefinition
  | objectDefinition
  | routineDefinition
  | sessionStatement
  | transactionStatement

truncate ->
    "TRUNCATE" "TABLE" qualifiedName {% ([table], span) => ({ kind: 'Truncate', table, span }) %}
  | "TRUNCATE" qualifiedName
      {% ([table], span, cx) => cx.extended('TRUNCATE without TABLE', span, { kind: 'Truncate', table, span }) %}

sessionStatement ->
    "SET" ("SCHEMA" | "CURRENT" "SCHEMA" | "CURRENT" "SQLID") "=":? (name | string | parameter | %reservedUser)
      {% objects.setSchema %}
  | "SET" "CONSTRAINTS" ("ALL" | list[qualifiedName]) ("DEFERRED" | "IMMEDIATE")
      {% ([named, mode], span) =>
        ({ kind: 'SetConstraints', constraints: named === 'ALL' ? [] : named, deferred: mode === 'DEFERRED', span }) %}
  | "SET" "CURRENT":? "ISOLATION" ("=" | "TO"):? isolationLevel
      {% ([, , level], span) => ({ kind: 'SetIsolation', level, span }) %}
  | "SET" "TRANSACTION" "ISOLATION" "LEVEL"
      ("READ" "UNCOMMITTED" | "READ" "COMMITTED" | "REPEATABLE" "READ" | "SERIALIZABLE")
      {% ([level], span) => ({ kind: 'SetIsolation', level, span }) %}
  | "LOCK" "TABLE" qualifiedName "IN" ("SHARE" | "EXCLUSIVE") "MODE"
      {% ([table, mode], span) => ({ kind: 'LockTable', table, mode, span }) %}

# These are DB2's names, in which RR is stricter than the standard's REPEATABLE READ.
isolationAbbreviation ->
    "UR" {% () => 'READ UNCOMMITTED' %}
  | "CS" {% () => 'READ COMMITTED' %}
  | "RS" {% () => 'REPEATABLE READ' %}
  | "RR" {% () => 'SERIALIZABLE' %}

isolationLevel ->
    isolationAbbreviation
  | ("READ" "UNCOMMITTED" | "DIRTY" "READ") {% () => 'READ UNCOMMITTED' %}
  | ("READ" "COMMITTED" | "CURSOR" "STABILITY") {% () => 'READ COMMITTED' %}
  | ("REPEATABLE" "READ" | "SERIALIZABLE") {% () => 'SERIALIZABLE' %}
  | "RESET" {% () => undefined %}

# Derby leaves transactions to its script tool, whose commands both dialects take so that its scripts load.
transactionStatement ->
    ("BEGIN" work | "START" "TRANSACTION")
      {% (_, span, cx) => cx.extended('a BEGIN statement', span, { kind: 'Begin', span }) %}
  | "AUTOCOMMIT" "OFF" {% (_, span) => ({ kind: 'Begin', span }) %}
  | ("COMMIT" work | "AUTOCOMMIT" "ON") {% (_, span) => ({ kind: 'Commit', span }) %}
  | "ROLLBACK" work {% (_, span) => ({ kind: 'Rollback', span }) %}
  | "SAVEPOINT" name savepointOption:* {% objects.savepoint %}
  | "RELEASE" "TO":? "SAVEPOINT" name {% ([, name], span) => ({ kind: 'ReleaseSavepoint', name, span }) %}
  | "RELEASE" name
      {% ([name], span, cx) =>
        cx.extended('RELEASE without SAVEPOINT', span, { kind: 'ReleaseSavepoint', name, span }) %}
  | "ROLLBACK" work "TO" "SAVEPOINT" name:? {% ([, name], span) => ({ kind: 'RollbackToSavepoint', name, span }) %}
  | "ROLLBACK" work "TO" name
      {% ([, name], span, cx) =>
        cx.extended('ROLLBACK TO without SAVEPOINT', span, { kind: 'RollbackToSavepoint', name, span }) %}

savepointOption -> ("UNIQUE" | "ON" "ROLLBACK" "RETAIN" "LOCKS" | "ON" "ROLLBACK" "RETAIN" "CURSORS")
  {% ([clause], span) => ({ clause, span }) %}

work -> ("WORK" | "TRANSACTION"):?
