import type { Expression, QueryBody, TableReference } from '../../grammar/index.js';

type Searchable = Expression | QueryBody | TableReference;
type OfKind<Kind> = Extract<Searchable, { kind: Kind }>;

/** Every node of a kind in a syntax tree. It does not look inside the nodes of kind `opaque`. */
export function findNodes<Kind extends Searchable['kind']>(
  tree: object,
  kind: Kind,
  opaque?: Searchable['kind'],
): OfKind<Kind>[] {
  const found: OfKind<Kind>[] = [];
  const pending = [tree];
  for (let node = pending.pop(); node; node = pending.pop()) {
    if ('kind' in node && node.kind === kind) found.push(node as OfKind<Kind>);
    if ('kind' in node && node.kind === opaque) continue;
    for (const part of Object.values(node).reverse()) if (typeof part === 'object' && part) pending.push(part);
  }
  return found;
}
