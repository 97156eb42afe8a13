import type { DmlStatement } from '../../../grammar/index.js';
import { inlineWith } from '../query/index.js';
import type { Scope } from '../scope.js';
import type { Changes } from './changes.js';
import { bindInsert } from './insert.js';
import { bindMerge } from './merge.js';
import { bindReturning, type BoundModification } from './returning.js';
import { resolveTarget } from './target.js';
import { bindDelete, bindTruncate, bindUpdate } from './update-delete.js';

/** Binds one statement. What it entails is only named, in `changes`. */
export function bindModification(syntax: DmlStatement, outer: Scope, changes: Changes): BoundModification {
  if (syntax.kind === 'Truncate') return { modification: bindTruncate(syntax, outer.context), results: [] };
  const scope = inlineWith(syntax.with, outer);
  if (syntax.kind === 'Merge') return bindMerge(syntax, scope, changes);
  const modification =
    syntax.kind === 'Insert'
      ? bindInsert(syntax, scope, changes)
      : syntax.kind === 'Update'
        ? bindUpdate(syntax, scope, changes)
        : bindDelete(syntax, scope, changes);
  const table = resolveTarget(syntax.table.name, modification.verb, scope.context);
  const { returning, results } = bindReturning(syntax.returning, table, syntax.table, scope);
  return { modification: { ...modification, returning }, results };
}
