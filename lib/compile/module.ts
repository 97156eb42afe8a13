// Building without throwing, for tools that report every fault and share one schema among many files.
import { generateDatabase } from '../../codegen/database/index.js';
import { generateSeeds } from '../../codegen/database/seeds.js';
import { generateDeclarations } from '../../codegen/declarations/index.js';
import type { DeclaredStatement } from '../../codegen/declarations/statement.js';
import { generateModule, type ModuleContents } from '../../codegen/module.js';
import type { StoredTable } from '../../codegen/ir/write.js';
import type { SqlError } from '../../runtime/sql-error.js';
import { createContext } from '../binder/context.js';
import { bindTableDefinition } from '../binder/write/index.js';
import { allSequences, allTables } from '../catalog/index.js';
import { allRoutines } from '../catalog/routines/lookup.js';
import type { Statistics } from '../optimizer/index.js';
import { Diagnostics, type SourceFile, type Warning } from './diagnostics.js';
import { claimExportName } from './export-names.js';
import type { Settings } from './options.js';
import { compileSeeds } from './seeds.js';
import { noSchemaFiles, readSqlFile, type Schema, type SqlFile } from './sql-file.js';
import { bind, plan } from './statement.js';

export interface BuildOptions extends Settings, Pick<ModuleContents, 'importPath'> {
  readonly schema?: Schema;
  readonly stats?: Statistics;
  /** Makes the module export `createDatabase`, and run its unnamed writes as seeds, even if the file has no DDL. */
  readonly isSchema?: boolean;
}

/** `map` is a source map, as JSON text. */
export type Output = Readonly<{ code: string; types: string; map: string }>;

export interface Build {
  /** Absent if there are errors. */
  readonly output?: Output;
  /** In the order of the text. Each has a location. */
  readonly errors: readonly SqlError[];
  readonly warnings: readonly Warning[];
  /** The exports that compiled, optimized: what `explain` takes. */
  readonly statements: readonly DeclaredStatement[];
  /** With the file's own DDL and seeds: what the next schema file builds on. */
  readonly schema: Schema;
}

/** Applies the DDL of schema files in order. Their seed data is checked only by the module that loads it. */
export function loadSchema(
  files: readonly SourceFile[],
  settings: Settings,
): Readonly<{ schema: Schema; errors: readonly SqlError[] }> {
  const diagnostics = new Diagnostics();
  const schema = files.reduce(
    (base, file) => readSqlFile(file, { schema: base, isSchema: true, settings, diagnostics }).schema,
    noSchemaFiles(),
  );
  return { schema, errors: diagnostics.errors };
}

export function buildModule(file: SourceFile, options: BuildOptions): Build {
  const diagnostics = new Diagnostics();
  const { schema: base = noSchemaFiles(), isSchema, exactNumbers, importPath } = options;
  const contents = readSqlFile(file, { schema: base, isSchema, settings: options, diagnostics });
  const statements = compileExports(file, contents, options, diagnostics);
  const database = contents.isSchema ? compileDatabase(file, contents.schema, options, diagnostics) : undefined;

  const { fileName, text: source } = file;
  const generate = (): Output => {
    const routines = database && allRoutines(contents.schema.catalog).map(({ info }) => info);
    const exports = statements.map((declared) => ({ ...declared, doc: declared.doc.join(' ') }));
    return {
      ...generateModule({ exports, database: database?.generate, importPath, fileName, source, exactNumbers }),
      types: generateDeclarations({ exports: statements, tables: database?.tables, routines, fileName, exactNumbers }),
    };
  };
  const output = diagnostics.errors.length > 0 ? undefined : diagnostics.attempt(file, { start: 0, end: 0 }, generate);
  const lineOf = ({ location }: SqlError): number => (location?.file === fileName ? location.line : 0);
  const errors = diagnostics.errors.toSorted((a, b) => lineOf(a) - lineOf(b));
  return { output, errors, warnings: diagnostics.warnings, statements, schema: contents.schema };
}

/** Exports run on the final schema, wherever they stand in the file. */
function compileExports(
  file: SourceFile,
  { exportable, schema, isSchema }: SqlFile,
  options: BuildOptions,
  diagnostics: Diagnostics,
): DeclaredStatement[] {
  const taken = new Set(isSchema ? ['createDatabase'] : []);
  return exportable.flatMap(({ piece, syntax, currentSchema }) => {
    const name = diagnostics.attempt(file, piece.span, () => claimExportName(piece, exportable.length === 1, taken));
    const statement = diagnostics.attempt(file, piece.span, () => {
      const { statement, warnings } = bind(syntax, piece.sql, { ...schema.catalog, currentSchema }, options);
      for (const warning of warnings) diagnostics.warn(file, warning);
      return plan(statement, options.stats, options);
    });
    return name !== undefined && statement ? { name, doc: piece.doc, statement } : [];
  });
}

function compileDatabase(
  file: SourceFile,
  { catalog, history }: Schema,
  settings: Settings,
  diagnostics: Diagnostics,
): Readonly<{ tables: StoredTable[]; generate: ModuleContents['database'] }> {
  const context = createContext({ ...settings, catalog });
  const tables = allTables(catalog).flatMap(
    (table) => diagnostics.attempt(file, { start: 0, end: 0 }, () => bindTableDefinition(table, context)) ?? [],
  );
  const seeds = compileSeeds(history, file, settings, diagnostics);
  return {
    tables,
    generate: (module) =>
      generateDatabase(module, {
        tables,
        sequences: allSequences(catalog),
        setup: seeds.steps.length > 0 ? (block, database) => generateSeeds(seeds, block, database) : undefined,
      }),
  };
}
