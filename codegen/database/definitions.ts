// Tables and sequences as storage takes them.
import type { Expression } from 'estree';
import type { SequenceDefinition } from '../../runtime/storage/definition.js';
import { arrayOf, data, type ModuleBuilder, objectOf } from '../builder/index.js';
import { generateExpression } from '../expressions/index.js';
import type { IndexInfo } from '../ir/table.js';
import type { StoredTable, TableRules } from '../ir/write.js';
import { defineRowFunction } from '../writes/rows.js';
import { type Entry, memoKey, ruleEntries } from '../writes/rules.js';

/** A TableDefinition. */
export function tableDefinition(module: ModuleBuilder, stored: StoredTable): Expression {
  const { path, label, signature, columns, indexes, layout } = stored.table;
  const entries: Entry[] = [
    ['path', data(path)],
    ['label', data(label)],
    ['signature', data(signature)],
    ['columns', data(columns.map(({ name, key, type, nullable }) => ({ name, key, type, nullable })))],
    ['indexes', arrayOf(indexes.map((index) => indexDefinition(index, stored)))],
  ];
  if (stored.identity) entries.push(['identity', data(stored.identity)]);
  if (columns.some(({ type }) => type.kind === 'XML')) entries.push(['parseXml', module.xml('parseXml')]);
  if (layout === 'columns') entries.push(['layout', module.runtime('columnLayout')]);
  if (stored.defaults.length + stored.generated.length > 0)
    entries.push(['complete', defineCompletion(module, stored)]);
  return objectOf(entries);
}

export function sequenceDefinition(sequence: SequenceDefinition): Expression {
  const { schema, name, start, increment, min, max, cycle } = sequence;
  return data({ schema, name, start, increment, min, max, cycle });
}

/** What the runtime's `verifyRows(database, rules)` holds rows to. Leave out what need not be verified. */
export function defineRules(module: ModuleBuilder, rules: TableRules): Expression {
  const { table, generated, checks, parents } = rules;
  const parts = [generated.length, ...[...checks, ...parents].map(({ name }) => name)];
  return module.memo(memoKey(table, 'rules', ...parts), () =>
    module.constant(`${table.label} rules`, objectOf(ruleEntries(module, rules))),
  );
}

function indexDefinition({ name, constraint, columns, unique }: IndexInfo, { keys }: StoredTable): Expression {
  return data({
    name: constraint ?? name,
    columns,
    unique: unique || keys.some((key) => key.name === constraint),
    nullsEqual: (unique && constraint === undefined) || undefined,
  });
}

function defineCompletion(module: ModuleBuilder, stored: StoredTable): Expression {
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
