import type { Expr } from '../../../codegen/ir/expression.js';
import type { AccessPath, Scan } from '../../../codegen/ir/plan.js';
import { printExpression } from './expression.js';
import { aliasOf, spelling, type Labels } from './labels.js';

export function printScan(scan: Scan, labels: Labels): string {
  const alias = aliasOf(scan);
  const parts = [scan.table.label, alias && `AS ${alias}`, scan.access && printAccess(scan, scan.access, labels)];
  const overrides = printOverrides(scan);
  if (overrides.length > 0) parts.push(`(override ${overrides.join(', ')})`);
  return parts.filter(Boolean).join(' ');
}

function indexName({ table }: Scan, index: number): string {
  const { name, constraint } = table.indexes[index];
  return spelling(constraint ?? name);
}

function printOverrides(scan: Scan): string[] {
  const { index, joinStrategy } = scan.overrides ?? {};
  const overrides = index === undefined ? [] : [`index=${index === null ? 'NULL' : indexName(scan, index)}`];
  return joinStrategy ? [...overrides, `joinStrategy=${joinStrategy.toUpperCase()}`] : overrides;
}

function printAccess(scan: Scan, access: AccessPath, labels: Labels): string {
  const names = scan.table.indexes[access.index].columns.map((field) => scan.table.columns[field].key);
  const using = `using index ${indexName(scan, access.index)}`;
  if (access.kind === 'joinKeys') {
    return `${using} (${names.slice(0, access.keys.length).join(', ')} from ${labels.join(access.join)}, if it has few keys)`;
  }
  const print = (value: Expr): string => printExpression(value, labels);
  const conditions = access.prefix.map((value, i) => `${names[i]} = ${print(value)}`);
  const next = names[access.prefix.length];
  if (access.kind === 'list') conditions.push(`${next} IN ${print(access.list)}`);
  if (access.kind === 'range') {
    const { lower, upper } = access;
    if (lower) conditions.push(`${next} ${lower.inclusive ? '>=' : '>'} ${print(lower.value)}`);
    if (upper) conditions.push(`${next} ${upper.inclusive ? '<=' : '<'} ${print(upper.value)}`);
  }
  const reverse = access.kind === 'range' && access.reverse ? ' in reverse' : '';
  return `${using} (${conditions.join(' AND ') || 'all rows in order'})${reverse}`;
}
