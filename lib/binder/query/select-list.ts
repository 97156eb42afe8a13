// The select list: stars expanded, and a name and a key for every item.
import type { Expr } from '../../../codegen/ir/expression.js';
import type { AllColumns, Identifier, SelectExpression, SelectItem, Span } from '../../../grammar/index.js';
import type { Field, SqlType } from '../../../runtime/values/types.js';
import type { BindContext } from '../context.js';
import { bindExpression } from '../expressions/index.js';
import { levelsOf, type Range, type RangeColumn, type Scope } from '../scope.js';
import type { Term } from './block.js';
import { valueOf } from './columns.js';
import { noColumns, starWithoutFrom, tableNotInFrom, unnamedResult } from './errors/index.js';
import { termOf } from './group-by.js';
import { fieldNamed, type Found, lookUp, onlyColumn, rangesNamed } from './lookup.js';
import { type Label, positionLabel } from './relations.js';

export type ResultItem = Label & Readonly<{ term: Term }>;

export function expandItems(items: readonly SelectItem[], scope: Scope): ResultItem[] {
  const results: ResultItem[] = [];
  for (const item of items) {
    const { span } = item;
    if (item.kind === 'SelectExpression') {
      const term = termOf(item.expression, scope);
      results.push({ ...labelOf(item, term, results.length), term });
      continue;
    }
    for (const found of expandStar(item, scope))
      results.push({ ...columnLabel(found, results.length, span), term: { found } });
  }
  if (results.length === 0) throw noColumns(items[0].span);
  return results;
}

function labelOf({ alias, expression, span }: SelectExpression, { found }: Term, index: number): Label {
  if (alias) return { name: alias.name, key: alias.spelling, unnamed: false, span };
  if (expression.kind === 'FieldAccess') {
    return { name: expression.field.name, key: expression.field.spelling, unnamed: false, span };
  }
  return found ? columnLabel(found, index, span) : positionLabel(index, span);
}

function columnLabel(found: Found, index: number, span: Span): Label {
  const { unnamed, inferred } = found.column;
  if (unnamed && found.fields.length === 0) return positionLabel(index, span);
  const { name, key } = fieldReached(found);
  return { name, key, unnamed: false, inferred, span };
}

/** A field that does not exist is reported when the item is bound. */
function fieldReached({ column, fields }: Found): Omit<Field, 'nullable'> {
  return fields.reduce<Omit<Field, 'nullable'>>(
    (outer, field) => (outer.type.kind === 'ROW' && outer.type.fields[fieldNamed(outer.type, field)]) || outer,
    { name: column.name, key: column.key, type: column.value.type },
  );
}

function expandStar({ table, span }: AllColumns, scope: Scope): Found[] {
  if (!table) {
    if (scope.ranges.length === 0) throw starWithoutFrom(span);
    requireDistinctNames(scope.ranges, scope, span);
    return visible(scope.columns, scope);
  }
  for (const level of levelsOf(scope)) {
    const ranges = rangesNamed(level, table.schema?.name, table.name.name, true);
    if (ranges.length === 0) continue;
    requireDistinctNames(ranges, level, span);
    return visible(
      ranges.flatMap((range) => range.columns),
      level,
    );
  }
  // `address.*` gives the fields of a ROW.
  const parts = table.schema ? [table.schema, table.name] : [table.name];
  const row = lookUp({ kind: 'ColumnReference', parts, span }, scope);
  const type = row && fieldReached(row).type;
  if (!row || type?.kind !== 'ROW') throw tableNotInFrom(table, scope);
  return type.fields.map(({ name, key }) => {
    const field: Identifier = { kind: 'Identifier', name, spelling: key, quoted: true, span };
    return { ...row, fields: [...row.fields, field] };
  });
}

function visible(columns: readonly RangeColumn[], level: Scope): Found[] {
  return columns.filter(({ hidden }) => !hidden).map((column) => ({ column, level, fields: [] }));
}

/** Derby expands a star into qualified names, which must then be unambiguous. */
function requireDistinctNames(ranges: readonly Range[], scope: Scope, span: Span): void {
  if (scope.context.dialect !== 'derby') return;
  for (const range of ranges) {
    const namesakes = ranges.filter(({ name, schema }) => name === range.name && schema === range.schema);
    const columns = namesakes.flatMap((namesake) => namesake.columns.filter((column) => !column.hidden));
    const seen = new Set<string>();
    for (const { name } of columns) if (seen.size === seen.add(name).size) onlyColumn(columns, { name, span }, scope);
  }
}

/** `scope` sees the same names as the one in which the item was expanded. */
export function bindItem(
  { term, span }: Pick<ResultItem, 'term' | 'span'>,
  scope: Scope,
  expectedType?: SqlType,
): Expr {
  if (!term.found) return bindExpression(term.syntax, scope, expectedType);
  const { found } = term;
  return valueOf(found.level.ranges === scope.ranges ? { ...found, level: scope } : found, scope, span);
}

/** The items of RETURNING. */
export function bindResultColumns(items: readonly SelectItem[], scope: Scope): (Label & Readonly<{ value: Expr }>)[] {
  const results = expandItems(items, scope).map((item) => ({ ...item, value: bindItem(item, scope) }));
  warnOfUnnamed(results, scope.context);
  return withUniqueKeys(results);
}

export function warnOfUnnamed(columns: readonly Label[], { warnings }: BindContext): void {
  for (const { unnamed, key, span } of columns) if (unnamed) warnings.push(unnamedResult(key, span));
}

/** The first column with a key keeps it, and the others get a suffix. */
export function withUniqueKeys<Column extends Label>(columns: readonly Column[]): Column[] {
  const taken = new Set(columns.map(({ key }) => key));
  const nextSuffix = new Map<string, number>();
  return columns.map((column) => {
    let suffix = nextSuffix.get(column.key);
    if (suffix !== undefined) while (taken.has(`${column.key}_${suffix}`)) suffix++;
    nextSuffix.set(column.key, (suffix ?? 1) + 1);
    return suffix === undefined ? column : { ...column, key: `${column.key}_${suffix}` };
  });
}
