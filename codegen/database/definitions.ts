// Tables and sequences as storage takes them.
import type { Expression } from 'estree';
import { columnLayout } from '../../runtime/storage/columns/layout.js';
import type { SequenceDefinition, TableDefinition } from '../../runtime/storage/definition.js';
import { converterOf } from '../../runtime/values/index.js';
import { data, dataEntries, type ModuleBuilder, objectOf } from '../builder/index.js';
import { generateExpression } from '../expressions/index.js';
import type { StoredTable } from '../ir/write.js';
import { storedColumns } from '../values/index.js';
import { defineRowFunction } from '../writes/rows.js';
import { defineRules, type Entry } from '../writes/rules.js';

interface StorageFacts extends Pick<StoredTable, 'table' | 'identity'> {
  /** The key constraints. Those that are not deferrable may be left out. */
  readonly keys: readonly Readonly<{ name: string }>[];
}

/** All that storage needs for a table whose rows arrive through statements. */
export function storedDefinition({ table, keys, identity }: StorageFacts): TableDefinition {
  const { path, label, signature, layout } = table;
  const columns = table.columns.map(({ name, key, type, nullable }) => ({
    name,
    key,
    type,
    nullable,
    convert: converterOf(type),
  }));
  const indexes = table.indexes.map(({ name, constraint, columns, unique }) => ({
    name: constraint ?? name,
    columns,
    unique: unique || keys.some((key) => key.name === constraint),
    nullsEqual: (unique && constraint === undefined) || undefined,
  }));
  return {
    path,
    label,
    signature,
    columns,
    indexes,
    identity,
    layout: layout === 'columns' ? columnLayout : undefined,
  };
}

/** A TableDefinition as code. */
export function generateDefinition(
  module: ModuleBuilder,
  { columns, indexes, layout, ...plain }: TableDefinition,
  complete?: Expression,
): Expression {
  const entries: Entry[] = [
    ...dataEntries(plain),
    ['columns', storedColumns(module, columns)],
    ['indexes', data(indexes)],
  ];
  if (layout) entries.push(['layout', module.runtime('columnLayout')]);
  if (complete) entries.push(['complete', complete]);
  return objectOf(entries);
}

export function sequenceDefinition(sequence: SequenceDefinition): SequenceDefinition {
  const { schema, name, start, increment, min, max, cycle } = sequence;
  return { schema, name, start, increment, min, max, cycle };
}

/** The definition's `complete`, if the table has defaults or generated columns. */
export function defineCompletion(module: ModuleBuilder, stored: StoredTable): Expression | undefined {
  if (stored.defaults.length + stored.generated.length === 0) return undefined;
  const { label } = stored.table;
  const options = { hint: `complete ${label}`, comment: `What a loaded row of ${label} may leave out.`, args: ['row'] };
  return defineRowFunction(module, options, (block, [row]) => {
    for (const { field, value } of stored.defaults) {
      const body = block.child();
      body.emit`${row}[${field}] = ${generateExpression(value, body).code};`;
      block.emit`if (${row}[${field}] === undefined) { ${body} }`;
    }
    if (stored.generated.length === 0) return;
    block.emit`${block.runtime('fillGenerated')}(${defineRules(module, stored)}, ${row}, ${block.frame.sources});`;
  });
}
