import { appendFileSync, readFileSync, writeFileSync } from 'node:fs';
import { homedir } from 'node:os';
import { join } from 'node:path';
import type { Terminal } from '../terminal.js';
import { onOneLine } from './input.js';

/** The statements typed in this and earlier sessions. A file that cannot be read or written is no reason to stop. */
export class History {
  static readonly SIZE = 1000;
  /** The latest first. Readline is given `entries`, and changes it as it likes. */
  readonly saved: string[] = [];
  readonly entries: string[];
  readonly #path: string | undefined;

  /** Without an environment, or if its FURLONG_HISTORY is empty, nothing is kept on disk. */
  constructor(env: Terminal['env'] | undefined) {
    this.#path = env && (env.FURLONG_HISTORY ?? join(homedir(), '.furlong_history'));
    this.#withFile((path) => {
      const lines = readFileSync(path, 'utf8').split('\n').filter(Boolean);
      const kept = lines.slice(-History.SIZE);
      this.saved.push(...kept.toReversed());
      if (lines.length > 2 * History.SIZE) writeFileSync(path, `${kept.join('\n')}\n`);
    });
    this.entries = [...this.saved];
  }

  add(text: string): void {
    const entry = onOneLine(text);
    if (entry === this.saved[0]) return;
    this.saved.unshift(entry);
    this.saved.splice(History.SIZE);
    this.entries.splice(0, Infinity, ...this.saved);
    this.#withFile((path) => appendFileSync(path, `${entry}\n`, { mode: 0o600 }));
  }

  #withFile(work: (path: string) => void): void {
    try {
      if (this.#path) work(this.#path);
    } catch {
      // The history then lasts for this session.
    }
  }
}
