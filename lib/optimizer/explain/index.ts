import type { BoundStatement } from '../../../codegen/ir/statement.js';
import type { ActualRows, PlanDescription } from './description.js';
import { describeStatement } from './statement.js';

export type { ActualRows, PlanDescription } from './description.js';

/** A statement's plan as plain data. */
export function describePlan(statement: BoundStatement, actualRows?: ActualRows): PlanDescription {
  return describeStatement(statement, actualRows);
}

/**
 * A statement's plan as text, a line for each operator. Rows flow upwards.
 *
 * @example
 * Hash join #1 (inner) on o.customerId = c.id  [rows 1,500]
 * ├─ probe: Scan orders AS o  [rows 150,000]
 * └─ build: Restrict c.city = 'Oslo'  [rows 150]
 *    └─ Scan customers AS c  [rows 15,000]
 */
export function explain(statement: BoundStatement, actualRows?: ActualRows): string {
  const lines: string[] = [];
  const print = (node: PlanDescription, lead: string, indent: string): void => {
    lines.push(lead + lineOf(node));
    node.children.forEach((child, i) => {
      const last = i === node.children.length - 1;
      print(child, indent + (last ? '└─ ' : '├─ '), indent + (last ? '   ' : '│  '));
    });
  };
  print(describePlan(statement, actualRows), '', '');
  return lines.join('\n');
}

function lineOf({ role, operator, detail, estimatedRows, actualRows }: PlanDescription): string {
  const counts: string[] = [];
  if (estimatedRows !== undefined) counts.push(`rows ${formatCount(estimatedRows)}`);
  if (actualRows !== undefined) counts.push(`actual ${formatCount(actualRows)}`);
  const title = [role && `${role}:`, operator, detail].filter(Boolean).join(' ');
  return counts.length === 0 ? title : `${title}  [${counts.join(', ')}]`;
}

function formatCount(count: number): string {
  return count >= 1e15 ? count.toExponential(1) : String(count).replace(/\B(?=(\d{3})+$)/g, ',');
}
