// The parts of the `xpath` package that are used here, which its own declarations leave out.
import xpath from 'xpath';
import type { XmlNode } from './tree.js';

export interface Result {
  stringValue(): string;
}

export interface NodeSet extends Result {
  nodes: XmlNode[];
  size: number;
  /** In document order. */
  toArray(): XmlNode[];
  union(other: Result): NodeSet;
}

export interface Context {
  contextNode: XmlNode;
  contextPosition: number;
  contextSize: number;
  clone(): Context;
}

export interface Expression {
  evaluate(context: Context): Result;
}

export interface Step {
  readonly axis: number;
  readonly predicates: readonly Expression[];
  nodeTest: Readonly<{ prefix?: string | null; matches(node: XmlNode, context: Context): boolean }>;
}

export interface PathExpr extends Expression {
  readonly filter?: Expression;
  readonly filterPredicates?: readonly Expression[];
  readonly locationPath?: Readonly<{ absolute: boolean; steps: readonly Step[] }>;
}

interface Library {
  parse(path: string): Readonly<{ expression: object; evaluate(options: { node: XmlNode }): Result }>;
  readonly XNodeSet: new () => NodeSet;
  readonly Step: (new () => Step) & Readonly<{ ATTRIBUTE: number }>;
  readonly PathExpr: (new () => PathExpr) & {
    /** The nodes along the axis that pass the test, the nearest first. */
    applyStep(step: Step, context: Context, node: XmlNode): XmlNode[];
    predicateMatches(predicate: Expression, context: Context): boolean;
  };
  readonly FunctionCall: new () => Readonly<{ functionName: string }>;
  readonly VariableReference: new () => Readonly<{ variable: string }>;
  readonly FunctionResolver: new () => { getFunction(name: string, namespace: string): unknown };
}

export const library = xpath as unknown as Library;
