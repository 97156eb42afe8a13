// MERGE joins its source to its target, and sends each row to the first clause that fits.
import { and, isNull, not, ref } from '../../../codegen/ir/build.js';
import { freeColumns, outputColumns } from '../../../codegen/ir/columns.js';
import type { Expr } from '../../../codegen/ir/expression.js';
import type { Plan } from '../../../codegen/ir/plan.js';
import { hasSubquery } from '../../../codegen/ir/stability.js';
import type { Branch, Modification } from '../../../codegen/ir/write.js';
import type { Merge, MergeClause, NamedTable, TableReference } from '../../../grammar/index.js';
import { findRelation, resolveName, type Table } from '../../catalog/index.js';
import type { BindContext } from '../context.js';
import { bindCondition } from '../expressions/index.js';
import { bindFrom } from '../query/index.js';
import { nestedScope, type Scope } from '../scope.js';
import { bindAssignments, bindItems, withDefaults } from './assignments.js';
import type { Changes } from './changes.js';
import * as errors from './errors.js';
import { insertedFields } from './insert.js';
import { bindReturning, type BoundModification } from './returning.js';
import { resolveTarget, scanTarget } from './target.js';

export function bindMerge(syntax: Merge, scope: Scope, changes: Changes): BoundModification {
  const { context } = scope;
  checkTables(syntax, context);
  const table = resolveTarget(syntax.target.name, 'MERGE', context);
  const source = bindFrom([syntax.source], scope);
  const { plan: scan, ranges, position } = scanTarget(table, syntax.target, scope);
  const sourceOnly = nestedScope(scope, 'MERGE', source.ranges, source.columns);
  const columns = [...source.columns, ...ranges.flatMap((range) => range.columns)];
  const both = nestedScope(scope, 'MERGE', [...source.ranges, ...ranges], columns);
  const on = bindCondition(syntax.on, { ...both, clause: 'ON' }, '42Y12');
  const inserts = syntax.clauses.some(({ kind }) => kind === 'MergeInsert');
  const plan: Plan = { kind: 'Join', type: inserts ? 'left' : 'inner', left: source.plan, right: scan, on };

  const unmatched = isNull(ref(position, true));
  const branches = syntax.clauses.map((clause): Branch => {
    const isInsert = clause.kind === 'MergeInsert';
    const inner = isInsert ? sourceOnly : both;
    const condition = clause.condition ? [bindCondition(clause.condition, inner)] : [];
    const action = bindAction(clause, table, syntax.target, inner, changes);
    if (context.dialect === 'derby' && [...condition, ...valuesOf(action)].some(hasSubquery)) {
      throw errors.mergeSubquery(clause.span);
    }
    const tests = inserts ? [isInsert ? unmatched : not(unmatched), ...condition] : condition;
    return { ...action, when: tests.length > 0 ? and(tests) : undefined };
  });

  const { returning, results } = bindReturning(syntax.returning, table, syntax.target, sourceOnly, 'MERGE');
  const expressions = branches.flatMap((branch) => [...valuesOf(branch), ...(branch.when ? [branch.when] : [])]);
  const used = new Set([...expressions, ...(returning?.values ?? [])].flatMap((expr) => [...freeColumns(expr)]));
  const needed = outputColumns(plan).filter(({ id }) => used.has(id) || id === position.id);
  const modification: Modification = {
    kind: 'Modification',
    verb: 'MERGE',
    table,
    source: { plan, columns: needed },
    position,
    branches,
    returning,
  };
  return { modification, results };
}

function valuesOf({ values }: Branch): Expr[] {
  return values.map(({ value }) => value);
}

function bindAction(clause: MergeClause, table: Table, target: NamedTable, scope: Scope, changes: Changes): Branch {
  if (clause.kind === 'MergeDelete') return { change: changes.delete(table), values: [] };
  if (clause.kind === 'MergeUpdate') {
    const { fields, values } = bindAssignments(table, undefined, clause.assignments, { ...scope, clause: 'SET' });
    return { change: changes.update(table, fields), values };
  }
  const { context } = scope;
  const fields = insertedFields(table, target, clause.columns, context);
  if (clause.values.length !== fields.length) {
    throw errors.wrongValueCount(clause.values.length, fields.length, clause.span);
  }
  const given = bindItems(table, fields, clause.values, { ...scope, clause: 'VALUES' });
  return { change: changes.insert(table), values: withDefaults(table, given, context, clause.span) };
}

function checkTables({ target, source }: Merge, { catalog, schema, dialect }: BindContext): void {
  if (exposedName(source) === exposedName(target)) throw errors.mergeNamesClash(source.span);
  if (target.correlation?.columns.length) throw errors.mergeColumnList(target.span);
  if (dialect !== 'derby') return;
  if (source.kind !== 'NamedTable' && source.kind !== 'TableFunction') throw errors.mergeSourceNotTable(source.span);
  if (source.correlation?.columns.length) throw errors.mergeColumnList(source.span);
  for (const table of [target, source]) {
    const relation = table.kind === 'NamedTable' && findRelation(catalog, resolveName(catalog, table.name, schema));
    if (relation && relation.kind === 'Synonym') throw errors.mergeSynonym(table.span);
    if (relation && relation.kind === 'View' && table === source) throw errors.mergeSourceNotTable(table.span);
  }
}

function exposedName(table: TableReference): string | undefined {
  if (table.kind === 'Join') return undefined;
  return table.correlation?.name.name ?? (table.kind === 'NamedTable' ? table.name.name.name : undefined);
}
