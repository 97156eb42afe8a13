import { syntaxError } from '../errors.js';
import type { Context } from '../parser/context.js';
import type * as S from '../syntax/index.js';
import { permitNull } from './expressions.js';
import { type PlainCall, plainArguments } from './functions.js';
import { plainWord } from './names.js';
import { callOf } from './nodes.js';
import { nested } from './queries.js';

type TableSuffix = readonly [S.Correlation | undefined, readonly S.Property[] | undefined];

export function derived(
  query: S.Query,
  lateral: boolean,
  [correlation, properties = []]: TableSuffix,
  span: S.Span,
  cx: Context,
): S.DerivedTable {
  if (lateral) cx.extension('LATERAL', span);
  if (!correlation) cx.extension('a derived table without an alias', span);
  return { kind: 'DerivedTable', query: nested(query, cx), lateral, correlation, properties, span };
}

export function parenthesized(
  [table, correlation]: readonly [S.TableReference, S.Correlation | undefined],
  span: S.Span,
): S.TableReference {
  if (!correlation) return table;
  if (table.kind === 'DerivedTable' && !table.correlation) return { ...table, correlation, span };
  throw syntaxError('a table or join in parentheses cannot have an alias', correlation.span);
}

function functionOrUnnest(
  plain: PlainCall,
  withOrdinality: boolean,
  [correlation, properties = []]: TableSuffix,
  span: S.Span,
  cx: Context,
): S.TableReference {
  const [name] = plain;
  const args = plainArguments(plain).map((argument) => permitNull(argument, cx));
  if (plainWord(name) === 'UNNEST' && !cx.isDerby) {
    if (args.length === 0) throw syntaxError('UNNEST needs an array', span);
    return { kind: 'Unnest', arrays: args, withOrdinality, correlation, span };
  }
  if (withOrdinality) throw syntaxError('only UNNEST takes WITH ORDINALITY', span);
  return { kind: 'TableFunction', call: callOf(name, args, name.span), correlation, properties, span };
}

export function tableFunction(
  [lateral, plain, ...suffix]: readonly ['LATERAL' | undefined, PlainCall, ...TableSuffix],
  span: S.Span,
  cx: Context,
): S.TableReference {
  if (lateral) cx.extension(lateral, span);
  if (!suffix[0]) cx.extension('a table function without an alias', span);
  return functionOrUnnest(plain, false, suffix, span, cx);
}

export function bareFunction(
  [, plain, ordinality, correlation]: readonly [unknown, PlainCall, string | undefined, S.Correlation | undefined],
  span: S.Span,
  cx: Context,
): S.TableReference {
  cx.extension(plainWord(plain[0]) === 'UNNEST' ? 'UNNEST' : 'a table function outside TABLE (...)', span);
  return functionOrUnnest(plain, ordinality !== undefined, [correlation, undefined], span, cx);
}
