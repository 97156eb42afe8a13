// A write is a query that yields rows and positions, and a description of all that changing a table entails.
// Changes and triggers refer to each other by their places in the Write's lists, since they may form cycles.
import type { TableDefinition } from '../../runtime/storage/definition.js';
import type { Column, Expr } from './expression.js';
import type { Plan, Relation } from './plan.js';
import type { ResultColumn } from './statement.js';
import type { TableInfo } from './table.js';

/** The source of a write that reads no table. */
export const ONE_ROW: Relation = { plan: { kind: 'Values', columns: [], tuples: [[]] }, columns: [] };

export type WriteEvent = 'INSERT' | 'UPDATE' | 'DELETE';

export interface ConstraintInfo {
  readonly schema: string;
  readonly name: string;
  readonly deferrable: boolean;
  readonly initiallyDeferred: boolean;
}

/** One side of a foreign key. `fields` are in the order of the columns of the table's index number `index`. */
export type KeySide = Readonly<{ table: TableInfo; index: number; fields: readonly number[] }>;

/** `child.fields[i]` refers to the parent's column `targets[i]`. */
export type ForeignKeyInfo = ConstraintInfo & Readonly<{ child: KeySide; parent: KeySide; targets: readonly number[] }>;

/** A foreign key that refers to a changed table, and what becomes of the rows that lose their parent. */
export type Referrer = Readonly<
  { foreignKey: ForeignKeyInfo } & (
    | { action: 'NO ACTION' | 'RESTRICT' }
    | { action: 'CASCADE'; change: number }
    | { action: 'SET'; change: number; values: readonly FieldValue[] }
  )
>;

export type FieldValue = Readonly<{ field: number; value: Expr }>;

/** All that inserting into a table, updating some of its columns or deleting from it entails. */
export interface TableChange {
  readonly table: TableInfo;
  readonly event: WriteEvent;
  /** The columns that get new values, in ascending order, generated ones included. */
  readonly fields: readonly number[];
  /** The new row, a column for each of the table's, as `generated` and `checks` see it. */
  readonly row: readonly Column[];
  readonly generated: readonly FieldValue[];
  readonly checks: readonly (ConstraintInfo & Readonly<{ condition: Expr }>)[];
  /** The deferrable keys. The table's unique indexes enforce the others. */
  readonly keys: readonly (ConstraintInfo & Readonly<{ index: number }>)[];
  readonly parents: readonly ForeignKeyInfo[];
  readonly referrers: readonly Referrer[];
  /** In firing order. */
  readonly before: readonly number[];
  readonly after: readonly number[];
}

export interface TriggerInfo {
  readonly schema: string;
  readonly name: string;
  readonly table: TableInfo;
  readonly event: WriteEvent;
  readonly forEach: 'ROW' | 'STATEMENT';
  /** What a row trigger sees: a column for each of the table's, or none. */
  readonly oldRow: readonly Column[];
  readonly newRow: readonly Column[];
  /** The SharedScan ids of a statement trigger's transition tables. */
  readonly oldTable?: number;
  readonly newTable?: number;
  readonly when?: Expr;
  /** A query runs only for the errors that it may raise. */
  readonly action: Modification | Readonly<{ kind: 'Evaluation'; source: Relation }>;
}

/** A change to the row at hand, if `when` holds. `values` leave out generated columns. */
export type Branch = Readonly<{ when?: Expr; change: number; values: readonly FieldValue[] }>;

/** The row that is already in the table. `row` has a column for each of the table's. */
type Located = Readonly<{ position: Column; row: readonly Column[] }>;

/** ON CONFLICT. `indexes` are unique, and `update` sees the proposed row as `excluded`. */
export type Conflict = Readonly<{
  indexes: readonly number[];
  update?: Readonly<{ branch: Branch; existing: Located; excluded: readonly Column[] }>;
}>;

/** One INSERT, UPDATE, DELETE, MERGE or TRUNCATE: a whole statement, or a trigger's action. */
export interface Modification {
  readonly kind: 'Modification';
  readonly table: TableInfo;
  /** Its columns are those that `position`, the branches and `returning` refer to. */
  readonly source: Relation;
  /** The position of the row to update or delete. */
  readonly position?: Column;
  /** WHERE CURRENT OF: the named cursor gives the row, which `source` sees as that of an enclosing query. */
  readonly cursor?: Located & Readonly<{ name: string; spelling: string }>;
  /** Each row of the source takes the first that applies. Only MERGE has conditions or several; TRUNCATE has none. */
  readonly branches: readonly Branch[];
  readonly conflict?: Conflict;
  /** `values` give the Write's columns. They see `row`: the new row, or the deleted one. */
  readonly returning?: Readonly<{ row: readonly Column[]; values: readonly Expr[] }>;
  /** The column whose new value IDENTITY_VAL_LOCAL reports afterwards. */
  readonly identityField?: number;
  readonly verb: WriteEvent | 'MERGE' | 'TRUNCATE';
}

/** SET CONSTRAINTS. No `constraints` means all. */
export type ConstraintModes = Readonly<{
  kind: 'ConstraintModes';
  constraints: readonly ConstraintInfo[];
  deferred: boolean;
}>;

export interface Write {
  readonly kind: 'Write';
  readonly modification: Modification | ConstraintModes;
  readonly changes: readonly TableChange[];
  readonly triggers: readonly TriggerInfo[];
  /** Stands for the definitions that it was bound against. Writes that share them can share code. */
  readonly definitions: object;
  /** RETURNING. */
  readonly columns: readonly ResultColumn[];
}

/** What makes a row of a table, for rows that are loaded rather than inserted. */
export type TableRules = Pick<TableChange, 'table' | 'row' | 'generated' | 'checks' | 'parents'>;

/** All that a Database needs to hold a table. `defaults` leave out the identity column and those that default to NULL. */
export type StoredTable = TableRules &
  Pick<TableChange, 'keys'> &
  Readonly<{ defaults: readonly FieldValue[]; identity?: TableDefinition['identity'] }>;

/**
 * `plan` must give a plan that still yields the relation's columns. `expression` gets each expression that stands outside
 * any plan, and it may hold subqueries. Both may meet columns and SharedScans that the write itself provides.
 */
interface WriteMapper {
  plan(relation: Relation): Plan;
  expression(expr: Expr): Expr;
}

/** Rebuilds a write with every plan and every expression in it replaced. */
export function mapWritePlans(write: Write, mapper: WriteMapper): Write {
  if (write.modification.kind === 'ConstraintModes') return write;
  return {
    ...write,
    modification: mapModification(write.modification, mapper),
    changes: write.changes.map((change) => mapChange(change, mapper)),
    triggers: write.triggers.map((trigger) => mapTrigger(trigger, mapper)),
  };
}

export function mapModification(modification: Modification, mapper: WriteMapper): Modification {
  const { source, branches, conflict, returning } = modification;
  return {
    ...modification,
    source: mapRelation(source, mapper),
    branches: branches.map((branch) => mapBranch(branch, mapper)),
    conflict: conflict?.update
      ? { ...conflict, update: { ...conflict.update, branch: mapBranch(conflict.update.branch, mapper) } }
      : conflict,
    returning: returning && { ...returning, values: returning.values.map((value) => mapper.expression(value)) },
  };
}

/** Its plan, and the expressions that stand outside it. */
export function partsOfModification(modification: Modification): (Plan | Expr)[] {
  const parts: (Plan | Expr)[] = [];
  const note = <Part extends Plan | Expr>(part: Part): Part => {
    parts.push(part);
    return part;
  };
  mapModification(modification, { plan: ({ plan }) => note(plan), expression: note });
  return parts;
}

function mapRelation(relation: Relation, mapper: WriteMapper): Relation {
  return relation === ONE_ROW ? relation : { ...relation, plan: mapper.plan(relation) };
}

function mapValues(values: readonly FieldValue[], mapper: WriteMapper): FieldValue[] {
  return values.map(({ field, value }) => ({ field, value: mapper.expression(value) }));
}

function mapBranch(branch: Branch, mapper: WriteMapper): Branch {
  return { ...branch, when: branch.when && mapper.expression(branch.when), values: mapValues(branch.values, mapper) };
}

function mapChange(change: TableChange, mapper: WriteMapper): TableChange {
  return {
    ...change,
    generated: mapValues(change.generated, mapper),
    checks: change.checks.map((check) => ({ ...check, condition: mapper.expression(check.condition) })),
    referrers: change.referrers.map((referrer) =>
      referrer.action === 'SET' ? { ...referrer, values: mapValues(referrer.values, mapper) } : referrer,
    ),
  };
}

function mapTrigger(trigger: TriggerInfo, mapper: WriteMapper): TriggerInfo {
  const { when, action } = trigger;
  return {
    ...trigger,
    when: when && mapper.expression(when),
    action:
      action.kind === 'Modification'
        ? mapModification(action, mapper)
        : { ...action, source: mapRelation(action.source, mapper) },
  };
}
