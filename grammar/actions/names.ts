import { malformedProperties, nameTooLong, repeatedProperty, syntaxError } from '../errors.js';
import { spanOf, type Token } from '../lexer/token.js';
import { MAX_NAME_LENGTH } from '../limits.js';
import type { Context } from '../parser/context.js';
import type { Identifier, Property, QualifiedName, Span } from '../syntax/index.js';

/** The text between the quotes, with each doubled quote made single. */
export function unquote(written: string): string {
  const quote = written.charAt(0);
  const text = written.slice(1, -1);
  return text.includes(quote) ? text.replaceAll(quote + quote, quote) : text;
}

export function identifier([token]: readonly [Token]): Identifier {
  const quoted = token.type === 'quotedName';
  const spelling = quoted ? unquote(token.value) : token.value;
  const name = quoted ? spelling : token.text;
  const span = spanOf(token);
  if (name === '') throw syntaxError('a quoted name cannot be empty', span);
  if (name.length > MAX_NAME_LENGTH) throw nameTooLong(name, span);
  return { kind: 'Identifier', name, spelling, quoted, span };
}

export function alias([token]: readonly [Token], _: Span, cx: Context): Identifier {
  if (token.type === 'reserved') cx.extension(`the reserved word ${token.text} as an alias without quotes`, token);
  return identifier([token]);
}

export function unqualified(name: Identifier): QualifiedName {
  return { kind: 'QualifiedName', name, span: name.span };
}

/** The word, if the name is one that could be a keyword: without quotes or a schema. */
export function plainWord({ schema, name }: QualifiedName): string | undefined {
  return schema || name.quoted ? undefined : name.name;
}

export function properties([token]: readonly [Token]): Property[] {
  const { value: comment } = token;
  const pattern = /\s*([^\s=,]+)\s*=\s*('(?:[^']|'')*'|"(?:[^"]|"")*"|[^\s=,]+)\s*(?:,|$)/y;
  pattern.lastIndex = comment.search(/PROPERTIES/i) + 'PROPERTIES'.length;
  const byKey = new Map<string, Property>();
  do {
    const match = pattern.exec(comment);
    if (!match) throw malformedProperties(token);
    const [whole, key, written] = match;
    const start = token.start + match.index + whole.indexOf(key);
    const span = { start, end: token.start + match.index + whole.lastIndexOf(written) + written.length };
    if (byKey.has(key)) throw repeatedProperty(key, span);
    const value = /^(['"]).*\1$/s.test(written) ? unquote(written) : written.toUpperCase();
    byKey.set(key, { kind: 'Property', key, value, span });
  } while (pattern.lastIndex < comment.trimEnd().length);
  return [...byKey.values()];
}
