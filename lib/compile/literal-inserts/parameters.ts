import { attempt } from '../../../codegen/expressions/attempt.js';
import { foldConstant } from '../../../codegen/expressions/index.js';
import type { ParameterInfo } from '../../../codegen/ir/statement.js';
import { unquote } from '../../../grammar/actions/names.js';
import { type Expression, type Insert, parseStatement, type Values } from '../../../grammar/index.js';
import type { Token } from '../../../grammar/lexer/token.js';
import { MAX_DERBY_LITERAL_LENGTH } from '../../../grammar/limits.js';
import { converterOf, exporterOf, isExact, isFloat, isText } from '../../../runtime/values/index.js';
import type { SqlType } from '../../../runtime/values/types.js';
import { type BindOptions, createContext } from '../../binder/context.js';
import { bindAssigned } from '../../binder/expressions/index.js';
import { rootScope } from '../../binder/scope.js';
import type { LiteralInsert } from './recognize.js';

const DATETIME_FORMS: ReadonlyMap<string, RegExp> = new Map([
  ['DATE', /^\d{4}-\d\d-\d\d$/],
  ['TIME', /^\d\d:\d\d:\d\d$/],
  ['TIMESTAMP', /^\d{4}-\d\d-\d\d \d\d:\d\d:\d\d(\.\d{1,6})?$/],
]);
/** Beyond this length the parser has rules of its own. */
const MAX_NUMBER_LENGTH = 30;

/**
 * The parameters for each row. Plain literals are read from their tokens, and other items are parsed and folded.
 * Undefined if an item is not constant or is at fault, which the statement as it was written then reports.
 */
export function parametersOf(
  { piece, rows }: LiteralInsert,
  parameters: readonly ParameterInfo[],
  options: BindOptions,
): unknown[][] | undefined {
  let parsed: Values | undefined;
  const fold = (row: number, position: number | undefined, type: SqlType): unknown => {
    if (position === undefined) return undefined;
    // Derby also compares the types of the rows with each other.
    if (options.dialect === 'derby' && rows.length > 1) return undefined;
    parsed ??= (parseStatement(piece, options.dialect) as Insert).source?.body as Values;
    const item = parsed.kind === 'Values' ? parsed.rows[row]?.items[position] : undefined;
    return item && foldedValue(item, type, options);
  };
  const converters = parameters.map(({ type }) => converterOf(type));
  return attempt(() => {
    const batch = rows.map((items, row) =>
      items.map(({ tokens, position }, i) => {
        const { type } = parameters[i];
        return tokens.length === 1 && tokens[0].text === 'NULL'
          ? null
          : (plainValue(tokens, type) ?? fold(row, position, type));
      }),
    );
    const fits = (value: unknown, i: number): boolean =>
      value === null || (value !== undefined && converters[i](value) !== null);
    return batch.every((values) => values.every(fits)) ? batch : undefined;
  });
}

function foldedValue(item: Expression, type: SqlType, options: BindOptions): unknown {
  if (type.kind === 'XML') return undefined;
  const value = foldConstant(bindAssigned(item, rootScope(createContext(options), 'VALUES'), type));
  return value.kind === 'Constant' ? exporterOf(type, true)(value.value) : undefined;
}

/** Only for a literal that is stored just as the same value would be from a parameter. */
function plainValue(tokens: readonly Token[], type: SqlType): unknown {
  const negative = tokens[0]?.text === '-';
  if (tokens.length !== (negative ? 2 : 1)) return undefined;
  const { type: kind, text: word, value } = tokens[negative ? 1 : 0];
  if (kind === 'number')
    return value.length > MAX_NUMBER_LENGTH ? undefined : numberOf(negative ? `-${value}` : value, type);
  if (negative) return undefined;
  if (word === 'TRUE' || word === 'FALSE') return type.kind === 'BOOLEAN' ? word === 'TRUE' : undefined;
  if (kind !== 'string') return undefined;
  const text = unquote(value);
  if (isText(type)) return text.length <= Math.min(type.length, MAX_DERBY_LITERAL_LENGTH) ? text : undefined;
  return DATETIME_FORMS.get(type.kind)?.test(text) ? text : undefined;
}

function numberOf(text: string, type: SqlType): number | string | undefined {
  const value = Number(text);
  if (isFloat(type)) return Math.abs(value) > 1e-30 || /^[-0.]+$/.test(text) ? value : undefined;
  if (!isExact(type)) return undefined;
  if (/^-?\d+$/.test(text)) return Number.isSafeInteger(value) ? value : text;
  return type.kind === 'DECIMAL' && /^-?\d+\.\d+$/.test(text) ? text : undefined;
}
