/**
 * Narrows the search for an equal tree, so that a query with thousands of keys or aggregates binds in linear time.
 * Trees that `sameTree` finds equal land in one bucket, but so may others.
 */
export class TreeIndex<Item> {
  readonly #buckets = new Map<number, Item[]>();
  readonly #hashes = new Map<object, number>();

  add(tree: object, item: Item): void {
    const hash = this.#hash(tree);
    const bucket = this.#buckets.get(hash);
    if (bucket) bucket.push(item);
    else this.#buckets.set(hash, [item]);
  }

  find(tree: object, isSame: (item: Item) => boolean): Item | undefined {
    return this.#buckets.size === 0 ? undefined : this.#buckets.get(this.#hash(tree))?.find(isSame);
  }

  #hash(part: unknown): number {
    if (part === undefined) return 0;
    if (typeof part !== 'object' || part === null) return hashText(String(part));
    let hash = this.#hashes.get(part);
    if (hash === undefined) this.#hashes.set(part, (hash = this.#hashNode(part as Record<string, unknown>)));
    return hash;
  }

  #hashNode(node: Readonly<Record<string, unknown>>): number {
    // Names have many spellings: only a column's last part counts, and a function's name not at all.
    if (node.kind === 'QualifiedName') return 0;
    if (node.kind === 'Identifier') return hashText(String(node.name).toUpperCase());
    if (Array.isArray(node.parts)) return this.#hash(node.parts.at(-1));
    let hash = 0;
    for (const key in node) {
      if (key !== 'span' && key !== 'type') hash = (hash + Math.imul(this.#hash(node[key]), hashText(key) | 1)) | 0;
    }
    return hash ^ (hash >>> 15);
  }
}

function hashText(text: string): number {
  let hash = text.length;
  for (let i = 0; i < text.length; i++) hash = Math.imul(hash ^ text.charCodeAt(i), 0x01000193);
  return hash;
}
