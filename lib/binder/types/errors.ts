import { CompileError, type Span } from '../../../grammar/index.js';
import { typeName } from '../../../runtime/values/type-facts.js';
import type { SqlType } from '../../../runtime/values/types.js';
import { didYouMean } from '../suggest.js';

const TYPE_NAMES =
  'BOOLEAN SMALLINT INTEGER BIGINT DECIMAL REAL DOUBLE CHAR VARCHAR TEXT CLOB BLOB DATE TIME TIMESTAMP JSON XML';

export function typeNotFound(name: string, span: Span): CompileError {
  const message = `No type is named '${name}'.${didYouMean(name, TYPE_NAMES.split(' '))}`;
  return new CompileError({ sqlState: '42X94', message, span });
}

export function repeatedField(name: string, span: Span): CompileError {
  return new CompileError({ sqlState: '42X12', message: `The ROW has two fields named '${name}'.`, span });
}

export function xmlNested(span: Span): CompileError {
  return new CompileError({ sqlState: '0A000', message: 'A ROW or an ARRAY cannot hold XML.', span });
}

export function notComparable(left: SqlType, right: SqlType, span: Span): CompileError {
  const hint = left.kind === 'JSON' || right.kind === 'JSON' ? 'Use ->> or CAST to get a plain value.' : 'Use CAST.';
  const message = `${typeName(left)} cannot be compared with ${typeName(right)}. ${hint}`;
  return new CompileError({ sqlState: '42818', message, span });
}

export function notAssignable(from: SqlType, to: SqlType, span: Span): CompileError {
  const message = `A value of type ${typeName(from)} cannot be stored as ${typeName(to)}.`;
  return new CompileError({ sqlState: '42821', message, span });
}

export function notCastable(from: SqlType, to: SqlType, span: Span): CompileError {
  const message = `${typeName(from)} cannot be converted to ${typeName(to)}.`;
  return new CompileError({ sqlState: '42846', message, span });
}
