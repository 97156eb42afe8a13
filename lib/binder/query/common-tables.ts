// WITH. Each table is computed once and shared; the optimizer inlines one that is read once.
import type { Plan } from '../../../codegen/ir/plan.js';
import type { CommonTable, Span, With } from '../../../grammar/index.js';
import type { Field } from '../../../runtime/values/types.js';
import type { Ids } from '../../ids.js';
import type { Scope } from '../scope.js';
import { renameColumns } from './correlation.js';
import { repeatedCommonTable } from './errors/index.js';
import { bindQuery } from './query.js';
import { bindRecursive, isSelfReferring } from './recursion.js';
import { type BoundQuery, labelled, type OutputColumn, relationOf } from './relations.js';

/** The innermost common table, which hides any of the same name among those `before` it. */
export interface CommonTables {
  readonly name: string;
  readonly before?: CommonTables;
  /** Gives the rows under new columns for each use. */
  read(span: Span): BoundQuery;
}

export function findCommonTable(name: string, { commonTables }: Scope): CommonTables | undefined {
  let table = commonTables;
  while (table && table.name !== name) table = table.before;
  return table;
}

export function withCommonTable(scope: Scope, name: string, read: CommonTables['read']): Scope {
  return { ...scope, commonTables: { name, before: scope.commonTables, read } };
}

export function sharedScan(
  id: number,
  name: string,
  like: readonly Omit<OutputColumn, 'column'>[],
  ids: Ids,
): BoundQuery {
  const columns = like.map((label) => labelled(label, ids.copy({ ...label, name: label.key })));
  return { plan: { kind: 'SharedScan', id, name, columns: columns.map(({ column }) => column) }, columns };
}

/** Binds a query with the tables of `syntax` in scope. */
export function bindWith(syntax: With | undefined, outer: Scope, bindBody: (scope: Scope) => BoundQuery): BoundQuery {
  if (!syntax) return bindBody(outer);
  const { ids } = outer.context;
  const names = new Set<string>();
  const used = new Set<number>();
  let scope = outer;
  const tables = syntax.tables.map((table) => {
    const { name, spelling } = table.name;
    if (names.size === names.add(name).size) throw repeatedCommonTable(table.name);
    const query = bindDefinition(table, syntax.recursive, scope);
    const id = ids.next();
    scope = withCommonTable(scope, name, () => {
      used.add(id);
      return sharedScan(id, spelling, query.columns, ids);
    });
    return { id, name: spelling, definition: relationOf(query) };
  });
  const { plan, columns } = bindBody(scope);
  const wrap = (input: Plan, table: (typeof tables)[number]): Plan =>
    used.has(table.id) ? { kind: 'With', ...table, input } : input;
  return { plan: tables.reduceRight(wrap, plan), columns };
}

function bindDefinition(table: CommonTable, recursive: boolean, scope: Scope): BoundQuery {
  if (recursive && isSelfReferring(table.query, table)) return bindRecursive(table, scope);
  return renameColumns(bindQuery(table.query, scope), table);
}

/** The WITH of a statement that changes data. No one plan holds all of it, so each use of a table has its own copy. */
export function withCopiedTables(syntax: With | undefined, outer: Scope): Scope {
  if (!syntax) return outer;
  const readLast = (count: number, span: Span): BoundQuery =>
    bindWith({ ...syntax, tables: syntax.tables.slice(0, count) }, outer, ({ commonTables }) => {
      if (!commonTables) throw new Error('WITH has defined no table.');
      return commonTables.read(span);
    });
  // A fault is reported even in a table that nothing reads.
  readLast(syntax.tables.length, syntax.span);
  return syntax.tables.reduce(
    (scope, { name }, i) => withCommonTable(scope, name.name, (span) => readLast(i + 1, span)),
    outer,
  );
}

/** Makes `name` read the rows that a statement trigger provides as the relation `id`. */
export function withTransitionTable(scope: Scope, name: string, id: number, fields: readonly Field[]): Scope {
  return withCommonTable(scope, name, (span) => {
    const labels = fields.map((field) => ({ ...field, unnamed: false, span }));
    return sharedScan(id, name, labels, scope.context.ids);
  });
}
