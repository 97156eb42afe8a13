import { deferrableNotNull, missingColumnType, repeatedSequenceOption, syntaxError } from '../errors.js';
import { wordSet } from '../lexer/keywords.js';
import type { Context } from '../parser/context.js';
import type * as S from '../syntax/index.js';
import { mergeClauses } from './clauses.js';
import type { Characteristics } from './constraints.js';
import { permitNull } from './expressions.js';
import type { SequenceOption } from './objects.js';

type ValueSource = Pick<S.ColumnDefinition, 'default' | 'identity' | 'generated'>;

/** What can follow the type in a column definition. */
export type ColumnOption = Readonly<{ span: S.Span }> &
  Readonly<
    | { option: 'NOT NULL' | 'NULL' }
    | { option: 'value'; source: ValueSource }
    | { option: 'constraint'; on: (column: S.Identifier) => S.Constraint }
  >;

const IDENTITY_CLAUSES: ReadonlySet<string> = new Set(['START WITH', 'INCREMENT BY', 'CYCLE']);
const DERBY_DEFAULTS = wordSet(
  'NumberLiteral StringLiteral BinaryLiteral BooleanLiteral NullLiteral DatetimeLiteral FunctionCall',
);

export function constraint(on: (column: S.Identifier) => S.Constraint, span: S.Span): ColumnOption {
  return { option: 'constraint', on, span };
}

export function notNull([, { deferrable }]: readonly [unknown, Characteristics], span: S.Span): ColumnOption {
  if (deferrable) throw deferrableNotNull(span);
  return { option: 'NOT NULL', span };
}

export function defaultValue([, value]: readonly [unknown, S.Expression], _: S.Span, cx: Context): S.Expression {
  if (!DERBY_DEFAULTS.has(value.kind) || cx.parenthesesAround(value) > 0)
    cx.extension('an expression as a default', value.span);
  return permitNull(value, cx);
}

export function identity(
  [when, written]: readonly ['ALWAYS' | 'BY DEFAULT', readonly [SequenceOption, readonly SequenceOption[]] | undefined],
  span: S.Span,
): ColumnOption {
  const options = written ? [written[0], ...written[1]] : [];
  const other = options.find(({ clause }) => !IDENTITY_CLAUSES.has(clause));
  if (other) throw syntaxError(`an identity column has no ${other.clause} option`, other.span);
  const { start, increment, cycle = false } = mergeClauses(options, repeatedSequenceOption);
  const node: S.Identity = { kind: 'Identity', always: when === 'ALWAYS', start, increment, cycle, span };
  return { option: 'value', source: { identity: node }, span };
}

export function generated(
  [expression, stored]: readonly [S.Expression, 'STORED' | undefined],
  span: S.Span,
  cx: Context,
): ColumnOption {
  if (stored) cx.extension(stored, span);
  return { option: 'value', source: { generated: expression }, span };
}

export function definition(
  [name, type, options]: readonly [S.Identifier, S.DataType | undefined, readonly ColumnOption[]],
  span: S.Span,
): S.ColumnDefinition {
  const [value, another] = options.filter((item) => item.option === 'value');
  if (another) throw syntaxError('a column takes only one DEFAULT or GENERATED clause', another.span);
  const source: ValueSource = value?.source ?? {};
  if (!type && options.length === 0) throw syntaxError(`the column ${name.spelling} needs a type`, name.span);
  if (!type && !source.generated) throw missingColumnType(name.spelling, name.span);
  const isNotNull = options.some(({ option }) => option === 'NOT NULL');
  const nullable = options.find(({ option }) => option === 'NULL');
  if (isNotNull && nullable) throw syntaxError('a column cannot be both NULL and NOT NULL', nullable.span);
  const constraints = options.filter((item) => item.option === 'constraint').map(({ on }) => on(name));
  return { kind: 'ColumnDefinition', name, type, notNull: isNotNull, ...source, constraints, span };
}
