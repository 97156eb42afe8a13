import { ref } from '../../../codegen/ir/build.js';
import type { Expr } from '../../../codegen/ir/expression.js';
import type { Plan, Scan, ScanColumn } from '../../../codegen/ir/plan.js';
import { mapExpressions, mapOperands } from '../../../codegen/ir/traverse.js';
import type { Ids } from '../../ids.js';
import { addTo } from '../lists.js';
import { bottomUp, nodesOf } from '../walk.js';

type Read = Readonly<{ scanned: number; read: ScanColumn }>;

/**
 * A field of a scanned ROW column is read in place, so that the rest of the row is neither converted nor checked.
 *
 *   before: Restrict(address.city = 'Oslo', Scan(address))
 *   after:  Restrict(city = 'Oslo', Scan(city = address.city))
 */
export function readNestedFields(root: Plan, ids: Ids): Plan {
  const scans = nodesOf(root).filter((node): node is Scan => node.kind === 'Scan');
  const rows = scans.flatMap((scan) => scan.columns).filter(({ column }) => column.type.kind === 'ROW');
  if (rows.length === 0) return root;
  const reads = new Map<number, Read>(rows.map((read) => [read.column.id, { scanned: read.column.id, read }]));
  const added = new Map<number, ScanColumn[]>();

  const visit = (original: Expr): Expr => {
    const expr = mapOperands(original, visit);
    if (expr.kind !== 'FieldRef' || expr.operand.kind !== 'ColumnRef' || expr.operand.type.kind !== 'ROW') return expr;
    const parent = reads.get(expr.operand.column.id);
    if (!parent) return expr;
    const path = [...(parent.read.path ?? []), expr.field];
    let read = added.get(parent.scanned)?.find((other) => other.path?.join() === path.join());
    if (!read) {
      const { name, type, nullable } = expr.operand.type.fields[expr.field];
      const column = ids.columnFor(name, { type, nullable: nullable || parent.read.column.nullable });
      read = { column, field: parent.read.field, path };
      addTo(added, parent.scanned, read);
      reads.set(column.id, { scanned: parent.scanned, read });
    }
    return ref(read.column, expr.nullable);
  };
  const rewritten = bottomUp(root, (node) => mapExpressions(node, visit));
  return bottomUp(rewritten, (node) => {
    if (node.kind !== 'Scan') return node;
    return { ...node, columns: node.columns.flatMap((read) => [read, ...(added.get(read.column.id) ?? [])]) };
  });
}
