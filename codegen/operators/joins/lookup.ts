import type { Block } from '../../builder/index.js';
import { freeReferences } from '../../ir/columns.js';
import type { Column } from '../../ir/expression.js';
import type { Lookup } from '../../ir/plan.js';
import { originOf } from '../pipelines/describe.js';
import { forEachRow } from '../produce.js';
import { invariantSetup, scopeOf, type Consumer } from '../pipelines/scope.js';
import { keyParts } from './hash-join.js';
import { JoinTable } from './join-table.js';

export function produceLookup(
  { input, keys }: Lookup,
  needed: readonly Column[],
  block: Block,
  consume: Consumer,
): void {
  const setup = invariantSetup(input, block) ?? scopeOf(block).setup;
  const rows = new JoinTable(setup, originOf(input), keyParts(keys, 'right'), needed, () => false);
  const used = [...needed, ...keys.flatMap(({ right }) => [...freeReferences(right).values()])];
  const { code } = setup.lazily(`${originOf(input)} lookup`, (body) => {
    forEachRow(input, used, body, (row) => rows.store(row));
    return { code: rows.entries.newTable(body), nullable: false };
  });
  const table = block.declare('table', code);
  const { key, first } = rows.firstEntry(block, table);
  rows.forEachMatch(block, table, key, first, consume);
}
