// Acorn sees only text that we wrote. Holes are filled after parsing, so text from SQL can only arrive as a node.
// Every variable in a template must be a hole too, or it could capture a generated name.
import { parse } from 'acorn';
import type { Expression, FunctionDeclaration, Node, Statement, BlockStatement, ForStatement } from 'estree';
import { literal } from './nodes.js';

/** A list is spliced into the arguments, elements or statements around it. */
export type Hole = Node | number | readonly Node[] | Readonly<{ statements: readonly Statement[] }>;

type Filler = (holes: readonly Hole[]) => unknown;
type Tree = Record<string, unknown>;

const fillers = new WeakMap<TemplateStringsArray, Filler>();

/** @example js`${value} === null ? null : ${value} + ${literal(suffix)}` */
export function js(text: TemplateStringsArray, ...holes: Hole[]): Expression {
  return fillerFor(text, 'expression')(holes) as Expression;
}

/** @example statements`if (${test}) { ${body} }` */
export function statements(text: TemplateStringsArray, ...holes: Hole[]): Statement[] {
  return fillerFor(text, 'statements')(holes) as Statement[];
}

function fillerFor(text: TemplateStringsArray, form: 'expression' | 'statements'): Filler {
  let filler = fillers.get(text);
  if (filler) return filler;
  const source = text.reduce((code, part, i) => `${code}$${i - 1}${part}`);
  const body = parseStatements(form === 'expression' ? `return (${source})` : source);
  filler = compile(form === 'expression' ? (body[0] as Statement & Tree).argument : body);
  fillers.set(text, filler);
  return filler;
}

/** The wrapping makes `yield`, `return`, `break` and `continue` legal. */
function parseStatements(source: string): Statement[] {
  const program = parse(`function* template() { for (;;) { ${source} } }`, { ecmaVersion: 2022 });
  const loop = (program.body[0] as unknown as FunctionDeclaration).body.body[0] as ForStatement;
  return (loop.body as BlockStatement).body;
}

/** Turns a parsed template into a function that copies only the paths that lead to holes. */
function compile(tree: unknown): Filler {
  if (Array.isArray(tree)) return compileList(tree as Tree[]);
  const hole = holeNumber(tree);
  if (hole !== undefined) return (holes) => asNode(holes[hole]);
  if (!hasHole(tree)) return () => tree;
  const wholeStatement =
    (tree as Tree).type === 'ExpressionStatement' ? holeNumber((tree as Tree).expression) : undefined;
  if (wholeStatement !== undefined) return (holes) => asStatement(asNode(holes[wholeStatement]));
  const node = { ...(tree as Tree) };
  const parts = Object.keys(node)
    .filter((key) => hasHole(node[key]))
    .map((key) => ({ key, fill: compile(node[key]) }));
  return (holes) => {
    const copy = { ...node };
    for (const { key, fill } of parts) copy[key] = fill(holes);
    return copy;
  };
}

function compileList(items: readonly Tree[]): Filler {
  const parts = items.map((item) => {
    const hole = holeNumber(item.type === 'ExpressionStatement' ? item.expression : item);
    return { hole, fill: compile(item) };
  });
  return (holes) => {
    const list: unknown[] = [];
    for (const { hole, fill } of parts) {
      const spliced = hole === undefined ? undefined : asList(holes[hole]);
      if (spliced) for (const node of spliced) list.push(node);
      else list.push(fill(holes));
    }
    return list;
  };
}

function asList(hole: Hole): readonly Node[] | undefined {
  if (typeof hole === 'number') return undefined;
  if ('length' in hole) return hole;
  return 'statements' in hole ? hole.statements : undefined;
}

function asNode(hole: Hole): Node {
  return typeof hole === 'number' ? literal(hole) : (hole as Node);
}

function asStatement(node: Node): Node {
  const isStatement = node.type.endsWith('Statement') || node.type.endsWith('Declaration');
  return isStatement ? node : { type: 'ExpressionStatement', expression: node as Expression };
}

function holeNumber(tree: unknown): number | undefined {
  const node = tree as Tree | null;
  if (node?.type !== 'Identifier' || !/^\$\d+$/.test(node.name as string)) return undefined;
  return Number((node.name as string).slice(1));
}

function hasHole(tree: unknown): boolean {
  if (typeof tree !== 'object' || tree === null) return false;
  return holeNumber(tree) !== undefined || Object.values(tree).some(hasHole);
}
