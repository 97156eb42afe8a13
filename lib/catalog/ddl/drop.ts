import type { Drop } from '../../../grammar/index.js';
import { unreachable } from '../../../runtime/unreachable.js';
import { findRelation, findSequence } from '../lookup.js';
import { displayName, qualify, quoteName } from '../names.js';
import { dropRoutine } from '../routines/drop.js';
import { findRoutine } from '../routines/lookup.js';
import type { Draft } from './draft.js';
import { dropIndex, findIndex } from './indexes.js';
import { dropSchema } from './schemas.js';
import { dropSequence } from './sequences.js';
import { dropSynonym } from './synonyms.js';
import { dropTable } from './tables.js';
import { dropTrigger, findTrigger } from './triggers.js';
import { dropView } from './views.js';

export function drop(draft: Draft, { type, name: written, ifExists, cascade, restrict, span }: Drop): void {
  const { catalog } = draft;
  const name = qualify(written, catalog.currentSchema);
  const action = `DROP ${type} ${type === 'SCHEMA' ? quoteName(name.name) : displayName(name)}`;
  const removal = { action, cascade, span };
  const skips = (found: unknown): boolean => ifExists && !found;
  switch (type) {
    case 'SCHEMA':
      return skips(catalog.schemas.get(name.name)) ? undefined : dropSchema(draft, written.name, removal);
    case 'TABLE':
      return skips(findRelation(catalog, name)) ? undefined : dropTable(draft, written, removal);
    case 'VIEW':
      return skips(findRelation(catalog, name)) ? undefined : dropView(draft, written, removal, restrict);
    case 'SYNONYM':
      return skips(findRelation(catalog, name)) ? undefined : dropSynonym(draft, written, removal);
    case 'INDEX':
      return skips(findIndex(draft, name)) ? undefined : dropIndex(draft, written);
    case 'SEQUENCE':
      return skips(findSequence(catalog, name)) ? undefined : dropSequence(draft, written, removal);
    case 'TRIGGER':
      return skips(findTrigger(draft, name)) ? undefined : dropTrigger(draft, written, removal);
    case 'FUNCTION':
    case 'PROCEDURE':
    case 'AGGREGATE': {
      const kind = type.toLowerCase() as Lowercase<typeof type>;
      return skips(findRoutine(catalog, kind, name)) ? undefined : dropRoutine(draft, kind, written, removal);
    }
    default:
      return unreachable(type);
  }
}
