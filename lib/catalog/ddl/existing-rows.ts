// The rows that a table already has are converted and checked by statements, compiled like any other.
import type { BoundStatement } from '../../../codegen/ir/statement.js';
import {
  type Expression,
  type Insert,
  parseSingleStatement,
  type Query,
  type QueryStatement,
  type Span,
} from '../../../grammar/index.js';
import { constraintKey } from '../../../runtime/writes/deferral.js';
import { relocate } from '../../binder/relocate.js';
import { bindStatement, type Executable } from '../../binder/statement.js';
import { allTables, backingIndex, tableNamed } from '../lookup.js';
import { inQuotes, sameName } from '../names.js';
import type { Catalog, Constraint, ForeignKey, ObjectName, Table } from '../objects.js';
import { inRowLayout, withRelation } from '../update.js';
import { type DdlOptions, Draft, type Step } from './draft.js';
import { existingNull, existingOrphan, existingRowFailsCheck } from './errors/index.js';

function qualified({ schema, name }: ObjectName): string {
  return `${inQuotes(schema)}.${inQuotes(name)}`;
}

function parse<Syntax extends Executable>(sql: string, span: Span): Syntax {
  return relocate(parseSingleStatement(sql, 'furlong'), span) as Syntax;
}

/** The statement sees the table without its rules, which its rows may yet break, and without its triggers. */
function bindOnBareTable(draft: Draft, table: Table, syntax: Executable, schema?: string): BoundStatement {
  const bare = { ...draft.current(table), constraints: [], triggers: [], referrers: [], references: [] };
  const catalog = inRowLayout(withRelation(draft.catalog, table, bare));
  const currentSchema = schema ?? catalog.currentSchema;
  return bindStatement(syntax, { ...draft.options, sql: '', catalog: { ...catalog, currentSchema } }).statement;
}

/** Sets a column to its default, or to the value of another column, converted as by an assignment or by `cast`. */
export function fillColumn(draft: Draft, table: Table, name: string, span: Span, from?: string, cast?: string): void {
  const value = from === undefined ? 'DEFAULT' : cast ? `CAST(${inQuotes(from)} AS ${cast})` : inQuotes(from);
  const syntax = parse(`UPDATE ${qualified(table)} SET ${inQuotes(name)} = ${value}`, span);
  // Typed arrays cannot be written to.
  draft.put({ ...draft.current(table), layout: 'rows' });
  draft.perform({ kind: 'Run', statement: bindOnBareTable(draft, table, syntax) });
  draft.put({ ...draft.current(table), layout: table.layout });
}

export function insertRows(draft: Draft, table: Table, source: Query): void {
  const syntax = { ...parse<Insert>(`INSERT INTO ${qualified(table)} VALUES 1`, source.span), source };
  draft.perform({ kind: 'Run', statement: bindOnBareTable(draft, table, syntax) });
}

/** The column must still be nullable in the draft. */
export function forbidNulls(draft: Draft, table: Table, name: string, span: Span): void {
  const syntax = parse(`SELECT 1 FROM ${qualified(table)} WHERE ${inQuotes(name)} IS NULL`, span);
  draft.perform({ kind: 'Forbid', statement: bindOnBareTable(draft, table, syntax), ...existingNull(table, name) });
}

/** Holds the rows to a constraint that has just been added. */
export function validateConstraint(draft: Draft, table: Table, constraint: Constraint, span: Span): void {
  const step = testOf(draft, draft.current(table), constraint, constraint.initiallyDeferred, span);
  draft.perform(constraint.initiallyDeferred ? { kind: 'Defer', key: constraintKey(constraint), step } : step);
}

/** The steps that hold all rows to a constraint at a commit. */
export function deferredTest(name: ObjectName, options: DdlOptions): Step[] {
  return allTables(options.catalog).flatMap((table) =>
    table.constraints
      .filter((constraint) => sameName(constraint, name))
      .map((constraint) => testOf(new Draft(options), table, constraint, true, { start: 0, end: 0 })),
  );
}

function testOf(draft: Draft, table: Table, constraint: Constraint, deferred: boolean, span: Span): Step {
  const { name } = constraint;
  if (constraint.kind === 'Key') {
    const sqlState = deferred ? '23506' : '23505';
    return { kind: 'CheckUnique', path: table.path, index: backingIndex(table, constraint), sqlState };
  }
  if (constraint.kind === 'ForeignKey') {
    const statement = bindOnBareTable(draft, table, parse(orphansOf(draft.catalog, table, constraint), span));
    return { kind: 'Forbid', statement, ...existingOrphan(table, name, deferred) };
  }
  const { syntax, defaultSchema } = constraint.condition;
  const where: Expression = { kind: 'Not', operand: relocate(syntax, span), span };
  const scan = parse<QueryStatement>(`SELECT 1 FROM ${qualified(table)}`, span);
  const violations = { ...scan, query: { ...scan.query, body: { ...scan.query.body, where } } };
  const statement = bindOnBareTable(draft, table, violations, defaultSchema);
  return { kind: 'Forbid', statement, ...existingRowFailsCheck(table, name, deferred) };
}

function orphansOf(catalog: Catalog, child: Table, { fields, parent: parentName, parentKey }: ForeignKey): string {
  const parent = tableNamed(catalog, parentName);
  const targets = parent.indexes[backingIndex(parent, { name: parentKey })].columns;
  const columns = fields.map((field) => `c.${inQuotes(child.columns[field].name)}`);
  const present = columns.map((column) => `${column} IS NOT NULL`).join(' AND ');
  const matches = columns
    .map((column, i) => `${column} = p.${inQuotes(parent.columns[targets[i]].name)}`)
    .join(' AND ');
  return `SELECT 1 FROM ${qualified(child)} c
    WHERE ${present} AND NOT EXISTS (SELECT 1 FROM ${qualified(parent)} p WHERE ${matches})`;
}
