import { type Dirent, readdirSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { SqlError } from '../../runtime/sql-error.js';
import type { SourceFile, Warning } from '../compile/diagnostics.js';
import { cannotRead } from '../files/errors.js';
import { displayPath, readText, statOf } from '../files/read.js';
import { type Diagnostic, toDiagnostic } from './diagnostics.js';

/** What one build has read, and what it has found wrong. */
export class Workspace {
  readonly cwd: string;
  errorCount = 0;
  readonly #stamps = new Map<string, string>();
  readonly #texts = new Map<string, string>();
  /** By what they say, since each module that loads a faulty seed meets the fault again. */
  readonly #faults = new Map<string, SqlError | Warning>();

  constructor(cwd: string) {
    this.cwd = cwd;
  }

  /** The files and folders that were read, or that were missed. */
  get paths(): string[] {
    return [...this.#stamps.keys()];
  }

  /** Whether they are all as they were. */
  isCurrent(): boolean {
    return [...this.#stamps].every(([path, stamp]) => stampOf(path) === stamp);
  }

  nameOf(path: string): string {
    return displayPath(this.cwd, path);
  }

  read(path: string, encoding: string | undefined): SourceFile {
    this.track(path);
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

  /** The file itself, or the .sql files in a folder and below it. */
  sqlFilesAt(path: string): string[] {
    this.track(path);
    const search = (folder: string): string[] => {
      this.track(folder);
      return entriesOf(folder).flatMap((entry) =>
        entry.isDirectory() ? search(join(folder, entry.name)) : join(folder, entry.name),
      );
    };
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
      this.fail(error);
      return undefined;
    }
  }

  /** Reports what was thrown, unless it is a fault of Furlong's own. */
  fail(error: unknown): void {
    if (!(error instanceof SqlError)) throw error;
    this.report([error]);
  }

  report(faults: readonly (SqlError | Warning)[]): void {
    for (const fault of faults) {
      const key = JSON.stringify([fault.location, fault.message]);
      if (fault instanceof SqlError && !this.#faults.has(key)) this.errorCount++;
      this.#faults.set(key, fault);
    }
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

  /** Notes that the build depends on a file or folder, which need not exist. */
  track(path: string): void {
    this.#stamps.set(path, stampOf(path));
  }
}

/** A folder changes only when what a search finds in it does, and not when a build writes to it. */
function stampOf(path: string): string {
  const stats = statOf(path);
  if (!stats?.isDirectory()) return [stats?.ino, stats?.size, stats?.mtimeMs].join();
  try {
    return entriesOf(path)
      .map(({ name }) => name)
      .join('/');
  } catch {
    return 'unreadable';
  }
}

/** The .sql files and the folders in a folder, with the numbers in their names in order. */
function entriesOf(folder: string): Dirent[] {
  const padded = ({ name }: Dirent): string => name.replace(/\d+/g, (digits) => digits.padStart(20, '0'));
  return readdirSync(folder, { withFileTypes: true })
    .filter((entry) => !isSkipped(entry.name) && (entry.isDirectory() || isSqlFile(entry.name)))
    .sort((a, b) => (padded(a) < padded(b) ? -1 : 1));
}

export function isSqlFile(path: string): boolean {
  return /\.sql$/i.test(path);
}

/** Whether a search of a folder passes over an entry. */
export function isSkipped(name: string): boolean {
  return name.startsWith('.') || name === 'node_modules';
}
