// Most inserts need no batch: each row is written and checked as it arrives, with calls for just the table's own rules.
import { type Block, js } from '../builder/index.js';
import { hasSubquery } from '../ir/stability.js';
import type { TableInfo } from '../ir/table.js';
import { anywhere } from '../ir/traverse.js';
import { ONE_ROW, partsOfModification } from '../ir/write.js';
import { forEachRow } from '../operators/index.js';
import { countRow } from './branch.js';
import type { Writing } from './modification.js';
import { fieldArray } from './rows.js';
import { defineCheck, defineForeignKey, defineKey, uniqueIndexes } from './rules.js';

/** Whether nothing could tell that earlier rows are already in the table. */
export function canInsertAtOnce({ modification, changes }: Writing): boolean {
  const { verb, conflict, table, branches } = modification;
  if (verb !== 'INSERT' || conflict) return false;
  const { before, after, parents } = changes[branches[0].change];
  const isTarget = ({ schema, name }: TableInfo): boolean => schema === table.schema && name === table.name;
  if (before.length + after.length > 0 || parents.some(({ parent }) => isTarget(parent.table))) return false;
  const readsTarget = anywhere((node) => node.kind === 'Scan' && isTarget(node.table));
  return !partsOfModification(modification).some(readsTarget);
}

export function insertAtOnce(writing: Writing, block: Block): void {
  const { modification, table, changes } = writing;
  const { source, branches, identityField } = modification;
  const change = changes[branches[0].change];
  const { module } = block;
  const insert = (body: Block): void => {
    const values = fieldArray(body, change, branches[0].values, table);
    const row = body.declare('row', js`${body.runtime('completeRow')}(${table}, ${change.code}, ${values})`);
    const position = body.declare('position', js`${body.runtime('insertRow')}(${table}, ${row})`);
    for (const check of change.checks) {
      body.emit`${body.runtime('enforceCheck')}(${table}, ${defineCheck(module, change, check)}, ${position});`;
    }
    for (const foreignKey of change.parents) {
      body.emit`${body.runtime('requireParent')}(${table}, ${defineForeignKey(module, foreignKey)}, ${position});`;
    }
    for (const index of uniqueIndexes(change)) body.emit`${body.runtime('checkUnique')}(${table}, ${index});`;
    for (const key of change.keys) {
      body.emit`${body.runtime('enforceKey')}(${table}, ${defineKey(module, change.table, key)});`;
    }
    countRow(writing, row, body);
    if (identityField !== undefined) body.emit`${table}.database.lastIdentity = ${row}[${identityField}];`;
  };
  if (source === ONE_ROW && !partsOfModification(modification).some(hasSubquery)) insert(block);
  else forEachRow(source.plan, source.columns, block, insert);
}
