import type { CreateSynonym, QualifiedName } from '../../../grammar/index.js';
import { TEMPORARY_SCHEMA } from '../empty.js';
import { findRelation } from '../lookup.js';
import { displayName, nameOf, qualify, sameName } from '../names.js';
import type { Catalog, ObjectName, Synonym } from '../objects.js';
import { withRelation } from '../update.js';
import { type Removal, removeDependents } from './dependents.js';
import type { Draft } from './draft.js';
import * as errors from './errors/index.js';
import { existingName, newName, permanentRelation, RELATION_KINDS } from './targets.js';

/** The target need not exist yet. Without a schema, it is in that of the synonym. */
export function createSynonym(draft: Draft, syntax: CreateSynonym): void {
  const name = newName(draft, 'CREATE SYNONYM', syntax.name);
  const target = qualify(syntax.target, name.schema);
  if (name.schema === TEMPORARY_SCHEMA || target.schema === TEMPORARY_SCHEMA) {
    throw errors.usesSessionSchema('A synonym', syntax.span);
  }
  // Derby compares only as much of the two names as both have written.
  const looksSame = draft.dialect === 'derby' && !syntax.name.schema && name.name === target.name;
  if (looksSame || sameName(name, target)) throw errors.synonymCycle(name, syntax.span);
  const holder = permanentRelation(draft, name);
  if (holder && syntax.ifNotExists) return;
  if (holder) throw errors.alreadyExists(RELATION_KINDS[holder.kind], displayName(name), syntax.name.span);
  if (leadsTo(draft.catalog, target, name)) throw errors.synonymCycle(name, syntax.span);
  draft.catalog = withRelation(draft.catalog, name, { kind: 'Synonym', ...name, target });
}

function leadsTo(catalog: Catalog, start: ObjectName, end: ObjectName): boolean {
  for (let link = findRelation(catalog, start); link?.kind === 'Synonym'; link = findRelation(catalog, link.target)) {
    if (sameName(link.target, end)) return true;
  }
  return false;
}

export function dropSynonym(draft: Draft, syntax: QualifiedName, removal: Removal): void {
  const name = existingName(draft, removal.action, syntax);
  const synonym = permanentRelation(draft, name);
  if (synonym?.kind !== 'Synonym') throw errors.nothingToChange(removal.action, name, '', syntax.span);
  draft.requireNoCursor(removal.action, synonym, syntax.span);
  removeSynonym(draft, synonym, removal);
}

export function removeSynonym(draft: Draft, synonym: Synonym, removal: Removal): void {
  removeDependents(draft, { kind: 'synonym', ...nameOf(synonym) }, removal);
  draft.catalog = withRelation(draft.catalog, synonym, undefined);
}
