// A script of INSERTs that differ only in their literals is compiled once, with parameters in their place.
import type { BoundStatement, ParameterInfo } from '../../codegen/ir/statement.js';
import type { ScriptPiece } from '../../grammar/index.js';
import type { Token } from '../../grammar/lexer/token.js';
import { SqlError } from '../../runtime/sql-error.js';
import { converterOf, isExact, isFloat, isText } from '../../runtime/values/index.js';
import type { SqlType } from '../../runtime/values/types.js';
import { sameName } from '../catalog/index.js';

/** `type` is the keyword of a typed literal, such as `DATE '2026-01-31'`. */
type Literal = Readonly<{ token: Token; sign?: string; type?: string }>;

export interface LiteralInsert {
  /** The statement with one row, of parameters. */
  readonly template: string;
  readonly rows: readonly (readonly Literal[])[];
}

const DATETIME_FORMS: ReadonlyMap<string, RegExp> = new Map([
  ['DATE', /^\d{4}-\d\d-\d\d$/],
  ['TIME', /^\d\d:\d\d:\d\d$/],
  ['TIMESTAMP', /^\d{4}-\d\d-\d\d \d\d:\d\d:\d\d(\.\d{1,6})?$/],
]);
const CONSTANT_WORDS: ReadonlySet<string> = new Set(['NULL', 'TRUE', 'FALSE']);
const ARGUMENTLESS_WORDS = /^(DEFAULT|CURRENT_(DATE|TIME|TIMESTAMP))$/;
/** Beyond these lengths the parser has rules of its own. */
const MAX_NUMBER_LENGTH = 30;
const MAX_STRING_LENGTH = 32_672;

/** Recognizes `INSERT INTO table [(columns)] VALUES (literals), ...` by its tokens alone. */
export function asLiteralInsert({ tokens, sql, span }: ScriptPiece, typedLiterals: boolean): LiteralInsert | undefined {
  if (tokens[0].text !== 'INSERT') return undefined;
  let at = tokens.findIndex(({ text }) => text === 'VALUES');
  if (at < 0 || tokens.slice(0, at).some(({ text, type }) => text === 'SELECT' || type === 'parameter'))
    return undefined;
  const head = sql.slice(0, tokens[at].end - span.start);
  const accept = (text: string): boolean => tokens[at + 1]?.text === text && ++at > 0;
  const acceptType = (type: Token['type']): boolean => tokens[at + 1]?.type === type && ++at > 0;

  const readItem = (): Literal | string | undefined => {
    const token = tokens.at(++at);
    if (!token) return undefined;
    const { type, text } = token;
    if (type === 'number' || type === 'string' || CONSTANT_WORDS.has(text)) return { token };
    if (text === '-') return acceptType('number') ? { token: tokens[at], sign: text } : undefined;
    if (!DATETIME_FORMS.has(text)) return ARGUMENTLESS_WORDS.test(text) ? text : undefined;
    if (typedLiterals && acceptType('string')) return { token: tokens[at], type: text };
    return accept('(') && acceptType('string') && accept(')') ? { token: tokens[at - 1], type: text } : undefined;
  };

  const rows: Literal[][] = [];
  let shape: string | undefined;
  do {
    if (!accept('(')) return undefined;
    const row: Literal[] = [];
    const markers: string[] = [];
    do {
      const item = readItem();
      if (item === undefined) return undefined;
      markers.push(typeof item === 'string' ? item : '?');
      if (typeof item !== 'string') row.push(item);
    } while (accept(','));
    // Every row of one statement must see the same clock.
    if (!accept(')') || (shape !== undefined && (shape !== markers.join() || shape.includes('CURRENT'))))
      return undefined;
    shape = markers.join();
    rows.push(row);
  } while (accept(','));
  return at === tokens.length - 1 ? { template: `${head} (${shape})`, rows } : undefined;
}

/** The parameters for each row. Undefined unless every literal would be stored just as its parameter is. */
export function parametersOf({ rows }: LiteralInsert, parameters: readonly ParameterInfo[]): unknown[][] | undefined {
  const converters = parameters.map(({ type }) => converterOf(type));
  const batch = rows.map((row) => row.map((literal, i) => valueOf(literal, parameters[i].type)));
  try {
    const fits = (value: unknown, i: number): boolean =>
      value === null || (value !== undefined && converters[i](value) !== null);
    return batch.every((row) => row.every(fits)) ? batch : undefined;
  } catch {
    // The statement as it was written reports the fault.
    return undefined;
  }
}

function valueOf({ token, sign = '', type: keyword }: Literal, type: SqlType): unknown {
  if (token.text === 'NULL') return null;
  if (token.type === 'number')
    return token.value.length > MAX_NUMBER_LENGTH ? undefined : numberOf(sign + token.value, type);
  if (token.type !== 'string') return type.kind === 'BOOLEAN' ? token.text === 'TRUE' : undefined;
  const text = token.value.slice(1, -1).replaceAll("''", "'");
  if (isText(type)) return !keyword && text.length <= Math.min(type.length, MAX_STRING_LENGTH) ? text : undefined;
  return (keyword ?? type.kind) === type.kind && DATETIME_FORMS.get(type.kind)?.test(text) ? text : undefined;
}

function numberOf(text: string, type: SqlType): number | string | undefined {
  const value = Number(text);
  if (isFloat(type)) return Math.abs(value) > 1e-30 || /^[-0.]+$/.test(text) ? value : undefined;
  if (!isExact(type)) return undefined;
  if (/^-?\d+$/.test(text)) return Number.isSafeInteger(value) ? value : text;
  return type.kind === 'DECIMAL' && /^-?\d+\.\d+$/.test(text) ? text : undefined;
}

/** Whether inserting rows one by one has the effect of inserting them together. */
export function insertsIndependently({ body }: BoundStatement): boolean {
  if (body.kind !== 'Write' || body.triggers.length > 0) return false;
  return body.changes.every(({ table, parents }) => parents.every(({ parent }) => !sameName(parent.table, table)));
}

/** Compiles a template. If it is refused, the statement as it was written reports the fault. */
export function unlessRefused<Compiled>(compile: () => Compiled): Compiled | undefined {
  try {
    return compile();
  } catch (error) {
    if (error instanceof SqlError) return undefined;
    throw error;
  }
}
