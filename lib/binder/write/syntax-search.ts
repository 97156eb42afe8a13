/** The nodes of one kind anywhere in a syntax tree. */
export function nodesOfKind<Node extends { kind: string }>(tree: unknown, kind: Node['kind']): Node[] {
  if (typeof tree !== 'object' || tree === null) return [];
  if ('kind' in tree && tree.kind === kind) return [tree as Node];
  return Object.values(tree).flatMap((part) => nodesOfKind<Node>(part, kind));
}
