import { CompileError } from './compile-error.js';
import { MAX_DEPTH, MAX_NAME_LENGTH } from './limits.js';
import type { Span } from './syntax/index.js';

function fault(sqlState: string, message: string, { start, end }: Span): CompileError {
  return new CompileError({ sqlState, message, span: { start, end } });
}

/** Shortens text from the statement for use in a message. */
export function excerpt(text: string): string {
  return text.length > 40 ? `${text.slice(0, 37)}...` : text;
}

export function syntaxError(problem: string, span: Span): CompileError {
  return fault('42X01', `Syntax error: ${problem}.`, span);
}

const CHARACTER_HINTS = [
  ['`“”‘’', ` Write names in "double quotes" and strings in 'single quotes'.`],
  ['$', ' A parameter is written ? or :name.'],
  ['^', ' Write POWER(x, y).'],
];

export function unexpectedCharacter(character: string, span: Span): CompileError {
  const code = (character.codePointAt(0) ?? 0).toString(16).toUpperCase().padStart(4, '0');
  const shown = /[\p{C}\p{Z}]/u.test(character) ? `U+${code}` : `${character} (U+${code})`;
  const hint = CHARACTER_HINTS.find(([characters]) => characters.includes(character))?.[1] ?? '';
  return fault('42X02', `The character ${shown} can only stand in quotes or a comment.${hint}`, span);
}

export function unclosedComment(span: Span): CompileError {
  return fault('42X02', 'This comment has no closing */.', span);
}

/** `sqlState` is what Derby gives when it meets the feature. */
export function notInDerby(feature: string, span: Span, sqlState = '42X01'): CompileError {
  return fault(sqlState, `The Derby dialect does not have ${feature}. The default dialect does.`, span);
}

export function unsupported(feature: string, span: Span): CompileError {
  return fault('0A000', `Furlong does not support ${feature}.`, span);
}

export function needsJava(feature: string, span: Span): CompileError {
  return unsupported(
    `${feature}, which need a Java virtual machine. Routines are written in LANGUAGE JAVASCRIPT`,
    span,
  );
}

export function needsUsers(feature: string, span: Span): CompileError {
  return unsupported(`${feature}, since a database has only one user`, span);
}

export function notEnforced(span: Span): CompileError {
  return unsupported('constraints that are NOT ENFORCED', span);
}

export function missingValue(found: string, span: Span): CompileError {
  return fault('42X80', `VALUES needs a value here, but found ${found}.`, span);
}

export function nameTooLong(name: string, span: Span): CompileError {
  return fault('42622', `The name '${excerpt(name)}' is longer than ${MAX_NAME_LENGTH} characters.`, span);
}

export function statementTooLarge(limit: number, unit: string, span: Span): CompileError {
  return fault('54001', `The statement is larger than the limit of ${limit} ${unit}.`, span);
}

export function tooManyParameters(limit: number, span: Span): CompileError {
  return fault('54023', `A statement can have at most ${limit} parameters. Pass a list as an array: IN (:ids).`, span);
}

export function nestedTooDeeply(span: Span): CompileError {
  return fault('54001', `The statement nests or chains more than ${MAX_DEPTH} levels deep.`, span);
}

export function tooAmbiguous(span: Span): CompileError {
  return fault('54001', 'The statement is too complex to parse. Put names that are also keywords in quotes.', span);
}

export function literalTooLong(limit: number, span: Span): CompileError {
  return fault('54002', `In the Derby dialect such a literal holds at most ${limit} characters.`, span);
}

export function floatLiteralTooLong(span: Span): CompileError {
  return fault('42820', 'In the Derby dialect a floating-point literal has at most 30 characters.', span);
}

export function oddHexDigits(span: Span): CompileError {
  return fault('42606', 'A hexadecimal literal needs two digits for each byte.', span);
}

export function invalidLength(text: string, span: Span): CompileError {
  return fault('42X44', `${excerpt(text)} is not a valid length.`, span);
}

export function lengthTooLarge(type: string, maximum: number, span: Span): CompileError {
  return fault('42611', `The length of a ${type} can be at most ${maximum}.`, span);
}

export function invalidPrecision(type: string, maximum: number, span: Span): CompileError {
  return fault('42X48', `The precision of a ${type} must be from 1 to ${maximum}.`, span);
}

export function invalidScale(maximum: number, span: Span): CompileError {
  return fault('42Y42', `A scale can be at most ${maximum}.`, span);
}

export function scaleAbovePrecision(scale: number, precision: number, span: Span): CompileError {
  return fault('42Y43', `The scale ${scale} is larger than the precision ${precision}.`, span);
}

export function invalidInteger(text: string, span: Span): CompileError {
  return fault('42X49', `${excerpt(text)} is not a whole number in the range that is allowed here.`, span);
}

export function rowCountNotInteger(span: Span, sqlState: '42X20' | '42X01'): CompileError {
  return fault(sqlState, 'A row count must be a whole number that fits a BIGINT.', span);
}

export function repeatedClause(clause: string, span: Span): CompileError {
  return fault('42613', `The ${clause} clause is given more than once.`, span);
}

export function repeatedSequenceOption(option: string, span: Span): CompileError {
  return fault('42XAJ', `The ${option} option is given more than once.`, span);
}

export function conflictingCharacteristics(span: Span): CompileError {
  return fault('42X97', 'A constraint that is INITIALLY DEFERRED cannot be NOT DEFERRABLE.', span);
}

export function quantifierNotAllowed(name: string, span: Span): CompileError {
  return fault('42XAS', `${name} takes neither DISTINCT nor ALL.`, span);
}

export function malformedProperties(span: Span): CompileError {
  return fault('XCY04', 'Optimizer overrides are written as --DERBY-PROPERTIES key = value, key = value.', span);
}

export function repeatedProperty(key: string, span: Span): CompileError {
  return fault('42Y49', `The property '${excerpt(key)}' is given more than once.`, span);
}

export function missingXmlKeyword(keyword: string, span: Span): CompileError {
  return fault('42Z72', `This XML operator needs ${keyword}.`, span);
}

export function unsupportedXmlOption(option: string, span: Span): CompileError {
  return fault('42Z74', `The XML option ${option} is not supported.`, span);
}

export function severalXmlContexts(span: Span): CompileError {
  return fault('42Z76', 'PASSING takes only one value.', span);
}

export function assignmentCountMismatch(columns: number, values: number, span: Span): CompileError {
  return fault('42802', `${columns} columns are assigned ${values} values.`, span);
}

export function mergeTargetNotTable(span: Span): CompileError {
  return fault('42XAK', 'The target of MERGE must be a table.', span);
}

export function missingColumnType(column: string, span: Span): CompileError {
  return fault('42XA9', `The column '${column}' needs a type. Only a generated column can do without.`, span);
}

export function deferrableNotNull(span: Span): CompileError {
  return fault('42XAN', 'NOT NULL is always enforced at once, and takes no DEFERRABLE or INITIALLY clause.', span);
}
