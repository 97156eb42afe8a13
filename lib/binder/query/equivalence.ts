import type { ColumnReference, Expression, QualifiedName } from '../../../grammar/index.js';
import type { Scope } from '../scope.js';
import { type Found, lookUp } from './lookup.js';

type Tree = Readonly<Record<string, unknown>>;

const SYNONYMS = new Map(
  Object.entries({ UCASE: 'UPPER', LCASE: 'LOWER', ABSVAL: 'ABS', VALUE: 'COALESCE', INT: 'INTEGER' }),
);

/** Whether two expressions say the same, however they qualify and spell their names. */
export function sameExpression(a: Expression, b: Expression, scope: Scope): boolean {
  return a.kind === b.kind && sameTree(a, b, scope);
}

/** Whether two trees, bound or not, are equal apart from where they stand. Names resolve in `scope`, if it is given. */
export function sameTree(a: unknown, b: unknown, scope?: Scope): boolean {
  if (a === b) return true;
  if (!isTree(a) || !isTree(b) || a.kind !== b.kind) return false;
  if (scope && a.kind === 'ColumnReference') {
    const [left, right] = [a, b].map((reference) => lookUp(reference as ColumnReference, scope));
    if (left || right) return left !== undefined && right !== undefined && sameColumn(left, right);
  }
  if (a.kind === 'Identifier') return a.name === b.name;
  if (a.kind === 'QualifiedName' && scope && !a.schema && !b.schema) return functionName(a) === functionName(b);
  // A subquery has names of its own.
  const inner = a.kind === 'Query' ? undefined : scope;
  for (const key in a) if (key !== 'span' && !sameTree(a[key], b[key], inner)) return false;
  for (const key in b) if (key !== 'span' && a[key] === undefined && b[key] !== undefined) return false;
  return true;
}

export function sameColumn(a: Found, b: Found): boolean {
  return a.column.value.column === b.column.value.column && sameTree(a.fields, b.fields);
}

function functionName(tree: Tree): string {
  const { name } = (tree as QualifiedName).name;
  return SYNONYMS.get(name) ?? name;
}

function isTree(value: unknown): value is Tree {
  return typeof value === 'object' && value !== null;
}
