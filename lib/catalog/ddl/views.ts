import type { CreateView, QualifiedName } from '../../../grammar/index.js';
import { TEMPORARY_SCHEMA } from '../empty.js';
import { findRelation } from '../lookup.js';
import { withRelation } from '../update.js';
import { bindDefiningQuery } from './defining-query.js';
import { type Removal, removeDependentTriggers, removeView } from './dependents.js';
import type { Draft } from './draft.js';
import * as errors from './errors/index.js';
import { existingName, newName, permanentRelation, requireUnusedName } from './targets.js';

const DERBY_MAX_VIEW_COLUMNS = 5000;

export function createView(draft: Draft, syntax: CreateView): void {
  const name = newName(draft, 'CREATE VIEW', syntax.name);
  if (syntax.ifNotExists && permanentRelation(draft, name)) return;
  const { columns, dependencies } = bindDefiningQuery(draft, syntax);
  if (dependencies.some(({ schema }) => schema === TEMPORARY_SCHEMA)) {
    throw errors.usesSessionSchema('A view', syntax.query.span);
  }
  if (draft.dialect === 'derby' && columns.length > DERBY_MAX_VIEW_COLUMNS) {
    throw errors.tooManyColumns(DERBY_MAX_VIEW_COLUMNS, syntax.span);
  }
  requireUnusedName(draft, name, syntax.name);
  const { query } = syntax;
  const defaultSchema = draft.catalog.currentSchema;
  draft.catalog = withRelation(draft.catalog, name, {
    kind: 'View',
    ...name,
    query,
    columns,
    defaultSchema,
    dependencies,
  });
}

/** In the default dialect, a bare DROP VIEW leaves the views that read this one, so that it can be defined anew. */
export function dropView(draft: Draft, syntax: QualifiedName, removal: Removal, restrict: boolean): void {
  const name = existingName(draft, removal.action, syntax);
  const view = findRelation(draft.catalog, name);
  if (!view) throw errors.viewNotFound(name, syntax.span);
  if (view.kind !== 'View') throw errors.notAView(name, syntax.span);
  draft.requireNoCursor(removal.action, view, syntax.span);
  if (removal.cascade || restrict || draft.dialect === 'derby') return removeView(draft, view, removal);
  removeDependentTriggers(draft, { kind: 'view', ...name }, removal);
  draft.catalog = withRelation(draft.catalog, view, undefined);
}
