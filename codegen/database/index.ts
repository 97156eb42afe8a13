import type { Expression } from 'estree';
import { RUNTIME_VERSION } from '../../runtime/activation/version.js';
import type { SequenceDefinition } from '../../runtime/storage/definition.js';
import { arrayOf, Block, data, js, literal, type ModuleBuilder, objectOf, statements } from '../builder/index.js';
import type { StoredTable } from '../ir/write.js';
import { defineRowFunction } from '../writes/rows.js';
import { defineRules, type Entry } from '../writes/rules.js';
import { defineCompletion, generateDefinition, sequenceDefinition, storedDefinition } from './definitions.js';

export { defineCompletion, defineRules, sequenceDefinition, storedDefinition };

interface DatabasePlan {
  readonly tables: readonly StoredTable[];
  readonly sequences: readonly SequenceDefinition[];
  /** Emits the seed statements, and any DDL among them. `block.frame.sources` is the database too. */
  readonly setup?: (block: Block, database: Expression) => void;
}

/** The function `createDatabase(rows?)`. Seed data comes first, so that the caller's rows can refer to it. */
export function generateDatabase(module: ModuleBuilder, plan: DatabasePlan): Expression {
  const { tables, sequences, setup } = plan;
  const entries: Entry[] = [
    ['version', literal(RUNTIME_VERSION)],
    [
      'tables',
      arrayOf(
        tables.map((table) => generateDefinition(module, storedDefinition(table), defineCompletion(module, table))),
      ),
    ],
    ['sequences', data(sequences.map(sequenceDefinition))],
    ...verifyEntry(module, tables),
  ];
  const schema = module.constant('schema', objectOf(entries));
  const block = Block.root(module, []);
  const [rows, database] = [block.name('rows'), block.name('database')];
  block.emit`const ${database} = ${module.imported('newDatabase')}(${schema});`;
  if (setup) {
    const seed = defineRowFunction(module, { hint: 'seed', comment: 'Loads the seed data.', args: [] }, (body) =>
      setup(body, body.frame.sources),
    );
    block.emit`${seed}(${database});`;
  }
  block.add(statements`
    if (${rows} !== undefined) ${module.imported(setup ? 'loadAfterSeeds' : 'loadRows')}(${database}, ${rows});
    return ${database};`);
  return js`(${rows}) => { ${block} }`;
}

function verifyEntry(module: ModuleBuilder, tables: readonly StoredTable[]): Entry[] {
  const ruled = tables.filter(
    ({ generated, checks, parents }) => generated.length + checks.length + parents.length > 0,
  );
  if (ruled.length === 0) return [];
  const options = { hint: 'verify', comment: 'Checks rows that were loaded or restored.', args: [] };
  const verify = defineRowFunction(module, options, (block) => {
    for (const table of ruled) {
      block.emit`${module.imported('verifyRows')}(${block.frame.sources}, ${defineRules(module, table)});`;
    }
  });
  return [['verify', verify]];
}
