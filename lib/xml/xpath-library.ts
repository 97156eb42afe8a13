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
  union(other: NodeSet): NodeSet;
}

export interface Context {
  clone(): Context;
}

export interface Step {
  readonly axis: number;
  nodeTest: Readonly<{ prefix?: string | null; matches(node: XmlNode, context: Context): boolean }>;
}

export interface PathExpr {
  readonly locationPath?: Readonly<{ absolute: boolean; steps: readonly Step[] }>;
  applyFilter(outer: Context, own: Context): Readonly<{ nodes: XmlNode[] } | { nonNodes: Result }>;
  evaluate(context: Context): Result;
}

interface Library {
  parse(path: string): Readonly<{ expression: object; evaluate(options: { node: XmlNode }): Result }>;
  readonly XNodeSet: new () => NodeSet;
  readonly Step: (new () => Step) & Readonly<{ ATTRIBUTE: number }>;
  readonly PathExpr: (new () => PathExpr) & {
    applySteps(steps: readonly Step[], context: Context, nodes: XmlNode[]): XmlNode[];
    getRoot(context: Context, nodes: XmlNode[]): XmlNode;
  };
  readonly FunctionCall: new () => Readonly<{ functionName: string }>;
  readonly VariableReference: new () => Readonly<{ variable: string }>;
  readonly FunctionResolver: new () => { getFunction(name: string, namespace: string): unknown };
}

export const library = xpath as unknown as Library;
