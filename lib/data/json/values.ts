// Cuts a file into the elements of its arrays, or into the values that follow one another, so that none is held for long.
import { type Node, parseTree } from 'jsonc-parser';
import { locationAt } from '../../../grammar/compile-error.js';
import type { SqlError } from '../../../runtime/sql-error.js';
import { badJson } from '../../files/errors.js';
import { findJsonFault } from '../../files/json.js';
import { lineOf, notAnObject, tooDeep } from '../errors.js';

export type JsonObject = Readonly<Record<string, unknown>>;
export type JsonRecord = Readonly<{ line: number; value: JsonObject; inArray: boolean }>;

/** Values are copied by recursion. */
const MAX_DEPTH = 256;
const LONG_INTEGER = /[:,[]\s*-?\d{16}/;

export function* readObjects(blocks: Iterable<string>, file: string): Generator<JsonRecord> {
  const scanner = new Scanner(file);
  for (const block of blocks) yield* scanner.objectsIn(block);
  scanner.finish();
}

class Scanner {
  readonly #file: string;
  #line = 1;
  #column = 0;
  #inArray = false;
  #within: 'structure' | 'string' | 'escape' | 'comment' = 'structure';
  /** Of the object that is being read: how deep the scan is in it, its text in earlier blocks, and where it starts. */
  #depth = 0;
  #earlier = '';
  #start = { line: 1, column: 1 };

  constructor(file: string) {
    this.#file = file;
  }

  *objectsIn(block: string): Generator<JsonRecord> {
    let from = 0;
    for (let at = 0; at < block.length; at++) {
      const wasInside = this.#depth > 0;
      this.#step(block[at]);
      if (!wasInside) from = at;
      else if (this.#depth === 0) {
        yield {
          line: this.#start.line,
          value: this.#parse(this.#earlier + block.slice(from, at + 1)),
          inArray: this.#inArray,
        };
        this.#earlier = '';
      }
    }
    if (this.#depth > 0) this.#earlier += block.slice(from);
  }

  finish(): void {
    if (this.#depth > 0) throw this.#faultIn(this.#earlier);
    if (this.#inArray) throw badJson(lineOf(this.#file, Math.max(1, this.#line - 1)), 'the file ends inside an array');
  }

  #step(char: string): void {
    this.#column++;
    if (char === '\n') {
      this.#line++;
      this.#column = 0;
      this.#within = 'structure';
    } else if (this.#within === 'string') {
      if (char === '"') this.#within = 'structure';
      else if (char === '\\') this.#within = 'escape';
    } else if (this.#within === 'escape') this.#within = 'string';
    else if (this.#within === 'comment') return;
    else if (char === '/') this.#within = 'comment';
    else if (this.#depth === 0) this.#stepBetween(char);
    else if (char === '"') this.#within = 'string';
    else if (char === '}' || char === ']') this.#depth--;
    else if ((char === '{' || char === '[') && ++this.#depth > MAX_DEPTH)
      throw tooDeep(this.#file, this.#line, MAX_DEPTH);
  }

  #stepBetween(char: string): void {
    if (char === '{') {
      this.#depth = 1;
      this.#start = { line: this.#line, column: this.#column };
    } else if (char === (this.#inArray ? ']' : '[')) this.#inArray = !this.#inArray;
    else if (char !== ',' && char.trim() !== '') throw notAnObject(this.#file, this.#line, char);
  }

  #parse(text: string): JsonObject {
    try {
      if (!LONG_INTEGER.test(text)) return JSON.parse(text) as JsonObject;
    } catch {
      // The slower parser forgives comments and trailing commas, and says where anything else is.
    }
    const errors: [] = [];
    const tree = parseTree(text, errors, { allowTrailingComma: true });
    if (!tree || errors.length > 0) throw this.#faultIn(text);
    return valueOf(tree, text) as JsonObject;
  }

  #faultIn(text: string): SqlError {
    const { offset = 0, problem = 'it is cut short' } = findJsonFault(text) ?? {};
    const { line, column, file } = locationAt(text, Math.min(offset, text.trimEnd().length), this.#file);
    const start = this.#start;
    return badJson(
      { file, line: start.line + line - 1, column: column + (line === 1 ? start.column - 1 : 0) },
      problem,
    );
  }
}

/** As `JSON.parse` would give it, but with a `bigint` for an integer that a number would round. */
function valueOf({ type, children = [], value, offset, length }: Node, text: string): unknown {
  if (type === 'object')
    return Object.fromEntries(children.map((property) => valueOf(property, text) as [string, unknown]));
  if (type === 'array' || type === 'property') return children.map((child) => valueOf(child, text));
  const written = text.slice(offset, offset + length);
  return type === 'number' && !Number.isSafeInteger(value) && /^-?\d+$/.test(written) ? BigInt(written) : value;
}
