import { readdirSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { SqlError } from '../../runtime/sql-error.js';
import type { SourceFile, Warning } from '../compile/diagnostics.js';
import { cannotRead } from '../files/errors.js';
import { displayPath, readText } from '../files/read.js';
import { type Diagnostic, toDiagnostic } from './diagnostics.js';

/** What one build has read, and what it has found wrong. */
export class Workspace {
  readonly cwd: string;
  /** The files and folders that were read, or that were missed: a change to one of them calls for a new build. */
  readonly paths = new Set<string>();
  readonly #texts = new Map<string, string>();
  /** By what they say, since each module that loads a faulty seed meets the fault again. */
  readonly #faults = new Map<string, SqlError | Warning>();

  constructor(cwd: string) {
    this.cwd = cwd;
  }

  nameOf(path: string): string {
    return displayPath(this.cwd, path);
  }

  read(path: string, encoding: string | undefined): SourceFile {
    this.paths.add(path);
    const name = this.nameOf(path);
    return this.remember(
      name,
      readText(path, { name, encoding, warn: (warning) => this.report([warning]) }).toString(),
    );
  }

  /** Keeps a text, so that a fault in it can be shown. */
  remember(fileName: string, text: string): SourceFile {
    this.#texts.set(fileName, text);
    return { fileName, text };
  }

  /** The file itself, or the .sql files in a folder and below it, with the numbers in their names in order. */
  sqlFilesAt(path: string): string[] {
    this.paths.add(path);
    const { compare } = new Intl.Collator('en', { numeric: true });
    const search = (folder: string): string[] =>
      readdirSync(folder, { withFileTypes: true })
        .filter(({ name }) => !isSkipped(name))
        .sort((a, b) => compare(a.name, b.name))
        .flatMap((entry) => {
          const inner = join(folder, entry.name);
          return entry.isDirectory() ? search(inner) : isSqlFile(inner) ? [inner] : [];
        });
    try {
      return statSync(path).isDirectory() ? search(path) : [path];
    } catch (error) {
      throw cannotRead(this.nameOf((error as NodeJS.ErrnoException).path ?? path), error);
    }
  }

  /** Runs some work. If it fails, the error is reported and the result is undefined. */
  attempt<Result>(work: () => Result): Result | undefined {
    try {
      return work();
    } catch (error) {
      if (!(error instanceof SqlError)) throw error;
      this.report([error]);
      return undefined;
    }
  }

  report(faults: readonly (SqlError | Warning)[]): void {
    for (const fault of faults) this.#faults.set(JSON.stringify([fault.location, fault.message]), fault);
  }

  get failed(): boolean {
    return [...this.#faults.values()].some((fault) => 'sqlState' in fault);
  }

  /** What has been reported since the last call. */
  takeDiagnostics(): Diagnostic[] {
    const faults = [...this.#faults.values()];
    this.#faults.clear();
    const lines = new Map<string, string[] | undefined>();
    return faults.map((fault) => {
      const file = fault.location?.file ?? '';
      if (!lines.has(file)) lines.set(file, this.#texts.get(file)?.split('\n'));
      return toDiagnostic(fault, lines.get(file));
    });
  }
}

export function isSqlFile(path: string): boolean {
  return /\.sql$/i.test(path);
}

/** Whether a search of a folder passes over an entry. */
export function isSkipped(name: string): boolean {
  return name.startsWith('.') || name === 'node_modules';
}
