import { type CompileError, fault, type Span } from '../../../grammar/index.js';
import { typeName } from '../../../runtime/values/type-facts.js';
import type { SqlType } from '../../../runtime/values/types.js';
import { didYouMean } from '../suggest.js';

/** What to write in place of functions that other databases have. */
const ALTERNATIVES: ReadonlyMap<string, string> = new Map([
  ['AGE', 'TIMESTAMPDIFF(SQL_TSI_YEAR, from, to)'],
  ['ARRAY_APPEND', 'array || element'],
  ['GROUP_CONCAT', "STRING_AGG(value, ',')"],
  ['IIF', 'CASE WHEN ... THEN ... ELSE ... END'],
  ['INSTR', 'STRPOS(text, part)'],
  ['JSON_EXTRACT', "json -> 'key', or ->> for text"],
  ['JSON_GROUP_ARRAY', 'JSON_AGG(value)'],
  ['JSON_OBJECT', "JSON_BUILD_OBJECT('key', value)"],
  ['ROW_TO_JSON', 'TO_JSON(row)'],
  ['STRFTIME', "TO_CHAR(value, 'YYYY-MM-DD')"],
  ['UNNEST', 'UNNEST(array) in the FROM list'],
]);

export function unpairedKey(name: string, span: Span): CompileError {
  return fault('42605', span, `${name} needs a value after each key.`);
}

export function functionNotFound(name: string, known: Iterable<string>, span: Span): CompileError {
  const alternative = ALTERNATIVES.get(name);
  const hint = alternative ? ` Write ${alternative}.` : didYouMean(name, known);
  return fault('42Y03', span, `No function is named '${name}'.${hint}`);
}

export function argumentCount(
  sqlState: string,
  name: string,
  [least, most]: readonly [number, number],
  span: Span,
): CompileError {
  const count = least === most ? `${least}` : most === Infinity ? `at least ${least}` : `${least} to ${most}`;
  return fault(sqlState, span, `${name} takes ${count} argument${most === 1 ? '' : 's'}.`);
}

/** Derby's code depends on the function. */
export function argumentType(sqlState: string, name: string, wanted: string, type: SqlType, span: Span): CompileError {
  return fault(sqlState, span, `${name} needs ${wanted} here, not ${typeName(type)}.`);
}

export function misplacedClause(name: string, clause: string, span: Span): CompileError {
  return fault('42X01', span, `${name} does not take ${clause}.`);
}

export function missingClause(name: string, clause: string, span: Span): CompileError {
  return fault('42X01', span, `${name} needs ${clause}.`);
}

export function badLength(name: string, most: number, span: Span): CompileError {
  return fault('42611', span, `The length for ${name} must be a number from 1 to ${most}.`);
}

export function unknownUnit(name: string, unit: string, known: Iterable<string>, span: Span): CompileError {
  return fault('42X01', span, `${name} does not know '${unit}'.${didYouMean(unit, known)}`);
}
