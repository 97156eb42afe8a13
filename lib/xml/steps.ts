// The library takes quadratic time to drop repeated nodes, and does so only after a path's last step. This follows the
// steps in its place, and leaves axes, tests, operators and functions to it.
import type { XmlNode } from './tree.js';
import { type Context, type Expression, library, type NodeSet, type PathExpr, type Result } from './xpath-library.js';

export function evaluatePath({ filter, filterPredicates = [], locationPath }: PathExpr, outer: Context): Result {
  const start = filter?.evaluate(outer);
  if (start && !locationPath && filterPredicates.length === 0) {
    return start instanceof library.XNodeSet ? nodeSetOf(start.nodes) : start;
  }
  const context = outer.clone();
  let nodes = start ? passing(requireNodes(start).toArray(), filterPredicates, context) : [outer.contextNode];
  if (locationPath?.absolute) nodes = [outer.contextNode.ownerDocument ?? outer.contextNode];
  for (const step of locationPath?.steps ?? []) {
    const along = (node: XmlNode): XmlNode[] => library.PathExpr.applyStep(step, context, node);
    nodes = [...new Set(nodes.flatMap((node) => passing(along(node), step.predicates, context)))];
  }
  return nodeSetOf(nodes);
}

/** The nodes come in the order in which predicates count them. */
function passing(nodes: XmlNode[], predicates: readonly Expression[], context: Context): XmlNode[] {
  return predicates.reduce(
    (candidates, predicate) =>
      candidates.filter((node, i) => {
        context.contextNode = node;
        context.contextPosition = i + 1;
        context.contextSize = candidates.length;
        return library.PathExpr.predicateMatches(predicate, context);
      }),
    nodes,
  );
}

function requireNodes(result: Result): NodeSet {
  if (result instanceof library.XNodeSet) return result;
  throw new Error('Only a set of nodes can have a predicate, start a path or be joined with |.');
}

function nodeSetOf(nodes: XmlNode[]): NodeSet {
  const union = (other: Result): NodeSet => nodeSetOf([...new Set([...nodes, ...requireNodes(other).nodes])]);
  return Object.assign(new library.XNodeSet(), { nodes, size: nodes.length, union });
}
