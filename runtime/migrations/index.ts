// What DDL does to a Database. A connection takes these steps at once, and a schema module among its seed data.
import type { AnyActivation } from '../activation/activation.js';
import { SqlError } from '../sql-error.js';
import { restartCounter } from '../storage/counters.js';
import { addSequence, addTable, alterTable, dropSequence, dropTable } from '../storage/ddl.js';
import type { SequenceDefinition, TableDefinition } from '../storage/definition.js';
import type { Engine } from '../storage/engine.js';
import { atomically, checkAtCommit } from '../storage/statement.js';
import type { Table } from '../storage/table.js';
import { checkUnique } from '../storage/unique.js';
import { unreachable } from '../unreachable.js';
import type { Exact } from '../values/types.js';

type Path = readonly string[];

export type MigrationStep<Statement = AnyActivation> = Readonly<
  | { kind: 'AddTable'; definition: TableDefinition }
  | { kind: 'DropTable'; path: Path }
  | { kind: 'AlterTable'; path: Path; definition: TableDefinition; origins?: readonly (number | null)[] }
  | { kind: 'AddSequence'; definition: SequenceDefinition }
  | { kind: 'DropSequence'; schema: string; name: string }
  | { kind: 'RestartIdentity'; path: Path; next: Exact }
  | { kind: 'CheckUnique'; path: Path; index: number; sqlState?: string }
  /** With `batch`, the statement runs once for each list of parameters. */
  | { kind: 'Run'; statement: Statement; batch?: readonly (readonly unknown[])[] }
  /** Fails if the query finds a row. */
  | { kind: 'Forbid'; statement: Statement; sqlState: string; message: string }
  /** Leaves the test of a deferred constraint, known by `key`, until the transaction commits. */
  | { kind: 'Defer'; key: string; step: MigrationStep<Statement> }
>;

/** Takes all of the steps or none. */
export function migrate(database: Engine, steps: readonly MigrationStep[]): void {
  atomically(database, () => {
    for (const step of steps) takeStep(database, step);
  });
}

function takeStep(database: Engine, step: MigrationStep): unknown {
  const tableAt = (path: Path): Table => database.tableAt(path) as Table;
  switch (step.kind) {
    case 'AddTable':
      return addTable(database, step.definition);
    case 'DropTable':
      return dropTable(tableAt(step.path));
    case 'AlterTable':
      return alterTable(tableAt(step.path), step.definition, step.origins);
    case 'AddSequence':
      return addSequence(database, step.definition);
    case 'DropSequence':
      return dropSequence(database, step.schema, step.name);
    case 'RestartIdentity': {
      const { identity } = tableAt(step.path);
      return identity && restartCounter(database, identity, step.next);
    }
    case 'CheckUnique':
      return checkUnique(tableAt(step.path), step.index, step.sqlState);
    case 'Run':
      return (step.batch ?? [[]]).forEach((params) => step.statement.run(database, params));
    case 'Forbid':
      if (step.statement.get(database)) throw new SqlError(step.sqlState, step.message);
      return undefined;
    case 'Defer':
      return checkAtCommit(database, step.key, () => takeStep(database, step.step));
    default:
      return unreachable(step);
  }
}
