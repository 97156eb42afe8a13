import type { Seeds } from '../../codegen/database/seeds.js';
import { attempt } from '../../codegen/expressions/attempt.js';
import type { BoundStatement } from '../../codegen/ir/statement.js';
import { parseSingleStatement, parseStatement } from '../../grammar/index.js';

import { relocate } from '../binder/relocate.js';
import type { Executable } from '../binder/statement.js';
import type { Step } from '../catalog/ddl/index.js';
import { type Catalog, emptyCatalog, tableNamed } from '../catalog/index.js';
import { storageSteps } from '../catalog/storage-steps.js';
import { inRowLayout } from '../catalog/update.js';
import type { Diagnostics, SourceFile } from './diagnostics.js';
import { seedWithParameters } from './errors.js';
import { asLiteralInsert, insertsIndependently, parametersOf } from './literal-inserts/index.js';
import type { Settings } from './options.js';
import type { HistoryEntry } from './sql-file.js';
import { bind, mapStatement, plan } from './statement.js';

/** Where the source map points for a statement from another file. */
const ELSEWHERE = { start: 0, end: 0 };

/** Compiles the statements that `createDatabase` runs. `home` is the file that the module is built from. */
export function compileSeeds(
  history: readonly HistoryEntry[],
  home: SourceFile,
  settings: Settings,
  diagnostics: Diagnostics,
): Seeds {
  const compiler = new SeedCompiler(home, settings);
  for (const entry of history) diagnostics.attempt(entry.file, entry.piece.span, () => compiler.add(entry));
  const { steps } = compiler;
  const isCreation = ({ kind }: Step): boolean => kind === 'AddTable' || kind === 'AddSequence';
  // A table that is only created later can as well be there from the start.
  const staged = compiler.fillsColumns || steps.some((step) => step.kind !== 'Run' && !isCreation(step));
  if (!staged) return { staged, steps: steps.filter((step) => !isCreation(step)) };
  return { staged, steps: [...storageSteps(emptyCatalog('either'), history[0].catalog), ...steps] };
}

class SeedCompiler {
  readonly steps: Step[] = [];
  /** Whether a seed writes to a table in the column layout, which is read-only only afterwards. */
  fillsColumns = false;
  readonly #home: SourceFile;
  readonly #settings: Settings;
  /** For the catalog of the latest seed. */
  #current: { catalog: Catalog; writable: Catalog; templates: Map<string, BoundStatement | undefined> } | undefined;
  #batch: unknown[][] = [];

  constructor(home: SourceFile, settings: Settings) {
    this.#home = home;
    this.#settings = settings;
  }

  add(entry: HistoryEntry): void {
    const settings = this.#settings;
    if (entry.kind === 'Ddl') {
      for (const step of entry.steps) this.steps.push(mapStatement(step, (bound) => plan(bound, undefined, settings)));
      return;
    }
    const { catalog, piece, file } = entry;
    if (this.#current?.catalog !== catalog)
      this.#current = { catalog, writable: inRowLayout(catalog), templates: new Map() };
    const { writable: target, templates } = this.#current;
    const compile = (syntax: Executable, sql: string): BoundStatement => {
      const { statement } = bind(syntax, sql, target, settings);
      const changes = statement.body.kind === 'Write' ? statement.body.changes : [];
      this.fillsColumns ||= changes.some(({ table }) => tableNamed(catalog, table).layout === 'columns');
      return plan(statement, undefined, settings);
    };

    const insert = asLiteralInsert(piece);
    if (insert && !templates.has(insert.template)) {
      const span = file === this.#home ? piece.span : ELSEWHERE;
      const parse = (): Executable =>
        relocate(parseSingleStatement(insert.template, settings.dialect), span) as Executable;
      templates.set(
        insert.template,
        attempt(() => compile(parse(), insert.template)),
      );
    }
    const template = insert && templates.get(insert.template);
    const suits = template && (insert.rows.length === 1 || insertsIndependently(template));
    const batch = suits ? parametersOf(insert, template.parameters, { ...settings, catalog }) : undefined;
    if (template && batch) return this.#addBatch(template, batch);

    const syntax = parseStatement(piece, settings.dialect) as Executable;
    const statement = compile(syntax, piece.sql);
    if (statement.parameters.length > 0) throw seedWithParameters(piece.span);
    this.steps.push({
      kind: 'Run',
      statement: file === this.#home ? statement : compile(relocate(syntax, ELSEWHERE), piece.sql),
    });
  }

  #addBatch(statement: BoundStatement, rows: readonly unknown[][]): void {
    const last = this.steps.at(-1);
    if (last?.kind !== 'Run' || last.statement !== statement) {
      this.#batch = [];
      this.steps.push({ kind: 'Run', statement, batch: this.#batch });
    }
    for (const row of rows) this.#batch.push(row);
  }
}
