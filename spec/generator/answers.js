// Compares the answers to a generated statement. An answer is `{ rows }` or `{ sqlState, message }`.
import { SqlError } from 'furlong';

/** The rows that `work` gives, or its SqlError. Any other error is a crash, and is left to fail the run. */
export function answerOf(work) {
  try {
    return { rows: work() };
  } catch (error) {
    if (!(error instanceof SqlError)) throw error;
    return { sqlState: error.sqlState, message: error.message };
  }
}

const withoutZeros = (text) => (text.includes('.') ? text.replace(/\.?0*$/, '') : text);

/** One spelling for a value, whichever engine gave it. */
function spelling(value, family) {
  if (value === null) return null;
  const text = String(value);
  if (family === 'text') return text.trimEnd();
  if (family === 'float') return String(Number(text));
  if (family === 'bool') return text[0];
  return withoutZeros(family === 'stamp' ? text.replace('T', ' ').replace('Z', '') : text);
}

/** The rows as lines of text: first in the order that the statement fixes, then all of them in any order. */
function linesOf({ families, orderedBy, isCut }, rows) {
  const spelled = rows.map((row) => row.map((value, i) => spelling(value, families[i])));
  const keys = orderedBy.length > 0 ? spelled.map((row) => `key ${JSON.stringify(orderedBy.map((i) => row[i]))}`) : [];
  return isCut ? keys : [...keys, ...spelled.map((row) => JSON.stringify(row)).sort()];
}

/** How two answers differ, or undefined if they are the same. */
export function differenceOf(statement, actual, expected) {
  const outline = ({ rows, sqlState, message }) => (rows ? `${rows.length} rows` : `${sqlState} (${message})`);
  const summary = `${outline(actual)} against ${outline(expected)}`;
  if (!actual.rows || !expected.rows) return actual.sqlState === expected.sqlState ? undefined : summary;
  const [got, wanted] = [actual, expected].map(({ rows }) => linesOf(statement, rows));
  const first = (got.length < wanted.length ? wanted : got).findIndex((_, i) => got[i] !== wanted[i]);
  return first < 0 ? undefined : `${summary}: ${got[first] ?? 'no row'} in place of ${wanted[first] ?? 'no row'}`;
}

/** Whether a number grew too large. Which operations a plan performs, and so whether that happens, is left open. */
export function overflowed({ sqlState }) {
  return sqlState === '22003';
}

export function describeStatement({ sql, params }) {
  return Object.keys(params).length > 0 ? `${sql}\nwith ${JSON.stringify(params)}` : sql;
}
