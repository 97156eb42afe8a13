import type { Expression, Identifier } from 'estree';

import { chain, js, negate, type Block, type Operand } from '../../builder/index.js';
import { generateHeld } from '../../expressions/index.js';
import type { Column, Expr } from '../../ir/expression.js';
import { encodingOf, type Encoding } from './key-encoding.js';
import { itemKindOf, List, type ItemKind } from './list.js';
import { bindLate } from '../pipelines/loops.js';
import { integerPerEntry } from '../tables/per-entry.js';

/** What a key is made of on the side that is stored, and on the side that searches. A NULL is skipped unless kept. */
export type KeyPart = Readonly<{ build: Expr; probe: Expr; keepsNull: boolean }>;

/** A key in generated code: values that are `===` exactly where the SQL values match, and their hash. */
export interface Key {
  readonly codes: readonly Operand[];
  readonly hash: Expression;
  /** The SQL values, for the parts that had to be evaluated. */
  readonly values: ReadonlyMap<Expr, Operand>;
}

export type Side = 'build' | 'probe';

/** Neither a text's code nor the -1 of a text that has none. */
const NULL_CODE = -2;
/** A hash that real keys seldom have, but near enough to small integers for direct slots. */
const NULL_HASH = -7;
/** Odd, and large enough that two parts of a key seldom cancel out. */
const PART_FACTOR = 1000003;

/** The keys of a KeyTable's entries in generated code. */
export class KeyedEntries {
  /** Every entry's hash. */
  readonly hashes: List;
  readonly #setup: Block;
  readonly #parts: readonly KeyPart[];
  readonly #encodings: readonly Encoding[];
  readonly #textCodes: readonly (Identifier | undefined)[];
  /** Each part's codes, or none if the hash is the whole key. */
  readonly #stored: readonly List[];
  /** Whether the last part's code is its own hash, so that it must match if the hash and the other parts do. */
  readonly #isLastInHash: boolean;

  constructor(setup: Block, hint: string, parts: readonly KeyPart[]) {
    this.#setup = setup;
    this.#parts = parts;
    this.#encodings = parts.map((part) => encodingOf(part.build, part.probe, setup));
    this.#textCodes = this.#encodings.map((encoding) =>
      encoding === 'text' || encoding === 'composite'
        ? setup.declare('textCodes', js`new ${setup.module.imported('TextCodes')}()`)
        : undefined,
    );
    this.hashes = new List(setup, `${hint} hashes`, 'int');
    const last = this.#encodings.at(-1);
    this.#isLastInHash = last !== undefined && last !== 'number' && !(last === 'integer' && parts.at(-1)?.keepsNull);
    const isHash = parts.length === 1 && this.#isLastInHash;
    this.#stored = isHash ? [] : parts.map((part, i) => new List(setup, `${hint} keys`, this.#codeKind(part, i)));
  }

  #codeKind({ build, keepsNull }: KeyPart, i: number): ItemKind {
    return this.#isOwnCode(i) ? itemKindOf(build.type, keepsNull) : 'int';
  }

  /** Whether `values` can stand in for the side that searches. A wider type may not fit that side's encoding. */
  accepts(values: readonly Expr[]): boolean {
    return this.#encodings.every(
      (encoding, i) =>
        (encoding !== 'integer' && encoding !== 'letter') ||
        encodingOf(this.#parts[i].build, values[i], this.#setup) === encoding,
    );
  }

  /** Evaluates a side's key, or `values` in its place. Skips the row at a NULL, unless `keepsNull` for that part. */
  encode(
    row: Block,
    side: Side,
    values?: readonly Expr[],
    keepsNull = (i: number): boolean => this.#parts[i].keepsNull,
  ): Key {
    const evaluated = new Map<Expr, Operand>();
    const codes = this.#parts.map((part, i): Operand => {
      const value = values?.[i] ?? part[side];
      const encodeValue = (at: Block): Operand => {
        const operand = generateHeld(value, at, 'key');
        if (at === row) evaluated.set(value, operand);
        return this.#codeOf(at, side, i, operand);
      };
      const remembered = this.#textCodes[i] && integerPerEntry(value, row, this.#setup, (at) => encodeValue(at).code);
      const code = remembered ? { code: remembered, nullable: value.nullable } : encodeValue(row);
      if (!code.nullable || keepsNull(i)) return code;
      row.skipUnless(negate(this.#isNull(i, code)));
      return { code: code.code, nullable: false };
    });
    const hashes = codes.map((code, i) => this.#hashOf(row, i, code));
    const hash =
      hashes.length === 0 ? js`0` : hashes.reduce((all, part) => js`(Math.imul(${all}, ${PART_FACTOR}) + ${part}) | 0`);
    return { codes, hash: row.hold('hash', hash), values: evaluated };
  }

  /** Whether any of the chosen parts is NULL. Undefined if none can be. */
  hasNull({ codes }: Key, isChosen: (i: number) => boolean): Expression | undefined {
    const tests = codes.flatMap((code, i) => (code.nullable && isChosen(i) ? this.#isNull(i, code) : []));
    return tests.length > 0 ? chain('||', tests) : undefined;
  }

  #isNull(i: number, { code }: Operand): Expression {
    return this.#isOwnCode(i) ? js`${code} === null` : js`${code} === ${NULL_CODE}`;
  }

  #isOwnCode(i: number): boolean {
    return this.#encodings[i] === 'integer' || this.#encodings[i] === 'number';
  }

  /** The result is `nullable` if it may be null or NULL_CODE. */
  #codeOf(block: Block, side: Side, i: number, { code: value, nullable }: Operand): Operand {
    if (this.#isOwnCode(i)) return { code: value, nullable };
    const encoding = this.#encodings[i];
    const textCodes = this.#textCodes[i];
    let code = encoding === 'boolean' ? js`${value} ? 1 : 0` : js`${value}.charCodeAt(0)`;
    if (textCodes) {
      const text = encoding === 'text' ? value : js`${block.runtime('compositeKey')}(${value})`;
      code = side === 'build' ? js`${textCodes}.add(${text})` : js`${textCodes}.find(${text})`;
    }
    return { code: block.declare('code', nullable ? js`${value} === null ? ${NULL_CODE} : ${code}` : code), nullable };
  }

  #hashOf(block: Block, i: number, { code, nullable }: Operand): Expression {
    if (!this.#isOwnCode(i)) return code;
    const hash = this.#encodings[i] === 'number' ? js`${block.runtime('hashNumber')}(${code})` : code;
    return nullable ? js`${code} === null ? ${NULL_HASH} : ${hash}` : hash;
  }

  /** Adds an entry for a table that is made afterwards. */
  append(row: Block, key: Key): void {
    this.hashes.push(row, key.hash);
    this.#storeCodes(row, key);
  }

  /** Adds an entry to a table that is in use, and gives its number. */
  add(row: Block, table: Expression, key: Key): Expression {
    this.#storeCodes(row, key);
    return js`${table}.add(${key.hash})`;
  }

  #storeCodes(row: Block, { codes }: Key): void {
    this.#stored.forEach((stored, i) => stored.push(row, codes[i].code));
  }

  newTable(block: Block): Expression {
    return js`new ${block.module.imported('KeyTable')}(${this.hashes.variable})`;
  }

  /** Whether an entry with the key's hash has another key. Undefined if that cannot be. */
  differs(entry: Expression, { codes }: Key): Expression | undefined {
    const compared = this.#isLastInHash ? this.#stored.slice(0, -1) : this.#stored;
    const tests = compared.map((stored, i) => js`${stored.at(entry)} !== ${codes[i].code}`);
    return tests.length > 0 ? chain('||', tests) : undefined;
  }

  /** A variable that holds an entry with the key, or -1. */
  search(block: Block, table: Expression, key: Key, hint = 'entry'): Identifier {
    const entry = block.variable(hint, js`${table}.find(${key.hash})`);
    const differs = this.differs(entry, key);
    if (differs) block.emit`while (${entry} >= 0 && (${differs})) ${entry} = ${table}.next[${entry}];`;
    return entry;
  }

  /** An entry's value for part `i`, if its code is the value itself. */
  ownValue(i: number, entry: Expression): Expression | undefined {
    return this.#isOwnCode(i) ? this.#storedCode(i, entry) : undefined;
  }

  /** The columns whose values the stored keys do not hold already. */
  columnsBeyondKey(columns: readonly Column[]): Column[] {
    return columns.filter((column) => this.#partHolding(column) < 0);
  }

  /** Binds the rest of `columns` to an entry's key. */
  bindKeyColumns(block: Block, columns: readonly Column[], entry: Expression): void {
    for (const column of columns) {
      const i = this.#partHolding(column);
      if (i >= 0) bindLate(block, column, this.#storedCode(i, entry), this.#parts[i].keepsNull);
    }
  }

  #partHolding({ id }: Column): number {
    return this.#parts.findIndex(
      ({ build }, i) => build.kind === 'ColumnRef' && build.column.id === id && this.#isOwnCode(i),
    );
  }

  /** A value that equals an entry's value for part `i`, though a text may lack its trailing blanks. */
  equalValue(i: number, entry: Expression): Expression | undefined {
    const code = this.#storedCode(i, entry);
    const textCodes = this.#textCodes[i];
    if (this.#encodings[i] === 'letter') return js`String.fromCharCode(${code})`;
    return textCodes && this.#encodings[i] === 'text'
      ? js`${textCodes}.texts[${code}] ?? null`
      : this.ownValue(i, entry);
  }

  #storedCode(i: number, entry: Expression): Expression {
    return (this.#stored[i] ?? this.hashes).at(entry);
  }
}

/** The parts of a key that is searched with the same expressions that fill it, and in which NULLs match. */
export function groupingParts(values: readonly Expr[]): KeyPart[] {
  return values.map((value) => ({ build: value, probe: value, keepsNull: value.nullable }));
}
