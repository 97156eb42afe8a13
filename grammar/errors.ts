import { type CompileError, fault } from './compile-error.js';
import { MAX_DEPTH, MAX_NAME_LENGTH } from './limits.js';
import type { Span } from './syntax/index.js';

/** Shortens text from the statement for use in a message. */
export function excerpt(text: string): string {
  return text.length > 40 ? `${text.slice(0, 37)}...` : text;
}

export function syntaxError(problem: string, span: Span): CompileError {
  return fault('42X01', span, `Syntax error: ${problem}.`);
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
  return fault('42X02', span, `The character ${shown} can only stand in quotes or a comment.${hint}`);
}

export function unclosedComment(span: Span): CompileError {
  return fault('42X02', span, 'This comment has no closing */.');
}

/** `sqlState` is what Derby gives when it meets the feature. */
export function notInDerby(feature: string, span: Span, sqlState = '42X01'): CompileError {
  return fault(sqlState, span, `The Derby dialect does not have ${feature}. The default dialect does.`);
}

export function unsupported(feature: string, span: Span): CompileError {
  return fault('0A000', span, `Furlong does not support ${feature}.`);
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
  return fault('42X80', span, `VALUES needs a value here, but found ${found}.`);
}

export function nameTooLong(name: string, span: Span): CompileError {
  return fault('42622', span, `The name '${excerpt(name)}' is longer than ${MAX_NAME_LENGTH} characters.`);
}

export function statementTooLarge(limit: number, unit: string, span: Span): CompileError {
  return fault('54001', span, `The statement is larger than the limit of ${limit} ${unit}.`);
}

export function tooManyParameters(limit: number, span: Span): CompileError {
  return fault('54023', span, `A statement can have at most ${limit} parameters. Pass a list as an array: IN (:ids).`);
}

export function nestedTooDeeply(span: Span): CompileError {
  return fault('54001', span, `The statement nests or chains more than ${MAX_DEPTH} levels deep.`);
}

export function tooAmbiguous(span: Span): CompileError {
  return fault('54001', span, 'The statement is too complex to parse. Put names that are also keywords in quotes.');
}

export function literalTooLong(limit: number, span: Span): CompileError {
  return fault('54002', span, `In the Derby dialect such a literal holds at most ${limit} characters.`);
}

export function floatLiteralTooLong(span: Span): CompileError {
  return fault('42820', span, 'In the Derby dialect a floating-point literal has at most 30 characters.');
}

export function oddHexDigits(span: Span): CompileError {
  return fault('42606', span, 'A hexadecimal literal needs two digits for each byte.');
}

export function invalidLength(text: string, span: Span): CompileError {
  return fault('42X44', span, `${excerpt(text)} is not a valid length.`);
}

export function lengthTooLarge(type: string, maximum: number, span: Span): CompileError {
  return fault('42611', span, `The length of a ${type} can be at most ${maximum}.`);
}

export function invalidPrecision(type: string, maximum: number, span: Span): CompileError {
  return fault('42X48', span, `The precision of a ${type} must be from 1 to ${maximum}.`);
}

export function invalidScale(maximum: number, span: Span): CompileError {
  return fault('42Y42', span, `A scale can be at most ${maximum}.`);
}

export function scaleAbovePrecision(scale: number, precision: number, span: Span): CompileError {
  return fault('42Y43', span, `The scale ${scale} is larger than the precision ${precision}.`);
}

export function invalidInteger(text: string, span: Span): CompileError {
  return fault('42X49', span, `${excerpt(text)} is not a whole number in the range that is allowed here.`);
}

export function rowCountNotInteger(span: Span, sqlState: '42X20' | '42X01'): CompileError {
  return fault(sqlState, span, 'A row count must be a whole number that fits a BIGINT.');
}

export function repeatedClause(clause: string, span: Span): CompileError {
  return fault('42613', span, `The ${clause} clause is given more than once.`);
}

export function repeatedSequenceOption(option: string, span: Span): CompileError {
  return fault('42XAJ', span, `The ${option} option is given more than once.`);
}

export function conflictingCharacteristics(span: Span): CompileError {
  return fault('42X97', span, 'A constraint that is INITIALLY DEFERRED cannot be NOT DEFERRABLE.');
}

export function quantifierNotAllowed(name: string, span: Span): CompileError {
  return fault('42XAS', span, `${name} takes neither DISTINCT nor ALL.`);
}

export function malformedProperties(span: Span): CompileError {
  return fault('XCY04', span, 'Optimizer overrides are written as --DERBY-PROPERTIES key = value, key = value.');
}

export function repeatedProperty(key: string, span: Span): CompileError {
  return fault('42Y49', span, `The property '${excerpt(key)}' is given more than once.`);
}

export function missingXmlKeyword(keyword: string, span: Span): CompileError {
  return fault('42Z72', span, `This XML operator needs ${keyword}.`);
}

export function unsupportedXmlOption(option: string, span: Span): CompileError {
  return fault('42Z74', span, `The XML option ${option} is not supported.`);
}

export function severalXmlContexts(span: Span): CompileError {
  return fault('42Z76', span, 'PASSING takes only one value.');
}

export function assignmentCountMismatch(columns: number, values: number, span: Span): CompileError {
  return fault('42802', span, `${columns} columns are assigned ${values} values.`);
}

export function mergeTargetNotTable(span: Span): CompileError {
  return fault('42XAK', span, 'The target of MERGE must be a table.');
}

export function missingColumnType(column: string, span: Span): CompileError {
  return fault('42XA9', span, `The column '${column}' needs a type. Only a generated column can do without.`);
}

export function deferrableNotNull(span: Span): CompileError {
  return fault('42XAN', span, 'NOT NULL is always enforced at once, and takes no DEFERRABLE or INITIALLY clause.');
}
