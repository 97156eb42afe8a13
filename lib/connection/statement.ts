import type { BoundStatement } from '../../codegen/ir/statement.js';
import { locate, type Statement as Syntax } from '../../grammar/index.js';
import type { AnyActivation } from '../../runtime/activation/activation.js';
import type { Dependency } from '../binder/dependencies.js';
import type { Executable } from '../binder/statement.js';
import { type Catalog, findRelation, type Table } from '../catalog/index.js';
import { insertsIndependently } from '../compile/literal-inserts/index.js';
import { NO_FILE } from '../compile/options.js';
import { bind, isExecutable, plan, withinStack } from '../compile/statement.js';
import { commandActivation } from './commands.js';
import { load } from './load.js';
import type { Reliance } from './open-cursors.js';
import type { Session } from './session.js';
import { PlannedSizes } from './planned-sizes.js';

export interface Compiled {
  readonly activation: AnyActivation;
  /** Absent for DDL and for statements about the session. */
  readonly parameters?: BoundStatement['parameters'];
  /** Whether an INSERT can take its rows one at a time. */
  readonly rowByRow?: boolean;
  readonly sizes?: PlannedSizes;
  /** For a query. */
  readonly reliance?: Reliance;
}

/** `text` is what the spans of the syntax point into. */
export type StatementSource = Readonly<{ syntax: Syntax; sql: string; text: string }>;

/** Binds and optimizes a statement for the tables as they are now. */
export function planFor(
  session: Session,
  syntax: Executable,
  sql: string,
  schema: string,
): Readonly<{ statement: BoundStatement; sizes: PlannedSizes; tables: Table[]; dependencies: readonly Dependency[] }> {
  const { statement, dependencies } = bind(syntax, sql, session.catalogIn(schema), session.settings);
  const tables = dependencies
    .map((dependency) => (dependency.kind === 'table' ? findRelation(session.catalog, dependency) : undefined))
    .filter((relation) => relation?.kind === 'Table');
  const readsNoTable = syntax.kind === 'Insert' && syntax.source?.body.kind === 'Values' && tables.length === 1;
  const sizes = new PlannedSizes(session, readsNoTable ? [] : tables);
  return { statement: plan(statement, sizes.statistics, session.settings), sizes, tables, dependencies };
}

/** A parsed statement, and its code for as long as that suits the catalog and the tables. */
export class Statement {
  readonly source: StatementSource;
  readonly #session: Session;
  /** A later SET SCHEMA does not change what the statement means. */
  readonly #schema: string;
  #catalog: Catalog;
  #compiled: Compiled;

  constructor(session: Session, source: StatementSource) {
    this.source = source;
    this.#session = session;
    this.#schema = session.schema;
    this.#catalog = session.catalog;
    this.#compiled = this.#compile();
  }

  get compiled(): Compiled {
    const { catalog } = this.#session;
    if (this.#catalog !== catalog || this.#compiled.sizes?.hold() === false) {
      this.#compiled = this.#compile();
      this.#catalog = catalog;
    }
    return this.#compiled;
  }

  #compile(): Compiled {
    const session = this.#session;
    const { syntax, sql, text } = this.source;
    if (!isExecutable(syntax)) return { activation: commandActivation(session, { syntax, sql, text }, this.#schema) };
    try {
      return withinStack(syntax.span, () => {
        const { statement, sizes, tables, dependencies } = planFor(session, syntax, sql, this.#schema);
        const activation = load(statement, session.settings);
        const changed = statement.body.kind === 'Write' ? statement.body.changes.map(({ table }) => table.path) : [];
        const temporary = tables.find((table) => table.temporary && changed.includes(table.path));
        return {
          activation: temporary ? noting(activation, () => session.temporaryTables.changed(temporary)) : activation,
          parameters: statement.parameters,
          rowByRow: !temporary && insertsIndependently(statement),
          sizes,
          reliance: 'plan' in statement.body ? { plan: statement.body.plan, dependencies } : undefined,
        };
      });
    } catch (error) {
      throw locate(error, text, NO_FILE);
    }
  }
}

/** An activation that calls `note` after each call that succeeds. */
function noting(activation: AnyActivation, note: () => void): AnyActivation {
  const wrap =
    <Args extends unknown[], Result>(method: (...args: Args) => Result) =>
    (...args: Args): Result => {
      const result = method(...args);
      note();
      return result;
    };
  const { all, get, values, each, open, run } = activation;
  return {
    ...activation,
    all: wrap(all),
    get: wrap(get),
    values: wrap(values),
    each: wrap(each),
    open: wrap(open),
    run: wrap(run),
  };
}
