import type { DmlStatement } from '../../../grammar/index.js';
import { withCopiedTables } from '../query/index.js';
import type { Scope } from '../scope.js';
import type { Changes } from './changes.js';
import { bindInsert } from './insert.js';
import { bindMerge } from './merge.js';
import { type BoundModification, withReturning } from './returning.js';
import { bindDelete, bindTruncate, bindUpdate } from './update-delete.js';

/** Binds one statement. What it entails is only named, in `changes`. */
export function bindModification(syntax: DmlStatement, outer: Scope, changes: Changes): BoundModification {
  if (syntax.kind === 'Truncate') return { modification: bindTruncate(syntax, outer.context), results: [] };
  const scope = withCopiedTables(syntax.with, outer);
  if (syntax.kind === 'Merge') return bindMerge(syntax, scope, changes);
  if (syntax.kind === 'Update') return bindUpdate(syntax, scope, changes);
  if (syntax.kind === 'Delete') return bindDelete(syntax, scope, changes);
  return withReturning(bindInsert(syntax, scope, changes), syntax, scope);
}
