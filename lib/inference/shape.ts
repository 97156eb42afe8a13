// What has been seen of the values at one place in the data.
import { classOf, convertTimestamp, readDate } from '../../runtime/values/index.js';

/** Deeper or circular data, and objects with more keys than this among them, have no fixed shape. */
const MAX_DEPTH = 16;
const MAX_NESTED_KEYS = 256;
const ISO_TIMESTAMP = /^\d{4}-\d\d-\d\dT\d\d:\d\d/;

export type Kind =
  'integer' | 'float' | 'boolean' | 'text' | 'date' | 'timestamp' | 'Date' | 'binary' | 'object' | 'array' | 'other';

export class Shape {
  readonly kinds = new Set<Kind>();
  /** The number of values other than NULL. */
  count = 0;
  /** Of integers: the largest magnitude, and the sum of all. Of binary values: the greatest length. */
  largest: number | bigint = 0;
  total = 0;
  hasBigints = false;
  /** Of objects. */
  readonly fields = new Map<string, Shape>();
  /** Of arrays: their elements, and how many there are. */
  elements: Shape | undefined;
  elementCount = 0;
  readonly #accessors = new Map<unknown, readonly string[]>();

  /** `ancestors` are the objects and arrays that hold the value. */
  add(value: unknown, ancestors: unknown[] = []): void {
    if (value === null || value === undefined) return;
    this.count++;
    const kind = this.kinds.has('text') && typeof value === 'string' ? 'text' : kindOf(value);
    this.kinds.add(kind);
    if (ancestors.length > MAX_DEPTH || ancestors.includes(value)) this.kinds.add('other');
    if (this.kinds.has('other')) return;
    ancestors.push(value);
    if (kind === 'integer') this.#addInteger(value as number | bigint);
    else if (kind === 'binary') this.largest = Math.max(Number(this.largest), (value as Uint8Array).length);
    else if (kind === 'object') this.#addObject(value as Readonly<Record<string, unknown>>, ancestors);
    else if (kind === 'array') this.#addArray(value as readonly unknown[], ancestors);
    ancestors.pop();
  }

  #addInteger(value: number | bigint): void {
    const magnitude = value < 0 ? -value : value;
    if (magnitude > this.largest) this.largest = magnitude;
    this.total += Number(magnitude);
    this.hasBigints ||= typeof value === 'bigint';
  }

  #addObject(object: Readonly<Record<string, unknown>>, ancestors: unknown[]): void {
    for (const key of [...Object.keys(object), ...this.#accessorsOf(Object.getPrototypeOf(object))]) {
      const value = object[key];
      if (typeof value === 'function') continue;
      let field = this.fields.get(key);
      if (!field) this.fields.set(key, (field = new Shape()));
      field.add(value, ancestors);
    }
    if (ancestors.length > 1 && this.fields.size > MAX_NESTED_KEYS) this.kinds.add('other');
  }

  #addArray(array: readonly unknown[], ancestors: unknown[]): void {
    this.elements ??= new Shape();
    this.elementCount += array.length;
    for (const element of array) this.elements.add(element, ancestors);
  }

  /** The getters of a class. */
  #accessorsOf(prototype: object | null): readonly string[] {
    if (prototype === null || Object.getPrototypeOf(prototype) === null) return [];
    let keys = this.#accessors.get(prototype);
    if (!keys) {
      const own = Object.entries(Object.getOwnPropertyDescriptors(prototype)).filter(([, { get }]) => get);
      keys = [...new Set([...own.map(([key]) => key), ...this.#accessorsOf(Object.getPrototypeOf(prototype))])];
      this.#accessors.set(prototype, keys);
    }
    return keys;
  }
}

function kindOf(value: unknown): Kind {
  switch (typeof value) {
    case 'number':
      return Number.isSafeInteger(value) ? 'integer' : 'float';
    case 'bigint':
      return 'integer';
    case 'boolean':
      return 'boolean';
    case 'string':
      return readDate(value) !== 0 ? 'date' : isTimestamp(value) ? 'timestamp' : 'text';
    default:
      return OBJECT_KINDS.get(classOf(value)) ?? 'other';
  }
}

const OBJECT_KINDS: ReadonlyMap<string, Kind> = new Map([
  ['Object', 'object'],
  ['Array', 'array'],
  ['Date', 'Date'],
  ['Uint8Array', 'binary'],
]);

function isTimestamp(text: string): boolean {
  if (!ISO_TIMESTAMP.test(text)) return false;
  try {
    convertTimestamp(text);
    return true;
  } catch {
    return false;
  }
}
