import { pathFailed } from './errors.js';
import { evaluatePath } from './steps.js';
import type { XmlNode } from './tree.js';
import { library, type Step } from './xpath-library.js';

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
