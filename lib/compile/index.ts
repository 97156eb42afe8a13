import { type Statistics, validateStatistics } from '../optimizer/index.js';
import type { SourceFile, Warning } from './diagnostics.js';
import { badArgument } from './errors.js';
import { buildModule, loadSchema } from './module.js';
import { type LanguageOptions, NO_FILE, requireText, settingsOf } from './options.js';

export type { SourceFile, Warning };
export { type Build, buildModule, type BuildOptions, loadSchema } from './module.js';
export { type LanguageOptions, type Settings, settingsOf } from './options.js';
export type { Schema } from './sql-file.js';

/**
 * What `compile` takes beside the SQL.
 *
 * @example
 * compile(sql, { schema: [tables, views], fileName: 'reports.sql', exactNumbers: true });
 */
export interface CompileOptions extends LanguageOptions {
  /** The DDL that the SQL refers to: one text, or several that are applied in order. */
  readonly schema?: string | readonly string[];
  /** For errors and for the source map. */
  readonly fileName?: string;
  /** What typical data looks like. It guides the optimizer and never changes a result. */
  readonly stats?: Statistics;
}

/**
 * The texts of a compiled module's files.
 *
 * @example
 * const { code, types } = compile(sql, { schema });
 * writeFileSync('reports.sql.js', code);
 * writeFileSync('reports.sql.d.ts', types);
 */
export interface CompileResult {
  /** An ES module that imports `furlong/runtime`. */
  readonly code: string;
  /** Its .d.ts file. */
  readonly types: string;
  /** Its source map, as JSON text. */
  readonly map: string;
  readonly warnings: readonly Warning[];
}

/**
 * Compiles the text of a SQL file to a module, or throws a `SqlError` for its first fault.
 *
 * @example
 * const { code, types } = compile('SELECT name FROM pets', { schema: 'CREATE TABLE pets (name VARCHAR(20))' });
 */
export function compile(sql: string, options: CompileOptions = {}): CompileResult {
  requireText(sql, 'The SQL to compile');
  const settings = settingsOf(options, ['schema', 'fileName', 'stats']);
  const { fileName = NO_FILE, schema: texts = [] } = options;
  requireText(fileName, 'The option fileName');
  const stats = options.stats === undefined ? undefined : validateStatistics(options.stats);

  const { schema, errors: schemaErrors } = loadSchema(schemaFiles(texts), settings);
  if (schemaErrors.length > 0) throw schemaErrors[0];
  const { output, errors, warnings } = buildModule({ fileName, text: sql }, { ...settings, schema, stats });
  if (!output) throw errors[0];
  return { ...output, warnings };
}

function schemaFiles(schema: unknown): SourceFile[] {
  if (typeof schema === 'string') return [{ fileName: '<schema>', text: schema }];
  if (!Array.isArray(schema) || !schema.every((text) => typeof text === 'string')) {
    throw badArgument('The option schema', 'DDL text, or an array of such texts');
  }
  return schema.map((text, i) => ({ fileName: `<schema ${i + 1}>`, text }));
}
