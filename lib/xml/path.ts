import { pathFailed } from './errors.js';
import type { XmlNode } from './tree.js';
import { type Context, library, type NodeSet, type PathExpr, type Result, type Step } from './xpath-library.js';

/** Gives the nodes in document order, or any other result as text. */
export type XmlPath = (document: XmlNode) => XmlNode[] | string;

/** Compiles an XPath 1.0 expression. */
export function xmlPath(path: string): XmlPath {
  const explained = <Value>(work: () => Value): Value => {
    try {
      return work();
    } catch (error) {
      throw pathFailed(path, error);
    }
  };
  const parsed = explained(() => {
    const evaluator = library.parse(path);
    partsOf(evaluator.expression).forEach(prepare);
    return evaluator;
  });
  return (node) =>
    explained(() => {
      const result = parsed.evaluate({ node });
      return result instanceof library.XNodeSet ? result.toArray() : result.stringValue();
    });
}

function partsOf(expression: object): Set<object> {
  const parts = new Set([expression]);
  for (const part of parts) {
    for (const inner of Object.values(part))
      if (typeof inner === 'object' && inner !== null) parts.add(inner as object);
  }
  return parts;
}

/** Refuses now what could only fail later, and adjusts this one expression where the library falls short. */
function prepare(part: object): void {
  if (part instanceof library.VariableReference)
    throw new Error(`No variable can be given, so $${part.variable} has no value.`);
  if (part instanceof library.FunctionCall && !new library.FunctionResolver().getFunction(part.functionName, '')) {
    throw new Error(`XPath 1.0 has no function named ${part.functionName}.`);
  }
  if (part instanceof library.Step) prepareStep(part);
  if (part instanceof library.PathExpr) part.evaluate = (context) => evaluatePath(part, context);
}

function prepareStep(step: Step): void {
  const test = step.nodeTest;
  if (test.prefix && test.prefix !== 'xml') {
    throw new Error(`The prefix ${test.prefix} is not bound. Test local-name() and namespace-uri() instead.`);
  }
  if (step.axis !== library.Step.ATTRIBUTE) return;
  step.nodeTest = { matches: (node, context) => !node.declaresNamespace && test.matches(node, context) };
}

/** The library drops repeated nodes only after the last step, and takes quadratic time to do it. */
function evaluatePath(path: PathExpr, outer: Context): Result {
  const context = outer.clone();
  const start = path.applyFilter(outer, context);
  if ('nonNodes' in start) return start.nonNodes;
  const { absolute = false, steps = [] } = path.locationPath ?? {};
  let nodes = absolute ? [library.PathExpr.getRoot(context, start.nodes)] : start.nodes;
  for (const step of steps) nodes = [...new Set(library.PathExpr.applySteps([step], context, nodes))];
  return nodeSetOf(nodes);
}

function nodeSetOf(nodes: XmlNode[]): NodeSet {
  const union = (other: NodeSet): NodeSet => {
    if (!(other instanceof library.XNodeSet)) throw new Error('Only sets of nodes can be joined with |.');
    return nodeSetOf([...new Set([...nodes, ...other.nodes])]);
  };
  return Object.assign(new library.XNodeSet(), { nodes, size: nodes.length, union });
}
