import moo from 'moo';
import type { CompileError } from '../compile-error.js';
import { notInDerby, syntaxError, unclosedComment, unexpectedCharacter } from '../errors.js';
import type { Dialect, Span } from '../syntax/index.js';
import { wordType } from './keywords.js';
import { createToken, type Token } from './token.js';

export interface Comment extends Span {
  /** With its markers. */
  readonly text: string;
}

// Words take every character beyond ASCII here, and `wordToken` checks them: Unicode-mode patterns are much slower.
const WORD = String.raw`[^\s\x00-\x40\x5b-\x5e\x60\x7b-\x7f][^\s\x00-\x23\x25-\x2f\x3a-\x40\x5b-\x5e\x60\x7b-\x7f]*`;
const ASCII_WORD = /^[A-Za-z]\w*$/;
const NOT_IN_WORD = /^[^\p{L}\p{Nl}_]|[^\p{L}\p{M}\p{N}_$\u200c\u200d]/u;
const PROPERTIES_COMMENT = /^--[ \t]*DERBY-PROPERTIES/i;

const lexicon = moo.states({
  main: {
    // moo matches single characters without its regular expression, if they come first.
    blank: ' ',
    separator: ['(', ')', ',', ';'],
    space: { match: /\s+/, lineBreaks: true },
    lineComment: /--[^\r\n]*/,
    commentStart: { match: '/*', push: 'comment' },
    binary: /[Xx]'[0-9A-Fa-f]*'/,
    word: new RegExp(WORD),
    // Otherwise 1_000 would be the number 1 with an alias.
    groupedNumber: /\d+(?:\.\d*)?_\w*/,
    number: /(?:\d+\.?\d*|\.\d+)(?:[Ee][+-]?\d+)?/,
    // Without a bound, millions of doubled quotes would overflow the stack of the regular expression.
    string: { match: /'[^']*(?:''[^']*){0,1000000}'(?!')/, lineBreaks: true },
    quotedName: { match: /"[^"]*(?:""[^"]*){0,1000000}"(?!")/, lineBreaks: true },
    unclosedQuote: { match: /['"][^]*/, lineBreaks: true },
    parameter: new RegExp(`\\?|:${WORD}`),
    punctuation: '. ... * / % + - = <> != < <= > >= || :: : -> ->> [ ] { } & | #'.split(' '),
    other: { match: /[^]/, lineBreaks: true },
  },
  comment: {
    commentStart: { match: '/*', push: 'comment' },
    commentEnd: { match: '*/', pop: 1 },
    commentText: { match: /[^*/]+|[*/]/, lineBreaks: true },
  },
}) as moo.Lexer & { clone(): moo.Lexer };

function invalidToken(value: string, start: number, fault: (span: Span) => CompileError): Token {
  const token = createToken('invalid', '', value, start);
  return { ...token, fault: () => fault(token) };
}

function strayCharacter(value: string, start: number, character: string, offset: number): Token {
  const span = { start: start + offset, end: start + offset + character.length };
  return invalidToken(value, start, () => unexpectedCharacter(character, span));
}

function wordToken(value: string, start: number, dialect: Dialect): Token {
  if (!ASCII_WORD.test(value)) {
    const stray = NOT_IN_WORD.exec(value);
    if (stray) return strayCharacter(value, start, stray[0], stray.index);
    if (dialect === 'derby' && value.startsWith('_')) {
      return invalidToken(value, start, (span) => notInDerby('unquoted names that start with _', span));
    }
    if (dialect === 'derby' && value.includes('$')) {
      return invalidToken(value, start, (span) => notInDerby('$ in unquoted names', span, '42X02'));
    }
  }
  const word = value.toUpperCase();
  return createToken(wordType(word, dialect), word, value, start);
}

/** Reads a comment that starts at `start` to its end, through nested comments. Returns -1 if it has none. */
function skipComment(lexer: moo.Lexer): number {
  let depth = 1;
  for (let lexeme = lexer.next(); lexeme; lexeme = lexer.next()) {
    if (lexeme.type === 'commentStart') depth += 1;
    else if (lexeme.type === 'commentEnd' && --depth === 0) return lexeme.offset + 2;
  }
  return -1;
}

/** Hands over each token and comment of `text`. It never throws: what is not SQL becomes an `invalid` token. */
export function scan(
  text: string,
  dialect: Dialect,
  onToken: (token: Token) => void,
  onComment: (comment: Comment) => void,
  hasEnough?: () => boolean,
): void {
  const lexer = lexicon.clone().reset(text);
  for (let lexeme = lexer.next(); lexeme && !hasEnough?.(); lexeme = lexer.next()) {
    const { type, text: value, offset: start } = lexeme;
    switch (type) {
      case 'blank':
      case 'space':
        break;
      case 'word':
        onToken(wordToken(value, start, dialect));
        break;
      case 'separator':
      case 'punctuation':
        onToken(createToken('punctuation', value, value, start));
        break;
      case 'number':
      case 'string':
      case 'binary':
      case 'quotedName':
      case 'parameter':
        onToken(createToken(type, '', value, start));
        break;
      case 'lineComment':
        if (PROPERTIES_COMMENT.test(value)) onToken(createToken('properties', '', value, start));
        else onComment({ text: value, start, end: start + value.length });
        break;
      case 'commentStart': {
        const end = skipComment(lexer);
        if (end < 0) onToken(invalidToken(value, start, unclosedComment));
        else onComment({ text: text.slice(start, end), start, end });
        break;
      }
      case 'groupedNumber':
        onToken(invalidToken(value, start, (span) => syntaxError('a number cannot hold _', span)));
        break;
      case 'unclosedQuote': {
        const quote = value.charAt(0);
        onToken(invalidToken(quote, start, (span) => syntaxError(`this ${quote} is never closed`, span)));
        break;
      }
      default:
        onToken(strayCharacter(value, start, value, 0));
    }
  }
}
