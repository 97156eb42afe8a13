@{%
interface Results {
  queryStatement: S.QueryStatement;
  updatability: S.Updatability;
  write: S.Insert | S.Update | S.Delete | S.Merge;
  plainWrite: Results['write'];
  insert: S.Insert;
  insertTarget: S.NamedTable;
  targetColumns: S.ColumnReference[];
  onConflict: S.OnConflict;
  conflictTarget: Partial<Pick<S.OnConflict, 'columns' | 'constraint'>>;
  target: S.NamedTable;
  assignments: S.Assignment[];
  assignment: S.Assignment[];
  targetRows: Pick<S.Delete, 'where' | 'currentOf'>;
  returning: S.SelectItem[];
  mergeClause: S.MergeClause;
}
%}

queryStatement -> query updatability:? ("WITH" isolationAbbreviation):?
  {% ([query, updatability, isolation], span) => ({ kind: 'QueryStatement', query, updatability, isolation, span }) %}

updatability ->
    "FOR" "UPDATE" ("OF" list[name]):?
      {% ([columns = []], span) => ({ kind: 'Updatability', mode: 'UPDATE', columns, span }) %}
  | "FOR" ("READ" | "FETCH") "ONLY" {% (_, span) => ({ kind: 'Updatability', mode: 'READ ONLY', columns: [], span }) %}

write ->
    plainWrite
  | with plainWrite {% ([common, write], span) => ({ ...write, with: common, span }) %}

plainWrite ->
    insert
  | "UPDATE" target "SET" assignments targetRows returning
      {% ([table, assignments, rows, returning], span) =>
        ({ kind: 'Update', table, assignments, ...rows, returning, span }) %}
  | "UPDATE" target "SET" assignments "FROM" tableReferences where:? returning
      {% ([table, assignments, from, where, returning], span, cx) =>
        cx.extended('UPDATE ... FROM', span, { kind: 'Update', table, assignments, from, where, returning, span }) %}
  | "DELETE" "FROM" target "USING" tableReferences where:? returning
      {% ([table, from, where, returning], span, cx) =>
        cx.extended('DELETE ... USING', span, { kind: 'Delete', table, from, where, returning, span }) %}
  | "DELETE" "FROM" target targetRows returning
      {% ([table, rows, returning], span) => ({ kind: 'Delete', table, ...rows, returning, span }) %}
  | "MERGE" "INTO" tablePrimary "USING" tableReference "ON" expression mergeClause:+ returning {% writes.merge %}

insert ->
    "INSERT" "INTO" insertTarget targetColumns:? query onConflict:? returning {% writes.insert %}
  | "INSERT" "INTO" insertTarget "DEFAULT" "VALUES" onConflict:? returning
      {% ([table, onConflict, returning], span, cx) =>
        cx.extended('DEFAULT VALUES', span, { kind: 'Insert', table, columns: [], onConflict, returning, span }) %}

insertTarget ->
    qualifiedName {% ([name], span) => writes.target(name, undefined, [], span) %}
  | qualifiedName "AS" name
      {% ([name, alias], span, cx) => cx.extended('an alias in INSERT', span, writes.target(name, alias, [], span)) %}

targetColumns -> "(" list[columnReference] ")"

onConflict ->
    "ON" "CONFLICT" conflictTarget:? "DO" "NOTHING"
      {% ([target], span, cx) =>
        cx.extended('ON CONFLICT', span, {
          kind: 'OnConflict',
          columns: [],
          ...target,
          action: 'NOTHING',
          assignments: [],
          span,
        }) %}
  | "ON" "CONFLICT" conflictTarget:? "DO" "UPDATE" "SET" assignments where:?
      {% ([target, assignments, where], span, cx) =>
        cx.extended('ON CONFLICT', span, {
          kind: 'OnConflict',
          columns: [],
          ...target,
          action: 'UPDATE',
          assignments,
          where,
          span,
        }) %}

conflictTarget ->
    columnNames {% ([columns]) => ({ columns }) %}
  | "ON" "CONSTRAINT" qualifiedName {% ([constraint]) => ({ constraint }) %}

target -> qualifiedName alias:? properties:? {% writes.changedTable %}

assignments -> list[assignment] {% ([groups]) => groups.flat() %}

assignment ->
    columnReference "=" expression {% ([column, value], span, cx) => [writes.assignment(column, value, span, cx)] %}
  | targetColumns "=" expression {% writes.rowAssignment %}

targetRows ->
    where:? {% ([where]) => ({ where }) %}
  | "WHERE" "CURRENT" "OF" name {% ([currentOf]) => ({ currentOf }) %}

returning ->
    null {% () => [] %}
  | "RETURNING" selectItems {% ([items], span, cx) => cx.extended('RETURNING', span, items) %}

mergeClause ->
    "WHEN" "MATCHED" ("AND" expression):? "THEN" "UPDATE" "SET" assignments
      {% ([condition, assignments], span) => ({ kind: 'MergeUpdate', condition, assignments, span }) %}
  | "WHEN" "MATCHED" ("AND" expression):? "THEN" "DELETE"
      {% ([condition], span) => ({ kind: 'MergeDelete', condition, span }) %}
  | "WHEN" "NOT" "MATCHED" ("AND" expression):? "THEN" "INSERT" targetColumns:?
      "VALUES" ("(" expressions ")" | constants)
      {% writes.mergeInsert %}
