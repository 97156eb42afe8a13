import type { Expression } from 'estree';
import { RUNTIME_VERSION } from '../../runtime/activation/version.js';
import type { MigrationStep } from '../../runtime/migrations/index.js';
import { bytesToBinary } from '../../runtime/values/index.js';
import { generateActivation } from '../activation.js';
import { arrayOf, type Block, data, js, type ModuleBuilder, objectOf } from '../builder/index.js';
import type { BoundStatement } from '../ir/statement.js';
import { generateDefinition } from './definitions.js';

export interface Seeds {
  readonly steps: readonly MigrationStep<BoundStatement>[];
  /**
   * Whether the steps need tables other than the final ones, as a seed before an ALTER TABLE does. They then start from
   * an empty database of their own, whose contents are moved over at the end.
   */
  readonly staged: boolean;
}

/** Emits the code that loads the seed data into `database`. */
export function generateSeeds({ steps, staged }: Seeds, block: Block, database: Expression): void {
  const list = arrayOf(steps.map((step) => generateStep(block.module, step)));
  const target = staged
    ? block.declare(
        'stage',
        js`${block.runtime('newDatabase')}({ version: ${RUNTIME_VERSION}, tables: [], sequences: [] })`,
      )
    : database;
  block.emit`${block.runtime('migrate')}(${target}, ${list});`;
  if (staged) block.emit`${database}.restore(${target}.snapshot());`;
}

function generateStep(module: ModuleBuilder, step: MigrationStep<BoundStatement>): Expression {
  const entries = Object.entries(step)
    .filter(([, value]) => value !== undefined)
    .map(([key, value]): [string, Expression] => {
      if (key === 'step' && step.kind === 'Defer') return [key, generateStep(module, step.step)];
      if (key === 'statement' && 'statement' in step) return [key, activationOf(module, step.statement)];
      if (key === 'batch' && step.kind === 'Run') return [key, generateBatch(module, step.batch ?? [])];
      if (key === 'definition' && (step.kind === 'AddTable' || step.kind === 'AlterTable')) {
        // Every table of a stage can be written to.
        return [key, generateDefinition(module, { ...step.definition, layout: undefined })];
      }
      return [key, data(value)];
    });
  return objectOf(entries);
}

function generateBatch(module: ModuleBuilder, batch: readonly (readonly unknown[])[]): Expression {
  const generate = (value: unknown): Expression => {
    if (value instanceof Uint8Array) return js`${module.runtime('binaryToBytes')}(${data(bytesToBinary(value))})`;
    if (Array.isArray(value)) return arrayOf(value.map(generate));
    if (typeof value !== 'object' || value === null) return data(value);
    return objectOf(Object.entries(value).map(([key, item]) => [key, generate(item)]));
  };
  return generate(batch);
}

function activationOf(module: ModuleBuilder, statement: BoundStatement): Expression {
  return module.memo(statement, () => module.constant('seed', generateActivation(module, statement, 'seed')));
}
