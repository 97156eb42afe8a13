import type { TableDeclaration } from './objects.js';

/** Where something was written, and what only the compiler uses, leave the generated code as it is. */
const IRRELEVANT: ReadonlySet<string> = new Set(['span', 'id', 'residence', 'label', 'dependencies', 'quoted']);

/** Each new version of a table shares most of its columns and rules with the one before. They never change. */
const knownDigests = new WeakMap<object, string>();

/** A digest of all that reads and writes of the table rely on: columns, indexes, rules, triggers and referrers. */
export function signatureOf(table: TableDeclaration): string {
  return digestOf(table);
}

function digestOf(part: object): string {
  const digest = new Digest();
  digest.add(part);
  return digest.toString();
}

function sharedDigestOf(part: object): string {
  let digest = knownDigests.get(part);
  if (digest === undefined) knownDigests.set(part, (digest = digestOf(part)));
  return digest;
}

/** Two 32-bit multiplicative hashes. It guards against a forgotten rebuild, not against an adversary. */
class Digest {
  #low = 0x811c9dc5;
  #high = 0x2545f491;

  add(value: unknown): void {
    if (typeof value !== 'object' || value === null)
      return this.#addText(typeof value === 'string' ? `'${value}` : String(value));
    const keys = Array.isArray(value) ? Object.keys(value) : Object.keys(value).sort();
    for (const key of keys) {
      const part = (value as Record<string, unknown>)[key];
      if (part === undefined || IRRELEVANT.has(key)) continue;
      this.#addText(key);
      if (Array.isArray(value) && typeof part === 'object' && part !== null) this.#addText(sharedDigestOf(part));
      else this.add(part);
    }
    this.#mix(-1);
  }

  toString(): string {
    return (this.#low >>> 0).toString(36) + (this.#high >>> 12).toString(36);
  }

  #addText(text: string): void {
    for (let i = 0; i < text.length; i++) this.#mix(text.charCodeAt(i));
    this.#mix(-2);
  }

  #mix(unit: number): void {
    this.#low = Math.imul(this.#low ^ unit, 0x01000193);
    this.#high = Math.imul(this.#high ^ unit, 0x5bd1e995);
    this.#high ^= this.#high >>> 15;
  }
}
