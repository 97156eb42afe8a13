// Faults in `--DERBY-PROPERTIES`.
import { type CompileError, fault, type Property, type Span } from '../../../../grammar/index.js';
import { quoteName, type Table } from '../../../catalog/index.js';
import { didYouMean } from '../../suggest.js';

export function unknownFromOverride({ key, span }: Property): CompileError {
  return fault('42X41', span, `After FROM, the overrides are joinOrder and useStatistics, not '${key}'.`);
}

export function unknownTableOverride({ key, span }: Property): CompileError {
  const known = 'A table takes index, constraint and joinStrategy, and a view or a subquery takes joinStrategy.';
  return fault('42Y44', span, `'${key}' is not an override here. ${known}`);
}

export function invalidOverrideValue(sqlState: string, { key, value, span }: Property): CompileError {
  return fault(sqlState, span, `'${value}' is not a valid value for the override ${key}.`);
}

export function indexAndConstraint(span: Span): CompileError {
  return fault('42Y50', span, 'A table takes either an index override or a constraint override, not both.');
}

export function overriddenIndexNotFound(
  { key, value, span }: Property,
  table: Table,
  names: readonly (string | undefined)[],
): CompileError {
  const [sqlState, what] = key === 'index' ? ['42Y46', 'index'] : ['42Y48', 'key or foreign key'];
  const hint = didYouMean(
    value,
    names.filter((name) => name !== undefined),
  );
  return fault(sqlState, span, `${table.label} has no ${what} named ${quoteName(value)}.${hint}`);
}

export function hashJoinImpossible(span: Span): CompileError {
  return fault('42Y69', span, 'A hash join needs an equality between a column of this table and another table.');
}

export function bulkFetchForUpdate(span: Span): CompileError {
  return fault('42Y66', span, 'A cursor FOR UPDATE takes no bulkFetch override.');
}
