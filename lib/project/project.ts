import type { External } from '../../codegen/ir/routine.js';
import { SqlError } from '../../runtime/sql-error.js';
import {
  type Build,
  buildModule,
  loadSchema,
  type Schema,
  type Settings,
  settingsOf,
  type SourceFile,
} from '../compile/index.js';
import { allRelations } from '../catalog/index.js';
import { parseSettings } from '../files/json.js';
import { type Statistics, validateStatistics } from '../optimizer/index.js';
import type { Config } from './config.js';
import { badSetting, noSqlFiles } from './errors.js';
import { checkExternals, importPathOf } from './externals/index.js';
import type { Workspace } from './workspace.js';

/** A SQL file, and the module that it becomes. Both paths are absolute. */
export type Target = Readonly<{ source: string; output: string }>;

const NO_SUCH_TABLE = '42X05';
const NO_SCHEMA_HINT = ' Name the schema with --schema, or in furlong.config.json.';

/** The schema, statistics and settings that many files are compiled against. */
export class Project {
  readonly config: Config;
  readonly settings: Settings;
  /** By path, in the order in which they apply. */
  readonly schemaFiles: ReadonlyMap<string, SourceFile>;
  readonly schema: Schema;
  readonly schemaErrors: readonly SqlError[];
  readonly stats: Statistics | undefined;

  constructor(config: Config, workspace: Workspace) {
    const { dialect, exactNumbers, recursionLimit, encoding } = config;
    this.config = config;
    this.settings = settingsOf({ dialect, exactNumbers, recursionLimit }, []);
    const paths = config.schema.flatMap((path) => requireSqlFiles(path, workspace));
    this.schemaFiles = new Map(paths.map((path) => [path, workspace.read(path, encoding)]));
    this.stats = readStatistics(config, workspace);
    ({ schema: this.schema, errors: this.schemaErrors } = loadSchema([...this.schemaFiles.values()], this.settings));
  }

  read(path: string, workspace: Workspace): SourceFile {
    return this.schemaFiles.get(path) ?? workspace.read(path, this.config.encoding);
  }

  /** Compiles one file, and reports its faults. A schema file sees only the schema files before it. */
  build({ source, output }: Target, file: SourceFile, workspace: Workspace): Build {
    const position = [...this.schemaFiles.keys()].indexOf(source);
    const isSchema = position >= 0;
    const earlier = [...this.schemaFiles.values()].slice(0, position);
    const schema = isSchema ? loadSchema(earlier, this.settings).schema : this.schema;
    const importPath = (external: External): string => importPathOf(external, output, workspace.cwd);
    const compiled = buildModule(file, { ...this.settings, schema, isSchema, stats: this.stats, importPath });
    const missing = checkExternals(compiled.schema.catalog, workspace);
    const build =
      missing.length === 0 ? compiled : { ...compiled, output: undefined, errors: [...missing, ...compiled.errors] };
    if (this.schemaFiles.size === 0 && allRelations(build.schema.catalog).length === 0) {
      for (const error of build.errors) if (error.sqlState === NO_SUCH_TABLE) error.message += NO_SCHEMA_HINT;
    }
    // A table whose definition failed would be missed by every statement that uses it.
    const isConsequence = ({ sqlState }: SqlError): boolean =>
      this.schemaErrors.length > 0 && sqlState === NO_SUCH_TABLE;
    workspace.report([
      ...this.schemaErrors,
      ...build.errors.filter((error) => !isConsequence(error)),
      ...build.warnings,
    ]);
    return build;
  }
}

export function requireSqlFiles(path: string, workspace: Workspace): string[] {
  const files = workspace.sqlFilesAt(path);
  if (files.length === 0) throw noSqlFiles(workspace.nameOf(path));
  return files;
}

function readStatistics({ stats, encoding }: Config, workspace: Workspace): Statistics | undefined {
  if (typeof stats !== 'string') return stats && validateStatistics(stats);
  const file = workspace.read(stats, encoding);
  const value = parseSettings(file);
  try {
    return validateStatistics(value);
  } catch (error) {
    throw error instanceof SqlError ? badSetting(file.fileName, error.message) : error;
  }
}
