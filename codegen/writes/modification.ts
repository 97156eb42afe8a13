import type { Identifier } from 'estree';
import { arrayOf, type Block, data, js, literal } from '../builder/index.js';
import { generateCondition } from '../expressions/index.js';
import type { ResultColumn } from '../ir/statement.js';
import type { TableInfo } from '../ir/table.js';
import type { Branch, Modification } from '../ir/write.js';
import { forEachRow } from '../operators/index.js';
import { collectBranch } from './branch.js';
import type { NamedChange } from './changes.js';
import { conflictCollector } from './conflict.js';
import { canInsertAtOnce, insertAtOnce } from './insert-at-once.js';
import { bindCells } from './rows.js';

/** A modification, with what its code refers to. */
export interface Writing {
  readonly modification: Modification;
  /** The open target. */
  readonly table: Identifier;
  readonly changes: readonly NamedChange[];
  /** Absent in a trigger, which counts and returns nothing. */
  readonly results?: readonly ResultColumn[];
}

export function openTarget(table: TableInfo, block: Block): Identifier {
  const reference = block.module.table(table);
  return block.declare(table.label, js`${block.runtime('openTarget')}(${block.frame.sources}, ${reference})`);
}

export function generateModification(writing: Writing, block: Block): void {
  if (writing.modification.verb === 'TRUNCATE') block.emit`${block.runtime('truncate')}(${writing.table});`;
  else if (canInsertAtOnce(writing)) insertAtOnce(writing, block);
  else collectThenApply(writing, block);
}

function collectThenApply(writing: Writing, block: Block): void {
  const { modification, table, changes } = writing;
  const { branches, conflict, identityField, verb } = modification;
  const out = block.frame.out;
  const batchOf = ({ change }: Branch): Identifier => {
    const { event, code } = changes[change];
    return block.declare(`${event.toLowerCase()}s`, js`${block.runtime('newBatch')}(${table}, ${code})`);
  };
  const batches = branches.map(batchOf);
  const updates = conflict?.update && batchOf(conflict.update.branch);
  const collect = conflict
    ? conflictCollector(writing, conflict, batches[0], updates, block)
    : branchCollector(writing, batches, block);
  forEachSourceRow(writing, block, collect);
  if (updates) {
    block.emit`${block.runtime('applyBatches')}(${arrayOf([updates, ...batches])}, ${out});`;
  } else {
    const apply = block.runtime(verb === 'MERGE' ? 'applyClause' : 'applyBatch');
    for (const batch of batches) block.emit`${apply}(${batch}, ${out});`;
  }
  if (identityField !== undefined) {
    const row = block.label('row');
    block.emit`for (const ${row} of ${batches[0]}.newRows) ${table}.database.lastIdentity = ${row}[${identityField}];`;
  }
}

function forEachSourceRow({ modification, table }: Writing, block: Block, visit: (row: Block) => void): void {
  const { source, cursor, branches, verb } = modification;
  if (cursor) {
    const assigned = verb === 'DELETE' ? literal(null) : data(branches[0].values.map(({ field }) => field));
    const position = js`${block.runtime('currentPosition')}(${table}, ${literal(cursor.name)}, ${assigned}, ${literal(cursor.spelling)})`;
    block.bind(cursor.position, { code: position, nullable: false });
    bindCells(block, cursor.row, js`${table}.data.columns`, block.column(cursor.position).code);
  }
  forEachRow(source.plan, source.columns, block, visit);
}

/** Gives each row to the first branch whose condition holds. */
function branchCollector(writing: Writing, batches: readonly Identifier[], block: Block): (row: Block) => void {
  const { modification, changes } = writing;
  const { branches, verb } = modification;
  const mayRepeat = verb === 'MERGE' && branches.some(({ change }) => changes[change].event !== 'INSERT');
  const claimed = mayRepeat ? block.declare('claimed', js`new Set()`) : undefined;
  return (row) => {
    for (const [i, branch] of branches.entries()) {
      const test = branch.when && generateCondition(branch.when, row);
      const body = test ? row.child() : row;
      collectBranch(writing, branch, { batch: batches[i], position: modification.position, claimed }, body);
      if (!test) return;
      if (i < branches.length - 1 && body.isPerRow) body.add([body.skip()]);
      row.emit`if (${test}) { ${body} }`;
    }
  };
}
