// Faults in the shape, the order and the number of a query's results.
import {
  type ColumnReference,
  type CompileError,
  fault,
  type Identifier,
  type Span,
} from '../../../../grammar/index.js';
import { typeName } from '../../../../runtime/values/index.js';
import type { Field, SqlType } from '../../../../runtime/values/types.js';
import { counted } from '../../../wording.js';
import type { Warning } from '../../context.js';
import { suggestColumn } from '../../suggest.js';
import { written } from './written.js';

export function unnamedResult(key: string, span: Span): Warning {
  return { message: `This column has no name, so its key is "${key}". Name it with AS.`, span };
}

export function tooManyColumns(limit: number, span: Span): CompileError {
  return fault('54004', span, `In the Derby dialect, a select list or an ORDER BY has at most ${limit} items.`);
}

export function tooManyItems(clause: string, limit: number, span: Span): CompileError {
  return fault('54004', span, `${clause} can have at most ${limit} items.`);
}

export function tooManyWindows(limit: number, span: Span): CompileError {
  return fault('54001', span, `A SELECT can have at most ${limit} windows that differ in PARTITION BY or ORDER BY.`);
}

export function noColumns(span: Span): CompileError {
  return fault('42X81', span, 'The select list has no columns: a qualified * leaves out those of NATURAL and USING.');
}

export function starInSubquery(span: Span): CompileError {
  return fault('42X38', span, 'In the Derby dialect, only the subquery of EXISTS can select *.');
}

export function notOrderable(type: SqlType, use: string, span: Span): CompileError {
  return fault('X0X67', span, `${use} must compare values, and those of type ${typeName(type)} cannot be compared.`);
}

export function unevenRows(count: number, first: number, span: Span): CompileError {
  return fault('42X59', span, `This row has ${counted(count, 'value')}, but the first has ${first}.`);
}

export function onlyParametersInColumn(span: Span): CompileError {
  return fault('42Y10', span, 'This column of VALUES holds only parameters, so its type is unknown. CAST one of them.');
}

export function unevenOperands(operator: string, left: number, right: number, span: Span): CompileError {
  return fault('42X58', span, `${operator} has ${counted(left, 'column')} on its left, but ${right} on its right.`);
}

export function incompatibleColumns(operator: string, a: SqlType, b: SqlType, span: Span): CompileError {
  return fault('42X61', span, `${operator} cannot put ${typeName(a)} and ${typeName(b)} in one column.`);
}

export function malformedRecursion(name: Identifier, span: Span): CompileError {
  const form = `a query that does not read ${written(name)}, then UNION or UNION ALL, then one that does`;
  return fault('42836', span, `A recursive table must be ${form}.`);
}

export function unsettledRecursion(name: Identifier): CompileError {
  return fault('42X61', name.span, `The column types of ${written(name)} grow in every round. CAST them.`);
}

export function recursionTooDeep(limit: number, span: Span): CompileError {
  return fault('54001', span, `A recursive table can contain at most ${limit - 1} other WITH RECURSIVE clauses.`);
}

export function positionOutOfRange(position: string, count: number, span: Span): CompileError {
  return fault('42X77', span, `ORDER BY ${position} is out of range: the result has ${counted(count, 'column')}.`);
}

export function ambiguousResultName(clause: string, name: ColumnReference): CompileError {
  return fault('42X79', name.span, `In ${clause}, ${written(name)} could mean several result columns.`);
}

export function sortColumnNotInResult(name: ColumnReference, columns: readonly Field[]): CompileError {
  const hint = suggestColumn(name.parts[0].name, columns);
  return fault('42X78', name.span, `The result has no column named ${written(name)} to sort by.${hint}`);
}

export function qualifiedSortColumn(name: ColumnReference): CompileError {
  return fault('42877', name.span, `This ORDER BY sees only result columns, so ${written(name)} cannot name a table.`);
}

export function foreignSortColumn(name: ColumnReference): CompileError {
  return fault('42X10', name.span, `${written(name)} does not name a table as this query's FROM list does.`);
}

export function sortExpressionUnsupported(body: string, span: Span): CompileError {
  const [sqlState, what] = body === 'Values' ? ['4287B', 'VALUES'] : ['42878', 'a set operation'];
  return fault(sqlState, span, `In the Derby dialect, ${what} is sorted only by column names and positions.`);
}

export function sortKeyNotSelected(span: Span): CompileError {
  return fault('42879', span, 'With DISTINCT, ORDER BY can use only what is in the select list.');
}

export function notAWholeNumber(owner: string, type: SqlType, span: Span): CompileError {
  return fault('42X20', span, `${owner} needs a whole number, not ${typeName(type)}.`);
}

export function notUpdatable(span: Span): CompileError {
  const limits = 'without DISTINCT, grouping, windows, subqueries or ORDER BY';
  return fault('42Y90', span, `FOR UPDATE needs a SELECT from one table, ${limits}.`);
}
