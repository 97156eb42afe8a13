import type { Field } from '../../runtime/values/types.js';
import { usedColumns } from '../ir/columns.js';
import type { Column, Expr } from '../ir/expression.js';
import type { Plan, Scan } from '../ir/plan.js';
import { usesData } from '../ir/routine.js';
import type { BoundStatement } from '../ir/statement.js';
import type { TableInfo } from '../ir/table.js';
import { childrenOf, isExpr } from '../ir/traverse.js';
import { partsOfModification } from '../ir/write.js';

/** `fields` are what the statement reads of the table, with ROW types cut down likewise. */
export type TableUsage = Readonly<{ table: TableInfo; fields: readonly Field[]; isTarget: boolean }>;

export type Usage = Readonly<{ tables: readonly TableUsage[]; needsDatabase: boolean }>;

type Path = readonly number[];

/** What a statement needs of its sources. Triggers and referential actions find their tables through the target. */
export function usageOf({ body }: BoundStatement): Usage {
  const used = new Set<number>();
  const scans: Scan[] = [];
  const seen = new Set<Plan | Expr>();
  const use = (columns: Iterable<Column>): void => {
    for (const { id } of columns) used.add(id);
  };
  const visit = (root: Plan | Expr): void => {
    const pending = [root];
    for (let node = pending.pop(); node; node = pending.pop()) {
      if (seen.has(node)) continue;
      seen.add(node);
      if (node.kind === 'Scan') scans.push(node);
      if (node.kind === 'ColumnRef' || node.kind === 'ScalarSubquery') used.add(node.column.id);
      if (!isExpr(node)) use(usedColumns(node));
      for (const child of childrenOf(node).toReversed()) pending.push(child);
    }
  };

  let target: TableInfo | undefined;
  if (body.kind === 'Query') {
    use(body.columns.map(({ column }) => column));
    visit(body.plan);
  } else if (body.modification.kind === 'Modification') {
    target = body.modification.table;
    partsOfModification(body.modification).forEach(visit);
  }

  const paths = new Map<string, { table: TableInfo; read: Path[] }>();
  const entryOf = (table: TableInfo): Path[] => {
    const key = JSON.stringify(table.path);
    const entry = paths.get(key) ?? { table, read: [] };
    paths.set(key, entry);
    return entry.read;
  };
  const written = target && entryOf(target);
  for (const { table, columns } of scans) {
    const read = entryOf(table);
    for (const { column, field, path = [] } of columns) if (used.has(column.id)) read.push([field, ...path]);
  }
  return {
    tables: [...paths.values()].map(({ table, read }) => ({
      table,
      fields: pick(table.columns, read),
      isTarget: read === written,
    })),
    needsDatabase: !target && (body.kind === 'Write' || [...seen].some(reachesDatabase)),
  };
}

function reachesDatabase(node: Plan | Expr): boolean {
  if (node.kind === 'RoutineScan') return node.routine.kind === 'procedure' && usesData(node.routine);
  return node.kind === 'NextValue';
}

function pick(fields: readonly Field[], paths: readonly Path[]): Field[] {
  return fields.flatMap((field, position) => {
    const inner = paths.filter(([first]) => first === position).map((path) => path.slice(1));
    if (inner.length === 0) return [];
    if (field.type.kind !== 'ROW' || inner.some((path) => path.length === 0)) return field;
    return { ...field, type: { kind: 'ROW' as const, fields: pick(field.type.fields, inner) } };
  });
}
