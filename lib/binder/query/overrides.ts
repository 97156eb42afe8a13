// `--DERBY-PROPERTIES`, checked here and obeyed by the optimizer.
import { conjunctsOf } from '../../../codegen/ir/build.js';
import { freeReferences, outputColumns } from '../../../codegen/ir/columns.js';
import type { Column, Compare, Expr } from '../../../codegen/ir/expression.js';
import type { Overrides, Plan } from '../../../codegen/ir/plan.js';
import type { Property, Span, TableReference } from '../../../grammar/index.js';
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
  const property = 'properties' in reference && reference.properties.find(({ key }) => key === 'joinStrategy');
  return property ? STRATEGIES.get(property.value.toUpperCase()) : undefined;
}

/**
 * A table can be hashed only if an equality ties one of its columns, in the index that is forced on it, to another table.
 * `conditions` are those that
 * filter the rows of `plan`. A subquery is not checked, since it may be joined to its outer query.
 */
export function checkHashJoins(plan: Plan, span: Span, conditions: readonly Expr[] = []): void {
  if (plan.kind === 'Scan' && plan.overrides?.joinStrategy === 'hash') {
    const columns = new Set<Column | undefined>(outputColumns(plan));
    const { index } = plan.overrides;
    const fields = typeof index === 'number' ? plan.table.indexes[index].columns : undefined;
    const keys = plan.columns.filter(({ field }) => fields?.includes(field) ?? true).map(({ column }) => column);
    const ties = (own: Expr, other: Expr): boolean => {
      const used = [...freeReferences(other).values()];
      return (
        keys.some((key) => key === columnOf(own)) && used.length > 0 && !used.some((column) => columns.has(column))
      );
    };
    const hasKey = conditions
      .flatMap(conjunctsOf)
      .flatMap(equalitiesIn)
      .some(({ left, right }) => ties(left, right) || ties(right, left));
    if (!hasKey) throw errors.hashJoinImpossible(plan.span ?? span);
  } else if (plan.kind === 'Join') {
    const below = plan.on ? [...conditions, plan.on] : conditions;
    checkHashJoins(plan.left, span, plan.type === 'left' ? conditions : below);
    checkHashJoins(plan.right, span, below);
  } else if ('input' in plan && (plan.kind !== 'Aggregate' || conditions.length === 0)) {
    checkHashJoins(plan.input, span, plan.kind === 'Restrict' ? [...conditions, plan.predicate] : conditions);
  }
}

/** The test, if it says that two values are equal. */
function equalitiesIn(test: Expr): Compare[] {
  const [inner, operator] = test.kind === 'Not' ? [test.operand, '<>'] : [test, '='];
  return inner.kind === 'Compare' && inner.operator === operator ? [inner] : [];
}

function columnOf(expr: Expr): Column | undefined {
  if (expr.kind === 'Cast' && expr.mode === 'implicit') return columnOf(expr.operand);
  return expr.kind === 'ColumnRef' ? expr.column : undefined;
}
