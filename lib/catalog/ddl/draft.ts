import type { BoundStatement } from '../../../codegen/ir/statement.js';
import type { Dialect, Span } from '../../../grammar/index.js';
import type { MigrationStep } from '../../../runtime/migrations/index.js';
import { type BindContext, type BindOptions, createContext } from '../../binder/context.js';
import { tableNamed } from '../lookup.js';
import type { Catalog, Synonym, Table, TableDeclaration, View } from '../objects.js';
import { storageSteps } from '../storage-steps.js';
import { withTable } from '../update.js';
import { tableBeingRead } from './errors/index.js';

export type Step = MigrationStep<BoundStatement>;

export interface DdlOptions extends BindOptions {
  /** Whether the table with this id may hold rows. If not, no statements are compiled to convert and check them. */
  hasRows(id: number): boolean;
  /** The file that holds the statement, if any. */
  readonly file?: Readonly<{ fileName: string; text: string }>;
  /** Whether a cursor is open on the table, the view or the synonym. */
  isBeingRead?(relation: Table | View | Synonym): boolean;
  /** Whether a cursor may be using the table's index number `first`, or a later one. */
  isIndexInUse?(table: Table, first: number): boolean;
}

/** The catalog as one DDL statement has changed it so far, and the steps that make a Database follow. */
export class Draft {
  catalog: Catalog;
  readonly dialect: Dialect;
  readonly options: DdlOptions;
  readonly #steps: Step[] = [];
  /** What a Database holds after the steps so far. */
  #stored: Catalog;

  constructor(options: DdlOptions) {
    this.options = options;
    this.catalog = this.#stored = options.catalog;
    this.dialect = options.dialect;
  }

  /** For binding one piece of stored syntax, so that its dependencies are its own. */
  context(schema = this.catalog.currentSchema): BindContext {
    return { ...createContext({ ...this.options, catalog: this.catalog }), schema };
  }

  /** Adds or replaces a table, and returns it as the catalog now has it. */
  put(table: TableDeclaration): Table {
    this.catalog = withTable(this.catalog, table);
    return this.current(table);
  }

  current(table: TableDeclaration): Table {
    return (table.temporary && this.catalog.temporaryTables.get(table.name)) || tableNamed(this.catalog, table);
  }

  /** Whether this statement creates the table. */
  isNew(table: Table): boolean {
    return table.id >= this.options.catalog.nextTableId;
  }

  /** Whether the table had rows of its own before this statement. */
  hasRows(table: Table): boolean {
    return !this.isNew(table) && table.residence !== 'array' && this.options.hasRows(table.id);
  }

  requireNoCursor(action: string, relation: Table | View | Synonym, span: Span): void {
    if (relation.kind === 'Table' && this.isNew(relation)) return;
    if (this.options.isBeingRead?.(relation)) throw tableBeingRead(action, relation, span);
  }

  /** Adds a step that sees the tables as they are now. */
  perform(step: Step): void {
    this.#catchUp();
    this.#steps.push(step);
  }

  finish(): Step[] {
    this.#catchUp();
    return this.#steps;
  }

  #catchUp(): void {
    for (const step of storageSteps(this.#stored, this.catalog)) this.#steps.push(step);
    this.#stored = this.catalog;
  }
}
