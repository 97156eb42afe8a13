import { nestedTooDeeply } from '../errors.js';
import { MAX_DEPTH, QUERY_DEPTH } from '../limits.js';
import type { Statement, SyntaxNode } from '../syntax/index.js';

type AnyNode = SyntaxNode<string>;

function isNode(value: unknown): value is AnyNode {
  return typeof value === 'object' && value !== null && 'kind' in value;
}

/** Refuses a tree that is too deep for the phases that recurse on it. */
export function checkDepth(statement: Statement): void {
  const pending: [AnyNode, number][] = [[statement, 0]];
  for (let next = pending.pop(); next; next = pending.pop()) {
    const [node, above] = next;
    const depth = above + (node.kind === 'Query' ? QUERY_DEPTH : 1);
    if (depth > MAX_DEPTH) throw nestedTooDeeply(node.span);
    for (const field of Object.values<unknown>(node)) {
      if (isNode(field)) pending.push([field, depth]);
      else if (Array.isArray(field)) for (const item of field) pending.push([item, depth]);
    }
  }
}
