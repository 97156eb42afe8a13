import type { QualifiedName } from '../../grammar/index.js';
import { DEFAULT_SCHEMA } from './empty.js';
import type { ObjectName } from './objects.js';

export function qualify({ schema, name }: QualifiedName, defaultSchema: string): ObjectName {
  return { schema: schema?.name ?? defaultSchema, name: name.name };
}

/** Just the name of an object. */
export function nameOf({ schema, name }: ObjectName): ObjectName {
  return { schema, name };
}

export function sameName(a: ObjectName, b: ObjectName): boolean {
  return a.schema === b.schema && a.name === b.name;
}

/** A SQL name as it must be written: in quotes, unless folding would give it. */
export function quoteName(name: string, spelling = name): string {
  const plain = /^[\p{L}_][\p{L}\p{N}_]*$/u.test(name) && name === name.toUpperCase();
  return plain ? spelling : inQuotes(name);
}

export function inQuotes(name: string): string {
  return `"${name.replaceAll('"', '""')}"`;
}

/** For messages. */
export function displayName({ schema, name }: ObjectName): string {
  return schema === DEFAULT_SCHEMA ? quoteName(name) : `${quoteName(schema)}.${quoteName(name)}`;
}

/** `key`, or if that is taken, the first of `key_2`, `key_3`... that is not. */
export function unusedKey(key: string, taken: Pick<ReadonlySet<string>, 'has'>): string {
  let candidate = key;
  for (let suffix = 2; taken.has(candidate); suffix++) candidate = `${key}_${suffix}`;
  return candidate;
}
