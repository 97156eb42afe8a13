// A deferred constraint remembers the rows that broke it, and looks at only those again.
import { SqlError } from '../sql-error.js';
import type { Engine } from '../storage/engine.js';
import { checkAtCommit, runChecks } from '../storage/statement.js';
import type { Table } from '../storage/table.js';
import type { Constraint } from './contract.js';

/** A constraint that was broken in this transaction. */
interface Breach {
  readonly constraint: Constraint;
  readonly table: Table;
  readonly positions: Set<number>;
  /** Throws if the row at the position is still at fault. */
  recheck(position: number): void;
}

interface Deferral {
  /** What SET CONSTRAINTS ALL last said. */
  all?: boolean;
  readonly modes: Map<string, boolean>;
  readonly breaches: Map<string, Breach>;
}

/** SET CONSTRAINTS reports the faults that a commit would, under codes of its own. */
const IMMEDIATE_STATES: Readonly<Record<string, string>> = { 23506: '23507', 23514: '23515', 23516: '23517' };

export function constraintKey({ schema, name }: Constraint): string {
  return JSON.stringify([schema, name]);
}

function deferralOf({ locals }: Engine): Deferral {
  if (!locals.has('deferral')) locals.set('deferral', { modes: new Map(), breaches: new Map() });
  return locals.get('deferral') as Deferral;
}

export function isDeferred(database: Engine, constraint: Constraint): boolean {
  if (constraint.deferred === undefined) return false;
  const { all, modes } = deferralOf(database);
  return modes.get(constraintKey(constraint)) ?? all ?? constraint.deferred;
}

/** Has the commit call `recheck` on a row that breaks a deferred constraint. */
export function defer(table: Table, constraint: Constraint, position: number, recheck: Breach['recheck']): void {
  const { breaches } = deferralOf(table.database);
  const key = constraintKey(constraint);
  const positions = breaches.get(key)?.positions ?? new Set();
  breaches.set(key, { constraint, table, positions: positions.add(position), recheck });
  checkAtCommit(table.database, key, () => {
    const breach = breaches.get(key);
    for (const position of breach?.positions ?? []) breach?.recheck(position);
  });
}

/** SET CONSTRAINTS. No `constraints` means all. */
export function setConstraints(database: Engine, constraints: readonly Constraint[], deferred: boolean): void {
  const keys = constraints.map(constraintKey);
  try {
    if (!deferred) runChecks(database, keys.length > 0 ? keys : undefined);
  } catch (error) {
    const sqlState = error instanceof SqlError && IMMEDIATE_STATES[error.sqlState];
    throw sqlState ? new SqlError(sqlState, error.message) : error;
  }
  const deferral = deferralOf(database);
  for (const key of keys) deferral.modes.set(key, deferred);
  if (keys.length > 0) return;
  deferral.modes.clear();
  deferral.all = deferred;
}
