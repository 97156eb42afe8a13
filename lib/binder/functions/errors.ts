import { CompileError, type Span } from '../../../grammar/index.js';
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
  return new CompileError({ sqlState: '42605', message: `${name} needs a value after each key.`, span });
}

export function functionNotFound(name: string, known: Iterable<string>, span: Span): CompileError {
  const alternative = ALTERNATIVES.get(name);
  const hint = alternative ? ` Write ${alternative}.` : didYouMean(name, known);
  return new CompileError({ sqlState: '42Y03', message: `No function is named '${name}'.${hint}`, span });
}

export function argumentCount(
  sqlState: string,
  name: string,
  [least, most]: readonly [number, number],
  span: Span,
): CompileError {
  const count = least === most ? `${least}` : most === Infinity ? `at least ${least}` : `${least} to ${most}`;
  return new CompileError({ sqlState, message: `${name} takes ${count} argument${most === 1 ? '' : 's'}.`, span });
}

/** Derby's code depends on the function. */
export function argumentType(sqlState: string, name: string, wanted: string, type: SqlType, span: Span): CompileError {
  return new CompileError({ sqlState, message: `${name} needs ${wanted} here, not ${typeName(type)}.`, span });
}

export function misplacedClause(name: string, clause: string, span: Span): CompileError {
  return new CompileError({ sqlState: '42X01', message: `${name} does not take ${clause}.`, span });
}

export function missingClause(name: string, clause: string, span: Span): CompileError {
  return new CompileError({ sqlState: '42X01', message: `${name} needs ${clause}.`, span });
}

export function badLength(name: string, most: number, span: Span): CompileError {
  return new CompileError({
    sqlState: '42611',
    message: `The length for ${name} must be a number from 1 to ${most}.`,
    span,
  });
}

export function unknownUnit(name: string, unit: string, known: Iterable<string>, span: Span): CompileError {
  return new CompileError({
    sqlState: '42X01',
    message: `${name} does not know '${unit}'.${didYouMean(unit, known)}`,
    span,
  });
}
