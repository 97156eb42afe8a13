import { constant } from '../../../codegen/ir/build.js';
import type { ColumnRef, Expr, InList, Like } from '../../../codegen/ir/expression.js';
import type { RangeBound, Scan } from '../../../codegen/ir/plan.js';
import { hasSubquery, isVolatile } from '../../../codegen/ir/stability.js';
import { foldConstant } from '../../../codegen/expressions/index.js';
import { UNLIMITED_LENGTH, type SqlType } from '../../../runtime/values/index.js';
import { orient } from '../analysis/comparisons.js';
import { columnIds, fieldsOf, usesAny, usesNoColumn } from '../analysis/references.js';
import { isSafe } from '../analysis/safety.js';

/** A value that an index can search for, and the conjunct that it came from. */
export type Searched<T> = T & Readonly<{ conjunct: Expr }>;

/** What conjuncts say about one column of a table. */
export interface Restriction {
  readonly column: ColumnRef;
  equal?: Searched<{ value: Expr }>;
  list?: Searched<{ value: Expr }>;
  lower?: Searched<RangeBound>;
  upper?: Searched<RangeBound>;
}

/** Derby's `<` is not transitive for binary strings of varying length, so no index can follow it. */
export function isIndexedInOrder({ kind }: SqlType): boolean {
  return kind !== 'VARBINARY' && kind !== 'LONG VARBINARY';
}

/** The restrictions on a scan, by the number of the table's column. */
export function restrictionsOf(scan: Scan, conjuncts: readonly Expr[]): Map<number, Restriction> {
  const fields = fieldsOf(scan);
  const own = columnIds(scan);
  const restrictions = new Map<number, Restriction>();
  const restrictionOf = (column: Expr): Restriction | undefined => {
    const field = column.kind === 'ColumnRef' ? fields.get(column.column.id) : undefined;
    if (field === undefined || column.kind !== 'ColumnRef') return undefined;
    if (!restrictions.has(field)) restrictions.set(field, { column });
    return restrictions.get(field);
  };

  // A value is computed before the scan. If it can fail, only tests that the index makes too may come before it.
  let isUnguarded = true;
  const isKnownEarly = (value: Expr): boolean =>
    !usesAny(value, own) &&
    !isVolatile(value) &&
    (isUnguarded || isSafe(value)) &&
    (!hasSubquery(value) || usesNoColumn(value));

  const note = (conjunct: Expr): void => {
    const comparison = orient(
      conjunct,
      (subject, other) => subject.kind === 'ColumnRef' && usesAny(subject, own) && isKnownEarly(other),
    );
    const subject = comparison?.subject ?? ('operand' in conjunct ? conjunct.operand : undefined);
    const restriction = subject && restrictionOf(subject);
    if (!restriction) return;
    if (comparison) {
      const { operator, other: value } = comparison;
      if (operator === '=') restriction.equal ??= { value, conjunct };
      if (!isIndexedInOrder(restriction.column.type)) return;
      if (operator === '>' || operator === '>=')
        restriction.lower ??= { value, inclusive: operator === '>=', conjunct };
      if (operator === '<' || operator === '<=')
        restriction.upper ??= { value, inclusive: operator === '<=', conjunct };
    } else if (conjunct.kind === 'InList' && conjunct.items.every(isKnownEarly)) {
      restriction.list ??= { value: arrayOfItems(conjunct), conjunct };
    } else if (conjunct.kind === 'InArray' && isKnownEarly(conjunct.array)) {
      restriction.list ??= { value: conjunct.array, conjunct };
    } else if (
      conjunct.kind === 'Like' &&
      isKnownEarly(conjunct.pattern) &&
      (!conjunct.escape || isKnownEarly(conjunct.escape))
    ) {
      restriction.lower ??= likeBound(conjunct, 'textBeforeMatches');
      restriction.upper ??= likeBound(conjunct, 'textAfterMatches');
    }
  };
  const isIndexed = (field: number): boolean => scan.table.indexes.some(({ columns }) => columns.includes(field));
  for (const conjunct of conjuncts) {
    note(conjunct);
    isUnguarded &&= [...restrictions].some(
      ([field, { equal, lower, upper }]) =>
        isIndexed(field) && [equal, lower, upper].some((used) => used?.conjunct === conjunct),
    );
  }
  return restrictions;
}

function arrayOfItems({ operand, items }: InList): Expr {
  const type: SqlType = { kind: 'ARRAY', element: operand.type, nullableElements: true };
  const values = items.flatMap((item) => (item.kind === 'Constant' ? [item.value] : []));
  return values.length === items.length
    ? constant(values, type)
    : { kind: 'Construct', type, nullable: false, elements: items };
}

/** A bound that holds for every text that matches, if the pattern has a fixed start or may turn out to. */
function likeBound(
  like: Like,
  implementation: 'textBeforeMatches' | 'textAfterMatches',
): Searched<RangeBound> | undefined {
  const { pattern, escape } = like;
  const value = foldConstant({
    kind: 'Call',
    type: { kind: 'VARCHAR', length: UNLIMITED_LENGTH },
    nullable: true,
    implementation,
    args: escape ? [pattern, escape] : [pattern],
    strict: true,
    stability: 'pure',
  });
  if (like.ignoreCase || (value.kind === 'Constant' && value.value === null)) return undefined;
  return { value, inclusive: true, openIfNull: value.kind !== 'Constant', conjunct: like };
}
