import type { Expression, Identifier } from 'estree';
import { js, type Block, type Operand } from '../../builder/index.js';
import type { Column, InJoinKeys } from '../../ir/expression.js';
import { KeyedEntries, type Key, type KeyPart } from '../state/keys.js';
import { CONTINUE } from '../pipelines/loops.js';
import { obtain } from '../pipelines/scope.js';
import { Stash, type Leave } from '../state/stash.js';

/** The rows of a join's build side, by key. */
export class JoinTable {
  readonly entries: KeyedEntries;
  readonly #stash: Stash;
  readonly #setup: Block;
  readonly #origin: string;
  readonly #parts: readonly KeyPart[];
  readonly #keepsAll: boolean;
  readonly #columns: readonly Column[];

  /** With `keepsAll`, rows whose keys can match nothing are stored too. */
  constructor(
    setup: Block,
    origin: string,
    parts: readonly KeyPart[],
    columns: readonly Column[],
    leave: Leave,
    keepsAll = false,
  ) {
    this.#setup = setup;
    this.#origin = origin;
    this.#parts = parts;
    this.#keepsAll = keepsAll;
    this.#columns = columns;
    const stored = parts.map((part) => ({ ...part, keepsNull: part.keepsNull || (keepsAll && part.build.nullable) }));
    this.entries = new KeyedEntries(setup, origin, stored);
    this.#stash = new Stash(setup, this.entries.columnsBeyondKey(columns), leave);
  }

  /** Binds the columns to those of a stored row. */
  bind(block: Block, entry: Expression): void {
    this.entries.bindKeyColumns(block, this.#columns, entry);
    this.#stash.bind(block, entry);
  }

  store(row: Block): void {
    this.entries.append(
      row,
      this.entries.encode(row, 'build', undefined, (i) => this.#keepsAll || this.#parts[i].keepsNull),
    );
    this.#stash.write(row);
  }

  /** The KeyTable, made once every row is stored. */
  table(): Identifier {
    return this.#setup.memo(this, () =>
      this.#setup.declare(`${this.#origin} by key`, this.entries.newTable(this.#setup)),
    );
  }

  /** The key of the streamed row. Skips the row if that has a NULL that matches nothing. */
  probeKey(row: Block): Key {
    return this.entries.encode(row, 'probe', undefined, (i) => this.#parts[i].keepsNull);
  }

  /** As `probeKey`, but a row is never skipped: its first entry is -1 instead. */
  firstEntry(row: Block, table: Expression): Readonly<{ key: Key; first: Expression }> {
    const key = this.entries.encode(row, 'probe', undefined, () => true);
    const first = js`${table}.find(${key.hash})`;
    const isNull = this.entries.hasNull(key, (i) => !this.#parts[i].keepsNull);
    return { key, first: isNull ? js`${isNull} ? -1 : ${first}` : first };
  }

  /** A loop over the stored rows that have the key, from the entry `first` on. */
  forEachMatch(
    row: Block,
    table: Expression,
    key: Key,
    first: Expression,
    fill: (match: Block, entry: Identifier) => void,
  ): void {
    const entry = row.name('entry');
    const match = row.child(CONTINUE);
    this.skipOtherKeys(match, entry, key);
    this.bind(match, entry);
    fill(match, entry);
    row.emit`for (let ${entry} = ${first}; ${entry} >= 0; ${entry} = ${table}.next[${entry}]) { ${match} }`;
  }

  skipOtherKeys(match: Block, entry: Expression, key: Key): void {
    const differs = this.entries.differs(entry, key);
    if (differs) match.emit`if (${differs}) continue;`;
  }

  /** A test that is true for every key that a stored row has, and for few others. */
  mayHold(row: Block, keys: InJoinKeys['keys']): Expression {
    if (!this.entries.accepts(keys)) return js`true`;
    const setup = this.#setup;
    const [bits, multiplier, shift] = setup.memo(this.entries, () => {
      const names = ['bits', 'multiplier', 'shift'].map((hint) => setup.name(`${this.#origin} ${hint}`));
      setup.emit`const { bits: ${names[0]}, multiplier: ${names[1]}, shift: ${names[2]} } = ${setup.module.imported('keyFilter')}(${this.entries.hashes.variable});`;
      return names;
    });
    const { hash } = this.entries.encode(row, 'probe', keys, () => true);
    const bit = row.declare('bit', js`Math.imul(${hash}, ${multiplier}) >>> ${shift}`);
    return js`((${bits}[${bit} >>> 5] >> ${bit}) & 1) !== 0`;
  }
}

export function generateInJoinKeys({ join, keys }: InJoinKeys, block: Block): Operand {
  return { code: obtain<JoinTable>(block, `join ${join}`).mayHold(block, keys), nullable: false };
}
