// Finds the parts of an INSERT by its tokens alone.
import { wordSet } from '../../../grammar/lexer/keywords.js';
import type { Token } from '../../../grammar/lexer/token.js';
import { MAX_WRITTEN_TOKENS } from '../../../grammar/limits.js';

export type Tokens = readonly Token[];

/** `head` ends with VALUES or SELECT, which has one row. `tail` is what follows the rows, such as ON CONFLICT. */
export type Clauses = Readonly<{ head: Tokens; rows: readonly (readonly Tokens[])[]; tail: Tokens }>;

const AFTER_SELECT_LIST = wordSet('FROM WHERE ON RETURNING');
/** With these, a statement looks at its values before they have the types of their columns. */
const UNSUITABLE = wordSet('DISTINCT UNION EXCEPT INTERSECT GROUP ORDER');

export function clausesOf(tokens: Tokens): Clauses | undefined {
  if (tokens[0].text !== 'INSERT' || tokens.length > MAX_WRITTEN_TOKENS) return undefined;
  const start = tokens.findIndex(({ text }) => text === 'VALUES' || text === 'SELECT') + 1;
  if (start === 0 || tokens.some(({ type, text }) => type === 'parameter' || UNSUITABLE.has(text))) return undefined;
  const head = tokens.slice(0, start);
  if (head.some(({ text }) => text === 'DEFAULT' || text === 'WITH')) return undefined;
  if (tokens[start - 1].text === 'SELECT') {
    const { items, end } = listAt(tokens, start, AFTER_SELECT_LIST);
    return { head, rows: [items], tail: tokens.slice(end) };
  }
  if (tokens[start]?.text !== '(') {
    const { items, end } = listAt(tokens, start);
    const isPlain = end === tokens.length && items.every(isLiteral);
    return isPlain ? { head, rows: items.map((item) => [item]), tail: [] } : undefined;
  }
  const rows: Tokens[][] = [];
  for (let at = start; tokens[at]?.text === '('; at += 1) {
    const { items, end } = listAt(tokens, at + 1);
    if (tokens[end]?.text !== ')') return undefined;
    rows.push(items);
    at = end + 1;
    if (at === tokens.length || /^(ON|RETURNING)$/.test(tokens[at].text)) return { head, rows, tail: tokens.slice(at) };
    if (tokens[at].text !== ',') return undefined;
  }
  return undefined;
}

export function isLiteral(item: Tokens): boolean {
  if (item.length === 2) return item[0].text === '-' && item[1].type === 'number';
  return item.length === 1 && (item[0].type === 'number' || item[0].type === 'string' || item[0].text === 'NULL');
}

/** The items from `start` up to a closing bracket, one of the `enders` or the last token. */
function listAt(tokens: Tokens, start: number, enders?: ReadonlySet<string>): { items: Tokens[]; end: number } {
  const items: Tokens[] = [];
  let [from, end, depth] = [start, start, 0];
  for (; end < tokens.length; end++) {
    const { text } = tokens[end];
    if (text === '(' || text === '[') depth++;
    else if (text === ')' || text === ']') depth--;
    if (depth < 0 || (depth === 0 && enders?.has(text))) break;
    if (depth > 0 || text !== ',') continue;
    items.push(tokens.slice(from, end));
    from = end + 1;
  }
  items.push(tokens.slice(from, end));
  return { items, end };
}
