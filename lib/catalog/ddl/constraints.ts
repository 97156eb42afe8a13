import type { Constraint as ConstraintSyntax, Identifier, KeyConstraint, Span } from '../../../grammar/index.js';
import { bindCheck } from '../../binder/write/index.js';
import { qualify, unusedKey } from '../names.js';
import type { Constraint, ObjectName, Table } from '../objects.js';
import { resolveField } from '../resolve.js';
import { store, withColumn } from './columns.js';
import type { Draft } from './draft.js';
import * as errors from './errors/index.js';
import { forbidNulls, validateConstraint } from './existing-rows.js';
import { bindReference, sameFields } from './foreign-keys.js';
import { requireIndexable } from './indexes.js';
import { findTableIn, requireDistinct } from './targets.js';

/** Adds constraints to a table of the draft. Foreign keys come last, since they may refer to the new keys. */
export function addConstraints(draft: Draft, table: Table, syntaxes: readonly ConstraintSyntax[]): void {
  if (syntaxes.length === 0) return;
  const claimed = claimNames(draft, table, syntaxes);
  const taken = { has: (name: string) => claimed.has(name) || isNameInUse(draft, { schema: table.schema, name }) };
  const isForeignKey = (syntax: ConstraintSyntax): number => Number(syntax.kind === 'ForeignKeyConstraint');
  const added = syntaxes
    .toSorted((a, b) => isForeignKey(a) - isForeignKey(b))
    .map((syntax) => {
      const name = syntax.name?.name.name ?? unusedKey(madeUpName(table, syntax), taken);
      const constraint = bindConstraint(draft, draft.current(table), name, syntax);
      const current = draft.current(table);
      draft.put({ ...current, constraints: [...current.constraints, constraint] });
      return { constraint, span: syntax.span };
    });
  if (draft.hasRows(table))
    for (const { constraint, span } of added) validateConstraint(draft, table, constraint, span);
}

function isNameInUse(draft: Draft, { schema, name }: ObjectName): boolean {
  return (
    findTableIn(draft, schema, ({ constraints }) => constraints.some((other) => other.name === name)) !== undefined
  );
}

/** The names that the statement gives to its constraints. */
function claimNames(draft: Draft, table: Table, syntaxes: readonly ConstraintSyntax[]): Set<string> {
  const claimed = new Set<string>();
  for (const { name: written } of syntaxes) {
    if (!written) continue;
    const name = qualify(written, table.schema);
    if (name.schema !== table.schema) throw errors.constraintInOtherSchema(name, written.span);
    if (claimed.has(name.name)) throw errors.constraintRepeated(name.name, written.span);
    if (isNameInUse(draft, name)) throw errors.nameInUse('a constraint', name, written.span);
    claimed.add(name.name);
  }
  return claimed;
}

/** In lower case, so that it cannot take a name that is later written without quotes. */
function madeUpName(table: Table, syntax: ConstraintSyntax): string {
  const join = (columns: readonly Identifier[], suffix: string): string =>
    [table.name, ...columns.map(({ name }) => name), suffix].join('_').toLowerCase();
  if (syntax.kind === 'CheckConstraint') return join(syntax.column ? [syntax.column] : [], 'check');
  if (syntax.kind === 'ForeignKeyConstraint') return join(syntax.columns, 'fkey');
  return syntax.primary ? join([], 'pkey') : join(syntax.columns, 'key');
}

function bindConstraint(draft: Draft, table: Table, name: string, syntax: ConstraintSyntax): Constraint {
  const { deferrable, initiallyDeferred } = syntax;
  const common = { schema: table.schema, name, deferrable, initiallyDeferred };
  if (syntax.kind === 'CheckConstraint') {
    const context = draft.context();
    const { fields } = bindCheck(syntax, table, context);
    return { kind: 'Check', ...common, fields, condition: store(syntax.condition, context) };
  }
  requireDistinct(syntax.columns, '42X92');
  const fields = syntax.columns.map((column) => resolveField(table, column, draft.isNew(table) ? '42X93' : '42X14'));
  requireIndexable(table, syntax.columns);
  if (syntax.kind === 'ForeignKeyConstraint') {
    return { kind: 'ForeignKey', ...common, ...bindReference(draft, table, fields, syntax) };
  }
  checkKey(draft, table, fields, syntax);
  if (syntax.primary) for (const field of fields) makeNotNull(draft, draft.current(table), field, syntax.span);
  return { kind: 'Key', ...common, primary: syntax.primary, fields };
}

function checkKey(draft: Draft, table: Table, fields: readonly number[], syntax: KeyConstraint): void {
  const keys = table.constraints.filter((constraint) => constraint.kind === 'Key');
  const hasPrimary = syntax.primary && keys.some(({ primary }) => primary);
  if (hasPrimary && draft.isNew(table)) throw errors.secondPrimaryKey(table, true, syntax.span);
  if (draft.dialect === 'derby') {
    const twin = keys.find((key) => sameFields(key.fields, fields));
    if (twin) throw errors.sameKeyTwice(twin.name, syntax.span);
    const nullable = syntax.columns.find((_, i) => table.columns[fields[i]].nullable);
    if (syntax.primary && nullable && !draft.isNew(table)) throw errors.nullablePrimaryKey(nullable);
  }
  if (hasPrimary) throw errors.secondPrimaryKey(table, false, syntax.span);
}

export function makeNotNull(draft: Draft, table: Table, field: number, span: Span): void {
  const { name, nullable } = table.columns[field];
  if (!nullable) return;
  if (draft.hasRows(table)) forbidNulls(draft, table, name, span);
  draft.put(withColumn(table, field, { nullable: false }));
}
