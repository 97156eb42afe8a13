import { missingXmlKeyword, severalXmlContexts, unsupportedXmlOption } from '../errors.js';
import type * as S from '../syntax/index.js';

type Content = 'DOCUMENT' | 'CONTENT' | undefined;

export function parse(
  [content, operand, whitespace]: readonly [
    Content,
    S.Expression,
    'PRESERVE WHITESPACE' | 'STRIP WHITESPACE' | undefined,
  ],
  span: S.Span,
): S.XmlParse {
  if (!content) throw missingXmlKeyword('DOCUMENT', span);
  if (content === 'CONTENT') throw unsupportedXmlOption(content, span);
  if (!whitespace) throw missingXmlKeyword('PRESERVE WHITESPACE', span);
  if (whitespace === 'STRIP WHITESPACE') throw unsupportedXmlOption(whitespace, span);
  return { kind: 'XmlParse', operand, span };
}

export function serialize(
  [content, operand, type]: readonly [Content, S.Expression, S.DataType | undefined],
  span: S.Span,
): S.XmlSerialize {
  if (content || !type) throw missingXmlKeyword('AS and a type directly after its value', span);
  return { kind: 'XmlSerialize', operand, type, span };
}

export function query(
  [path, operand, returning, onEmpty]: readonly [
    S.Expression,
    S.Expression,
    readonly ['SEQUENCE' | 'CONTENT', unknown] | undefined,
    'EMPTY' | 'NULL',
  ],
  span: S.Span,
): S.XmlQuery {
  if (returning?.[0] === 'CONTENT') throw unsupportedXmlOption('RETURNING CONTENT', span);
  if (onEmpty === 'NULL') throw unsupportedXmlOption('NULL ON EMPTY', span);
  return { kind: 'XmlQuery', path, operand, span };
}

export function passing([, values]: readonly [unknown, readonly S.Expression[]], span: S.Span): S.Expression {
  if (values.length > 1) throw severalXmlContexts(span);
  return values[0];
}

export function argument(
  [value, variable]: readonly [S.Expression, S.Identifier | undefined, unknown],
  span: S.Span,
): S.Expression {
  if (variable) throw unsupportedXmlOption('PASSING ... AS', span);
  return value;
}
