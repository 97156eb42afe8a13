const MAX_ENTRIES = 500;
/** Generated code grows with its SQL, so this bounds the memory that long statements hold. */
const MAX_CHARACTERS = 1_000_000;

/** Keeps what was compiled for the most recently used SQL texts. */
export class StatementCache<Entry> {
  /** The least recently used comes first. */
  readonly #entries = new Map<string, Entry>();
  #characters = 0;
  #latest: string | undefined;

  get size(): number {
    return this.#entries.size;
  }

  get(sql: string, compile: (sql: string) => Entry): Entry {
    const known = this.#entries.get(sql);
    if (known !== undefined && sql === this.#latest) return known;
    const entry = known ?? compile(sql);
    this.#remove(sql);
    this.#entries.set(sql, entry);
    this.#characters += sql.length;
    this.#latest = sql;
    while (this.size > MAX_ENTRIES || this.#characters > MAX_CHARACTERS) {
      this.#remove(this.#entries.keys().next().value as string);
    }
    return entry;
  }

  clear(): void {
    this.#entries.clear();
    this.#characters = 0;
  }

  #remove(sql: string): void {
    if (this.#entries.delete(sql)) this.#characters -= sql.length;
  }
}
