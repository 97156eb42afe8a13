// TypeScript is not ESTree, so declarations are text. What comes from SQL enters it only through this file.
import { commentText, PLAIN_NAME, quote } from '../builder/index.js';

export type Member = Readonly<{ key: string; type: string; optional?: boolean }>;

function propertyName(key: string): string {
  return PLAIN_NAME.test(key) ? key : quote(key);
}

/** An object type with a member on each line. */
export function objectType(members: readonly Member[], modifier: 'readonly ' | '' = ''): string {
  if (members.length === 0) return '{}';
  const lines = members.map(
    ({ key, type, optional }) => `${modifier}${propertyName(key)}${optional ? '?' : ''}: ${type};`,
  );
  return `{\n  ${lines.join('\n').replaceAll('\n', '\n  ')}\n}`;
}

/** An object type that nests members by their paths. `wrap` is applied to each level. */
export function nestedType(
  entries: readonly Readonly<{ path: readonly string[]; type: string }>[],
  { optional = false, wrap = (type: string) => type } = {},
): string {
  const groups = new Map<string, (typeof entries)[number][]>();
  for (const { path, type } of entries) {
    const group = groups.get(path[0]) ?? [];
    groups.set(path[0], group);
    group.push({ path: path.slice(1), type });
  }
  const members = [...groups].map(([key, group]) => {
    const type = group[0].path.length === 0 ? group[0].type : wrap(nestedType(group, { optional, wrap }));
    return { key, type, optional };
  });
  return objectType(members, 'readonly ');
}

export function docComment(lines: readonly string[]): string {
  if (lines.length === 0) return '';
  const safe = lines.map(commentText);
  return safe.length === 1
    ? `/** ${safe[0]} */\n`
    : `/**\n${safe.map((line) => ` * ${line}`.trimEnd()).join('\n')}\n */\n`;
}

/** Hands out the names of a declaration file's types. */
export class TypeNames {
  readonly #taken: Set<string>;

  constructor(taken: Iterable<string>) {
    this.#taken = new Set(taken);
  }

  /** `order_items` and `Row` give `OrderItemsRow`. */
  derive(words: readonly string[], suffix: string): string {
    const parts = words.flatMap((word) => word.split(/[^A-Za-z\d]+/));
    const pascal = parts.map(
      (part) => part.charAt(0).toUpperCase() + (/[a-z]/.test(part) ? part : part.toLowerCase()).slice(1),
    );
    return this.fresh(pascal.join('').replace(/^\d/, '_$&') + suffix);
  }

  fresh(wanted: string): string {
    let name = wanted;
    for (let suffix = 2; this.#taken.has(name); suffix++) name = `${wanted}${suffix}`;
    this.#taken.add(name);
    return name;
  }
}
