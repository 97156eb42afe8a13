import { formatJson } from './json.js';
import { compareBinary, compareText, trimBlanks } from './text.js';
import { compareTimestamps } from './timestamps.js';
import { isBinary, isPadded, isText } from './type-facts.js';
import type { SqlType, Value } from './types.js';

/** Orders two values that are not NULL: negative, zero or positive. */
export type Comparator = (a: Value, b: Value) => number;

/** For numbers, dates, times and booleans. */
export function comparePlain(a: Value, b: Value): number {
  return a === b ? 0 : (a as number) < (b as number) ? -1 : 1;
}

/** Compares item by item, with NULLs last and equal to each other. A list comes before those that extend it. */
function listComparator(comparatorAt: (position: number) => Comparator): Comparator {
  return (left, right) => {
    const [a, b] = [left, right] as (readonly Value[])[];
    for (let i = 0; i < a.length && i < b.length; i++) {
      const hasNull = a[i] === null || b[i] === null;
      const order = hasNull ? Number(a[i] === null) - Number(b[i] === null) : comparatorAt(i)(a[i], b[i]);
      if (order !== 0) return order;
    }
    return a.length - b.length;
  };
}

/**
 * With mixed lengths Derby's comparison is no order, since X'01' < X'0100' < X'0120' = X'01'. An index needs one, so
 * this has the same equality but sorts a value as if it had no trailing blanks.
 */
function compareVarbinary(a: string, b: string): number {
  return compareBinary(trimBlanks(a), trimBlanks(b));
}

export function comparatorOf(type: SqlType): Comparator {
  if (isBinary(type)) return (isPadded(type) ? compareBinary : compareVarbinary) as Comparator;
  if (isText(type) || type.kind === 'XML') return compareText as Comparator;
  if (type.kind === 'TIMESTAMP') return compareTimestamps as Comparator;
  if (type.kind === 'JSON') return (a, b) => compareText(formatJson(a), formatJson(b));
  if (type.kind === 'ROW') {
    const fields = type.fields.map((field) => comparatorOf(field.type));
    return listComparator((position) => fields[position]);
  }
  if (type.kind !== 'ARRAY') return comparePlain;
  const element = comparatorOf(type.element);
  return listComparator(() => element);
}

/** The values of an IN list, NULL among them. Strings lose their trailing blanks. */
export function valueSet(values: readonly Value[]): ReadonlySet<Value> {
  const set = new Set<Value>();
  for (const value of values) set.add(typeof value === 'string' ? trimBlanks(value) : value);
  return set;
}

/** `value IN (values)`, in three-valued logic. */
export function isAmong(value: Value, values: readonly Value[], compare: Comparator): boolean | null {
  let result: false | null = false;
  for (const item of values) {
    if (item === null || value === null) result = null;
    else if (compare(value, item) === 0) return true;
  }
  return result;
}
