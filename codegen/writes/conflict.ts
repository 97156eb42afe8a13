import type { Identifier } from 'estree';
import { type Block, data, js, literal } from '../builder/index.js';
import { generateCondition } from '../expressions/index.js';
import type { Plan } from '../ir/plan.js';
import type { Conflict } from '../ir/write.js';
import { collectBranch, countRow } from './branch.js';
import type { Writing } from './modification.js';
import { bindCells, bindRow, fieldArray } from './rows.js';

/** ON CONFLICT: gives each proposed row to the inserts, to the updates or to neither. */
export function conflictCollector(
  writing: Writing,
  { indexes, update }: Conflict,
  inserts: Identifier,
  updates: Identifier | undefined,
  block: Block,
): (row: Block) => void {
  const { modification, table } = writing;
  const [branch] = modification.branches;
  const change = writing.changes[branch.change];
  const keys = block.module.constant('conflict indexes', data(indexes));
  const mayRepeat = !isOneRow(modification.source.plan);
  const taken = mayRepeat ? block.declare('taken', js`new Set()`) : undefined;
  const claimed = mayRepeat && update ? block.declare('claimed', js`new Set()`) : undefined;

  return (body) => {
    const values = fieldArray(body, change, branch.values);
    const row = body.declare('row', js`${body.runtime('completeRow')}(${table}, ${change.code}, ${values})`);
    const position = body.declare('position', js`${body.runtime('findConflict')}(${table}, ${keys}, ${row})`);
    const inserting = body.child();
    if (taken) {
      const reserve = js`${body.runtime(update ? 'claimKeys' : 'reserveKeys')}(${table}, ${keys}, ${taken}, ${row})`;
      if (update) inserting.emit`${reserve};`;
      else inserting.skipUnless(reserve);
    }
    inserting.emit`${body.runtime('addInsert')}(${inserts}, ${row});`;
    countRow(writing, row, inserting);
    if (!update || !updates) {
      body.emit`if (${position} < 0) { ${inserting} }`;
      return;
    }
    const updating = body.child();
    updating.bind(update.existing.position, { code: position, nullable: false });
    bindCells(updating, update.existing.row, js`${table}.data.columns`, position);
    bindRow(updating, update.excluded, row);
    updating.skipUnless(update.branch.when ? generateCondition(update.branch.when, updating) : literal(true));
    collectBranch(writing, update.branch, { batch: updates, position: update.existing.position, claimed }, updating);
    body.emit`if (${position} < 0) { ${inserting} } else { ${updating} }`;
  };
}

function isOneRow(plan: Plan): boolean {
  return plan.kind === 'Values' && plan.tuples.length === 1;
}
