import type { Expr } from '../../../codegen/ir/expression.js';
import type { Dialect, Span } from '../../../grammar/index.js';
import { isBinary } from '../../../runtime/values/type-facts.js';
import type { BinaryType, SqlType, TextType } from '../../../runtime/values/types.js';
import type { Scope } from '../scope.js';
import { commonType, higherType } from '../types/common.js';
import { coerce } from '../types/conversion.js';
import {
  arrayOf,
  LONG_LENGTH,
  LONGEST_VARCHAR,
  MAX_CHAR_LENGTH,
  UNLIMITED_LENGTH,
  MAX_VARCHAR_LENGTH,
  UNKNOWN,
} from '../types/standard.js';
import type { Operation } from './arithmetic.js';
import { bindExpression } from './bind.js';
import { badOperands, incompatibleArguments, onlyParameters } from './errors.js';
import { runtimeCall } from './nodes.js';
import { anyLength, asText } from './text.js';
import { bindSiblings } from './untyped.js';

type StringType = TextType | BinaryType;

/** Derby makes a longer result a LONG VARCHAR. */
const MAX_JOINED_VARCHAR = 4000;
/** What a LONG VARCHAR adds to the length of a CLOB. */
const LONG_SHARE = 32_768;

export function bindConcatenation({ left, right, span }: Operation, scope: Scope): Expr {
  const { dialect } = scope.context;
  let operands = bindSiblings([left, right], scope, ([{ type }]) => parameterType(type));
  if (!operands && dialect === 'derby') throw onlyParameters('||', span);
  operands ??= [left, right].map((operand) => bindExpression(operand, scope));
  if (operands.some(({ type }) => type.kind === 'ARRAY')) return concatenateArrays(operands, span);
  const binary = operands.find(({ type }) => isBinary(type));
  const [a, b] = operands.map((operand) => {
    if (binary && operand.type === UNKNOWN) return coerce(operand, binary.type);
    return isBinary(operand.type) ? operand : asText(operand, span, dialect);
  });
  if (!('length' in a.type && 'length' in b.type) || isBinary(a.type) !== isBinary(b.type))
    throw incompatibleArguments('||', span);
  const type = joinedType(a.type, b.type, dialect);
  const isLimited = type.kind === 'LONG VARCHAR' && dialect === 'derby';
  return runtimeCall(isLimited ? 'concatenateLong' : 'concatenate', [anyLength(a), anyLength(b)], type);
}

function parameterType(other: SqlType): SqlType {
  if (other.kind === 'CLOB' || other.kind === 'BLOB') return { kind: other.kind, length: UNLIMITED_LENGTH };
  if (other.kind === 'ARRAY') return other;
  return isBinary(other) ? { kind: 'VARBINARY', length: MAX_VARCHAR_LENGTH } : LONGEST_VARCHAR;
}

function joinedType(a: StringType, b: StringType, dialect: Dialect): StringType {
  const { kind } = higherType(a, b);
  const share = (type: StringType): number => (type.kind.startsWith('LONG') ? LONG_SHARE : type.length);
  const length = Math.min(share(a) + share(b), UNLIMITED_LENGTH);
  if (kind === 'CLOB' || kind === 'BLOB') return { kind, length };
  if ((kind === 'CHAR' || kind === 'BINARY') && length <= MAX_CHAR_LENGTH) return { kind, length };
  const isUnlimited = dialect !== 'derby' && length === UNLIMITED_LENGTH;
  if (isUnlimited || length <= MAX_JOINED_VARCHAR) return { kind: isBinary(a) ? 'VARBINARY' : 'VARCHAR', length };
  return { kind: isBinary(a) ? 'LONG VARBINARY' : 'LONG VARCHAR', length: LONG_LENGTH };
}

/** An operand that is not an array is one element. A NULL array counts as an empty one. */
function concatenateArrays(operands: readonly Expr[], span: Span): Expr {
  const [a, b] = operands.map((operand): Expr => {
    if (operand.type.kind === 'ARRAY') return operand;
    return { kind: 'Construct', type: arrayOf(operand.type, operand.nullable), nullable: false, elements: [operand] };
  });
  const type = commonType(a.type, b.type, 'furlong');
  if (!type) throw badOperands('||', operands[0].type, operands[1].type, span);
  const call = runtimeCall('concatenateArrays', [coerce(a, type), coerce(b, type)], type);
  return { ...call, strict: false, nullable: a.nullable && b.nullable };
}
