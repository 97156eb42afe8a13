import type { Expression } from 'estree';
import { type Block, data, js, literal } from '../builder/index.js';
import type { ConstraintModes, Write } from '../ir/write.js';
import { defineChanges } from './changes.js';
import { generateModification, openTarget } from './modification.js';

export { generateNextValue } from './next-value.js';

/** Emits a statement that changes data. It happens entirely or not at all. */
export function generateWrite(write: Write, block: Block): void {
  const { modification } = write;
  const body = block.child();
  let database;
  if (modification.kind === 'ConstraintModes') {
    database = block.declare('database', js`${block.runtime('databaseOf')}(${block.frame.sources})`);
    body.emit`${block.runtime('setConstraints')}(${database}, ${modeArguments(modification)});`;
  } else {
    const table = openTarget(modification.table, block);
    database = block.declare('database', js`${table}.database`);
    const changes = defineChanges(write, block.module);
    generateModification({ modification, table, changes, results: write.columns }, body);
  }
  const mark = block.declare('mark', js`${block.runtime('beginStatement')}(${database})`);
  const error = block.label('error');
  block.emit`
    try {
      ${body};
      ${block.runtime('endStatement')}(${database});
    } catch (${error}) {
      ${block.runtime('abortStatement')}(${database}, ${mark});
      throw ${error};
    }`;
}

function modeArguments({ constraints, deferred }: ConstraintModes): Expression[] {
  return [data(constraints.map(({ schema, name }) => ({ schema, name }))), literal(deferred)];
}
