import { foldConstant } from '../../../codegen/expressions/index.js';
import { constant, isNull } from '../../../codegen/ir/build.js';
import type { Expr, RuntimeName } from '../../../codegen/ir/expression.js';
import { isBinary, isPadded, isString, isText } from '../../../runtime/values/type-facts.js';
import type { SqlType } from '../../../runtime/values/types.js';
import { bindExpression } from '../expressions/bind.js';
import { choose, firstPresent, integer, runtimeCall, text as textConstant } from '../expressions/nodes.js';
import { anyLength } from '../expressions/text.js';
import { bindSiblings } from '../expressions/untyped.js';
import { BOOLEAN, INTEGER, LONGEST_VARCHAR, UNLIMITED_LENGTH, TEXT } from '../types/standard.js';
import {
  anyValue,
  calls,
  count,
  signature,
  slot,
  text,
  textual,
  whole,
  type Apply,
  type Builtin,
  type Builtins,
  type Site,
} from './definition.js';
import { argumentType } from './errors.js';

/** Derby's LENGTH of anything but a string is the number of bytes that it takes to store. */
const STORED_SIZES = new Map(
  Object.entries({
    BOOLEAN: 1,
    SMALLINT: 2,
    INTEGER: 4,
    BIGINT: 8,
    REAL: 4,
    DOUBLE: 8,
    DATE: 4,
    TIME: 3,
    TIMESTAMP: 10,
  }),
);

function lengthOf({ type }: Expr): number {
  return 'length' in type ? type.length : UNLIMITED_LENGTH;
}

/** The type of a part of some text. */
function partType(whole: Expr, length = lengthOf(whole)): SqlType {
  return { kind: whole.type.kind === 'CLOB' ? 'CLOB' : 'VARCHAR', length };
}

const length: Apply = ([value], { name, span }) => {
  const { type } = value;
  if (isString(type) && !isPadded(type)) return runtimeCall('lengthOf', [anyLength(value)], INTEGER);
  const size = isString(type)
    ? type.length
    : type.kind === 'DECIMAL'
      ? (type.precision >> 1) + 1
      : STORED_SIZES.get(type.kind);
  if (size === undefined) throw argumentType('42X25', name, 'text', type, span);
  return choose(isNull(value), constant(null, INTEGER), integer(size), INTEGER);
};

function changeCase(implementation: RuntimeName): Builtin {
  return signature([textual], ([value]) => runtimeCall(implementation, [anyLength(value)], value.type));
}

/** Derby removes one character, and the default dialect any of several. */
function trim(fixedSide?: string): Builtin {
  const apply: Apply = ([value, characters = textConstant(' ')], { call, dialect }) => {
    const side = fixedSide ?? call.keyword;
    const ends = [constant(side !== 'TRAILING', BOOLEAN), constant(side !== 'LEADING', BOOLEAN)];
    const args = [anyLength(value), anyLength(characters), ...ends];
    return runtimeCall(dialect === 'derby' ? 'trimCharacter' : 'trimText', args, partType(value));
  };
  return signature([textual, textual], apply, 1);
}

/** Derby refuses a range beyond the length of the text's type. */
const substring: Builtin = {
  arity: [2, 3],
  bind(site) {
    const [subject, ...rangeSyntax] = site.call.args;
    const range = rangeSyntax.map((argument) => count(argument, site));
    const value = slot('text', LONGEST_VARCHAR, isText, '42X25')(subject, site);
    const written = range.at(1)?.kind === 'Constant' ? range[1] : foldedLength(range.at(1));
    const most = written?.kind === 'Constant' && written.value !== null ? Math.max(Number(written.value), 0) : Infinity;
    const type = partType(value, Math.min(lengthOf(value), most));
    if (site.dialect !== 'derby') return runtimeCall('substring', [anyLength(value), ...range], type);
    return runtimeCall('substringWithin', [integer(lengthOf(value)), anyLength(value), ...range], type);
  },
};

/** Derby sees through the cast of a literal, but not through arithmetic. */
function foldedLength(length: Expr | undefined): Expr | undefined {
  return length?.kind === 'Cast' && length.operand.kind === 'Constant' ? foldConstant(length) : undefined;
}

/** A start that is NULL is the beginning. */
function locate(site: Site): Expr {
  const { name, call, scope } = site;
  const pair = call.args.slice(0, 2);
  const texts = bindSiblings(pair, scope) ?? pair.map((argument) => bindExpression(argument, scope, LONGEST_VARCHAR));
  const odd = texts.findIndex(({ type }) => !isText(type));
  if (odd >= 0) throw argumentType('42884', name, 'text', texts[odd].type, pair[odd].span);
  const position = site.dialect === 'derby' ? slot('an INTEGER', INTEGER, ({ kind }) => kind === 'INTEGER') : whole;
  const start = call.args.length > 2 ? firstPresent([position(call.args[2], site), integer(1)], INTEGER) : integer(1);
  return runtimeCall('locateText', [...texts.map(anyLength), start], INTEGER);
}

export const TEXT_FUNCTIONS: Builtins = {
  LCASE: changeCase('lowerCase'),
  LENGTH: signature([anyValue], length),
  LOCATE: { arity: [2, 3], bind: locate },
  LOWER: changeCase('lowerCase'),
  LTRIM: trim('LEADING'),
  RTRIM: trim('TRAILING'),
  SUBSTR: substring,
  TRIM: trim(),
  UCASE: changeCase('upperCase'),
  UPPER: changeCase('upperCase'),
};

/** With `separator`, every argument is a part. Otherwise the first is the separator. */
function joining(separator?: string): Builtin {
  const bind = (site: Site): Expr => {
    const parts = site.call.args.map((argument) => anyLength(textual(argument, site)));
    const args = separator === undefined ? parts : [textConstant(separator), ...parts];
    return { ...runtimeCall('joinTexts', args, TEXT), strict: false, nullable: args[0].nullable };
  };
  return { arity: [separator === undefined ? 2 : 1, 1000], bind };
}

function padding(atStart: boolean): Builtin {
  const apply: Apply = (args) => runtimeCall('padSide', [constant(atStart, BOOLEAN), ...args.map(anyLength)], TEXT);
  return signature([textual, whole, text], apply, 2);
}

const characterLength = signature([text], calls('lengthOf', INTEGER));

export const ADDED_TEXT: Builtins = {
  ASCII: signature([text], calls('firstCodePoint', INTEGER)),
  BTRIM: trim('BOTH'),
  CHAR_LENGTH: characterLength,
  CHARACTER_LENGTH: characterLength,
  CHR: signature([whole], calls('fromCodePoint', TEXT)),
  CONCAT: joining(''),
  CONCAT_WS: joining(),
  ENDS_WITH: signature([text, text], calls('endsWith', BOOLEAN)),
  INITCAP: signature([text], calls('capitalizeWords', TEXT)),
  LEFT: signature([textual, whole], calls('leftText', TEXT)),
  LPAD: padding(true),
  OCTET_LENGTH: signature([slot('text or bytes', TEXT, isString)], (args) =>
    runtimeCall(isBinary(args[0].type) ? 'lengthOf' : 'utf8Length', args, INTEGER),
  ),
  POSITION: signature([text, text], calls('locateText', INTEGER, integer(1))),
  REPEAT: signature([text, whole], calls('repeatText', TEXT)),
  REPLACE: signature([text, text, text], calls('replaceText', TEXT)),
  REVERSE: signature([text], calls('reverseText', TEXT)),
  RIGHT: signature([textual, whole], calls('rightText', TEXT)),
  RPAD: padding(false),
  SPLIT_PART: signature([text, text, whole], calls('splitPart', TEXT)),
  STARTS_WITH: signature([text, text], calls('startsWith', BOOLEAN)),
  STRPOS: signature([text, text], ([value, wanted]) => runtimeCall('locateText', [wanted, value, integer(1)], INTEGER)),
  SUBSTRING: substring,
  TRANSLATE: signature([text, text, text], calls('translateText', TEXT)),
};
