// `--DERBY-PROPERTIES`, checked here and obeyed by the optimizer.
import { conjunctsOf } from '../../../codegen/ir/build.js';
import { outputColumns } from '../../../codegen/ir/columns.js';
import type { Column, Expr } from '../../../codegen/ir/expression.js';
import type { Overrides, Plan } from '../../../codegen/ir/plan.js';
import type { Property, Select, TableReference } from '../../../grammar/index.js';
import type { Table } from '../../catalog/index.js';
import * as errors from './errors/index.js';

const STRATEGIES = new Map<string, Overrides['joinStrategy']>([
  ['HASH', 'hash'],
  ['NESTEDLOOP', 'nestedLoop'],
]);

/** Derby's tuning knobs, which have nothing to tune here. Each has the SQLSTATE for a value out of its range. */
const KNOBS = new Map([
  ['hashInitialCapacity', { pattern: /^[+-]?\d+$/, most: Infinity, sqlState: '42Y59' }],
  ['hashLoadFactor', { pattern: /^[+-]?(\d+\.?\d*|\.\d+)(E[+-]?\d+)?$/, most: 1, sqlState: '42Y60' }],
  ['hashMaxCapacity', { pattern: /^[+-]?\d+$/, most: Infinity, sqlState: '42Y61' }],
  ['bulkFetch', { pattern: /^[+-]?\d+$/, most: Infinity, sqlState: '42Y64' }],
]);

/** The properties directly after FROM. */
export function fixesJoinOrder(properties: readonly Property[]): true | undefined {
  let isFixed: true | undefined;
  for (const property of properties) {
    const value = property.value.toUpperCase();
    if (property.key === 'joinOrder') {
      if (value !== 'FIXED' && value !== 'UNFIXED') throw errors.invalidOverrideValue('42X17', property);
      if (value === 'FIXED') isFixed = true;
    } else if (property.key !== 'useStatistics') throw errors.unknownFromOverride(property);
    else if (value !== 'TRUE' && value !== 'FALSE') throw errors.invalidOverrideValue('42X64', property);
  }
  return isFixed;
}

/** The properties after a table, or without `table`, after a view or a subquery. */
export function bindOverrides(properties: readonly Property[], table?: Table): Overrides | undefined {
  if (properties.length === 0) return undefined;
  let index: Overrides['index'];
  let joinStrategy: Overrides['joinStrategy'];
  for (const property of properties) {
    const { key, value } = property;
    const knob = table || key !== 'bulkFetch' ? KNOBS.get(key) : undefined;
    if (key === 'joinStrategy') {
      joinStrategy = STRATEGIES.get(value.toUpperCase());
      if (!joinStrategy) throw errors.invalidOverrideValue('42Y56', property);
    } else if (table && (key === 'index' || key === 'constraint')) {
      if (index !== undefined) throw errors.indexAndConstraint(property.span);
      index = indexNamed(property, table);
    } else if (!knob) throw errors.unknownTableOverride(property);
    else if (!knob.pattern.test(value)) throw errors.invalidOverrideValue('42Y58', property);
    else if (Number(value) <= 0 || Number(value) > knob.most)
      throw errors.invalidOverrideValue(knob.sqlState, property);
  }
  return { index, joinStrategy };
}

function indexNamed(property: Property, table: Table): number | null {
  const { key, value } = property;
  if (value.toUpperCase() === 'NULL') return null;
  const names = table.indexes.map(({ name, constraint }) =>
    key === 'constraint' ? constraint : constraint ? undefined : name,
  );
  if (!names.includes(value)) throw errors.overriddenIndexNotFound(property, table, names);
  return names.indexOf(value);
}

export function strategyOf(reference: TableReference): Overrides['joinStrategy'] {
  const property = strategyProperty(reference);
  return property && STRATEGIES.get(property.value.toUpperCase());
}

function strategyProperty(reference: TableReference): Property | undefined {
  return 'properties' in reference ? reference.properties.find(({ key }) => key === 'joinStrategy') : undefined;
}

/** A table can be hashed only if an equality ties one of its columns to something else. */
export function checkHashJoins({ from }: Select, plan: Plan, where: Expr | undefined): void {
  const hashed = from.flatMap(tablesOf).find((reference) => strategyOf(reference) === 'hash');
  if (!hashed) return;
  const sides: Plan[] = plan.kind === 'Scan' ? [plan] : [];
  const conditions = [...conjunctsOf(where)];
  const pending = [plan];
  for (let node = pending.pop(); node; node = pending.pop()) {
    if (node.kind !== 'Join') continue;
    if (node.strategy === 'hash') sides.push(node.right);
    conditions.push(...conjunctsOf(node.on));
    pending.push(node.left, node.right);
  }
  for (const side of sides) {
    const columns = new Set<Column | undefined>(outputColumns(side));
    const isKey = (condition: Expr): boolean =>
      condition.kind === 'Compare' &&
      condition.operator === '=' &&
      columns.has(columnOf(condition.left)) !== columns.has(columnOf(condition.right));
    if (!conditions.some(isKey)) throw errors.hashJoinImpossible((strategyProperty(hashed) ?? hashed).span);
  }
}

function tablesOf(reference: TableReference): TableReference[] {
  return reference.kind === 'Join' ? [...tablesOf(reference.left), ...tablesOf(reference.right)] : [reference];
}

function columnOf(expr: Expr): Column | undefined {
  if (expr.kind === 'Cast' && expr.mode === 'implicit') return columnOf(expr.operand);
  return expr.kind === 'ColumnRef' ? expr.column : undefined;
}
