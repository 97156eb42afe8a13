import type { CreateSchema, Identifier } from '../../../grammar/index.js';
import { DEFAULT_SCHEMA, emptySchema, TEMPORARY_SCHEMA } from '../empty.js';
import { schemaNotFound } from '../errors.js';
import { quoteName } from '../names.js';
import type { Catalog, Schema } from '../objects.js';
import { removeRoutine } from '../routines/drop.js';
import { withSchema } from '../update.js';
import { allTriggers, type Removal, removeTrigger, removeView } from './dependents.js';
import type { Draft } from './draft.js';
import * as errors from './errors/index.js';
import { removeSequence } from './sequences.js';
import { removeSynonym } from './synonyms.js';
import { removeTable } from './tables.js';
import { isReservedSchemaName } from './targets.js';

function schemaNamed(catalog: Catalog, { name, span }: Pick<Identifier, 'name' | 'span'>): Schema {
  const schema = catalog.schemas.get(name);
  if (!schema) throw schemaNotFound(name, catalog, span);
  return schema;
}

/** The schema of temporary tables is always there to be chosen. */
export function chooseSchema(catalog: Catalog, schema: Pick<Identifier, 'name' | 'span'>): string {
  return schema.name === TEMPORARY_SCHEMA ? schema.name : schemaNamed(catalog, schema).name;
}

export function createSchema(draft: Draft, { name: { name, spelling, span }, ifNotExists }: CreateSchema): void {
  if (isReservedSchemaName(name)) throw errors.reservedSchemaName(name, span);
  if (!draft.catalog.schemas.has(name)) draft.catalog = withSchema(draft.catalog, name, emptySchema(name, spelling));
  else if (!ifNotExists) throw errors.alreadyExists('a schema', quoteName(name), span);
}

export function dropSchema(draft: Draft, identifier: Identifier, removal: Removal): void {
  const { name, system, relations, sequences, routines } = schemaNamed(draft.catalog, identifier);
  if (system) throw errors.systemSchemaDropped(name, identifier.span);
  const triggers = allTriggers(draft.catalog).filter(({ trigger }) => trigger.schema === name);
  if (!removal.cascade && relations.size + sequences.size + routines.size + triggers.length > 0) {
    throw errors.schemaNotEmpty(name, identifier.span);
  }
  for (const trigger of triggers) removeTrigger(draft, trigger, removal);
  for (const sequence of sequences.values()) removeSequence(draft, sequence, removal);
  for (const relation of relations.values()) {
    if (relation.kind === 'Table') removeTable(draft, relation, removal);
    else if (relation.kind === 'View') removeView(draft, relation, removal);
    else removeSynonym(draft, relation, removal);
  }
  for (const routine of routines.values()) removeRoutine(draft, routine, removal);
  const currentSchema = draft.catalog.currentSchema === name ? DEFAULT_SCHEMA : draft.catalog.currentSchema;
  draft.catalog = { ...withSchema(draft.catalog, name, undefined), currentSchema };
}
