// Faults in grouping, aggregates and windows.
import { type CompileError, fault, type FunctionCall, type Identifier, type Span } from '../../../../grammar/index.js';
import { quoteName } from '../../../catalog/index.js';
import type { Clause, Scope } from '../../scope.js';
import { didYouMean } from '../../suggest.js';
import type { Ungrouped } from '../block.js';
import { written } from './written.js';

const MISPLACED_AGGREGATE: Partial<Record<Clause, string>> = {
  ON: '42Z07',
  'GROUP BY': '42Y26',
  SET: '42Y35',
  MERGE: '42Z09',
  CHECK: '42Y01',
  DEFAULT: '42894',
  GENERATED: '42XA1',
};

export function notGrouped({ column, clause, span }: Ungrouped, hasGroupBy: boolean, byNumber = false): CompileError {
  if (column === undefined) {
    const message =
      'In the Derby dialect, a grouped select list takes only uncorrelated scalar subqueries without aggregates.';
    return fault(hasGroupBy ? '42Y30' : '42Y29', span, message);
  }
  const sqlState = clause === 'HAVING' ? '42X24' : hasGroupBy ? '42Y36' : '42Y35';
  const hint = byNumber ? ' GROUP BY a position is not part of the Derby dialect.' : '';
  return fault(
    sqlState,
    span,
    `The rows are grouped, so ${quoteName(column)} must be in GROUP BY or inside an aggregate.${hint}`,
  );
}

export function misplacedAggregate({ name, span }: FunctionCall, clause: Clause): CompileError {
  const hint = clause === 'WHERE' ? ' Use HAVING to filter groups.' : '';
  const message = `The aggregate ${name.name.name} cannot be used in ${clause}.${hint}`;
  return fault(MISPLACED_AGGREGATE[clause] ?? '42903', span, message);
}

export function nestedAggregate({ name, span }: FunctionCall): CompileError {
  return fault('42Y33', span, `${name.name.name} cannot be used inside another aggregate.`);
}

export function severalDistinctAggregates(span: Span): CompileError {
  return fault('42Z02', span, 'The Derby dialect allows several DISTINCT aggregates only with GROUP BY.');
}

export function subqueryInGroupBy(span: Span): CompileError {
  return fault('42Y26', span, 'The Derby dialect does not allow a subquery in GROUP BY.');
}

export function tooManyGroupingSets(limit: number, span: Span): CompileError {
  return fault('54001', span, `GROUP BY can make at most ${limit} grouping sets.`);
}

export function groupingArgumentCount(limit: number, span: Span): CompileError {
  return fault('42605', span, `GROUPING takes from 1 to ${limit} arguments.`);
}

export function notAGroupingKey(span: Span): CompileError {
  return fault('42Y36', span, "Each argument of GROUPING must be one of this query's GROUP BY expressions.");
}

export function misplacedWindow({ name, span }: FunctionCall, clause: Clause, inside: Scope['inside']): CompileError {
  const place = inside ? `inside ${inside === 'window' ? 'another window function' : 'an aggregate'}` : `in ${clause}`;
  const message = `The window function ${name.name.name} cannot be used ${place}. Compute it in a subquery.`;
  return fault('42ZC2', span, message);
}

export function windowNotFound(name: Identifier, known: Iterable<string>): CompileError {
  return fault('42ZC0', name.span, `No window is named ${written(name)}.${didYouMean(name.name, known)}`);
}

export function repeatedWindow(name: Identifier): CompileError {
  return fault('42ZC1', name.span, `The window ${written(name)} is defined twice.`);
}

export function windowOverridden(base: Identifier, part: string): CompileError {
  return fault('42P20', base.span, `A window that builds on ${written(base)} cannot change its ${part}.`);
}

export function backwardFrame(span: Span): CompileError {
  return fault('42P20', span, 'A frame cannot start after it ends.');
}

export function frameNeedsOrder(unit: 'RANGE' | 'GROUPS', span: Span): CompileError {
  const need = unit === 'RANGE' ? 'with an offset needs exactly one ORDER BY key' : 'needs an ORDER BY';
  return fault('42P20', span, `A ${unit} frame ${need}.`);
}

export function invalidFrameOffset(span: Span): CompileError {
  return fault('22013', span, "A frame's offset must be an amount that is not negative or NULL, and uses no column.");
}
