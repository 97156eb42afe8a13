import { inspect } from 'node:util';

// Engines add doubles in different orders, and SQLite and AlaSQL hold decimals as doubles.
const RELATIVE_TOLERANCE = 1e-9;
const ABSOLUTE_TOLERANCE = 1e-6;

/** Says where two results first differ, or gives undefined if they agree. */
export function findDifference(actual, expected) {
  if (actual.length !== expected.length) return `${actual.length} rows instead of ${expected.length}`;
  const at = expected.findIndex((row, i) => !isSameRow(actual[i], row));
  if (at < 0) return undefined;
  const show = (row) => inspect(row, { breakLength: Infinity, compact: true });
  return `row ${at + 1} is ${show(actual[at])} instead of ${show(expected[at])}`;
}

function isSameRow(actual, expected) {
  return actual.length === expected.length && expected.every((value, i) => isSameValue(actual[i], value));
}

function isSameValue(a, b) {
  if (typeof a !== 'number' || typeof b !== 'number' || (Number.isInteger(a) && Number.isInteger(b))) return a === b;
  return Math.abs(a - b) <= Math.max(ABSOLUTE_TOLERANCE, RELATIVE_TOLERANCE * Math.abs(b));
}
