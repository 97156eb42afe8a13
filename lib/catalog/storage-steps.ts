import { sequenceDefinition, storedDefinition } from '../../codegen/database/index.js';
import type { MigrationStep } from '../../runtime/migrations/index.js';
import type { SequenceDefinition, TableDefinition } from '../../runtime/storage/definition.js';
import { allSequences, allTables, findSequence } from './lookup.js';
import { nameOf } from './names.js';
import type { Catalog, Table } from './objects.js';

/** The steps that take a Database from the tables and sequences of one catalog to those of another. */
export function storageSteps(before: Catalog, after: Catalog): MigrationStep<never>[] {
  if (before === after) return [];
  const gone = new Map(tablesOnlyIn(before, after).map((table) => [table.id, table]));
  const changes = tablesOnlyIn(after, before).flatMap((table): MigrationStep<never>[] => {
    const old = gone.get(table.id);
    gone.delete(table.id);
    if (!old) return [{ kind: 'AddTable', definition: definitionOf(table) }];
    const origins = originsOf(old, table);
    if (old.signature === table.signature && !origins) return [];
    return [{ kind: 'AlterTable', path: old.path, definition: definitionOf(table), origins }];
  });
  return [
    ...[...gone.values()].map(({ path }) => ({ kind: 'DropTable' as const, path })),
    ...sequencesOnlyIn(before, after).map((sequence) => ({ kind: 'DropSequence' as const, ...nameOf(sequence) })),
    ...sequencesOnlyIn(after, before).map((definition) => ({ kind: 'AddSequence' as const, definition })),
    ...changes,
  ];
}

/** DDL replaces each table that it changes, and shares the rest. */
function tablesOnlyIn(catalog: Catalog, other: Catalog): Table[] {
  const counterpart = ({ schema, name, temporary }: Table): unknown =>
    (temporary ? other.temporaryTables : other.schemas.get(schema)?.relations)?.get(name);
  return allTables(catalog).filter((table) => counterpart(table) !== table);
}

function originsOf(old: Table, table: Table): (number | null)[] | undefined {
  if (old.columns === table.columns) return undefined;
  const positions = new Map(old.columns.map(({ id }, position) => [id, position]));
  const origins = table.columns.map(({ id }) => positions.get(id) ?? null);
  const unmoved = origins.length === old.columns.length && origins.every((origin, position) => origin === position);
  return unmoved ? undefined : origins;
}

function sequencesOnlyIn(catalog: Catalog, other: Catalog): SequenceDefinition[] {
  return allSequences(catalog)
    .filter((sequence) => findSequence(other, sequence) !== sequence)
    .map(sequenceDefinition);
}

function definitionOf(table: Table): TableDefinition {
  const keys = table.constraints.filter(({ kind }) => kind === 'Key');
  const column = table.columns.findIndex(({ identity }) => identity);
  const identity = table.columns[column]?.identity;
  return storedDefinition({ table, keys, identity: identity && { ...sequenceDefinition(identity), column } });
}
