import { generate, GENERATOR, type Generator, type State } from 'astring';
import type {
  ArrayExpression,
  BlockStatement,
  CallExpression,
  NewExpression,
  Node,
  ObjectExpression,
  Program,
  Statement,
} from 'estree';
import { tooLargeForStack } from '../builder/errors.js';
import type { Annotations } from '../builder/index.js';
import type { Span } from '../ir/expression.js';

/** Hears that the code from `offset` on came from `span` of the SQL. */
type OnSpan = (offset: number, span: Span) => void;

type Printer = (this: Generator, node: never, state: State) => void;

/** About how many characters an object may take and still stay on one line. */
const MAX_INLINE = 160;

/** V8 runs out of stack at about 900 nested loops, and only once the function is called. */
const MAX_NESTING = 700;

export function print(body: readonly Statement[] | Program['body'], onSpan?: OnSpan): string {
  const annotated = <T extends Node>(printer: Printer): Printer =>
    function (node: T & Annotations, state) {
      if (node.pure) state.write('/* @__PURE__ */ ');
      if (node.span) onSpan?.(state.output.length, node.span);
      printer.call(this, node as never, state);
    };
  const generator = Object.assign(Object.create(GENERATOR) as Generator, {
    Program: printProgram,
    BlockStatement: printBlock,
    ObjectExpression: printObject,
    ArrayExpression: printArray,
    CallExpression: annotated<CallExpression>(GENERATOR.CallExpression),
    NewExpression: annotated<NewExpression>(GENERATOR.NewExpression),
    FunctionDeclaration: annotated(GENERATOR.FunctionDeclaration),
  });
  return generate({ type: 'Program', sourceType: 'module', body } as Program, { generator, comments: true });
}

function printNode(generator: Generator, node: Node, state: State): void {
  (generator[node.type as keyof Generator] as Printer).call(generator, node as never, state);
}

/** A blank line parts statements, unless both are short and of one kind. */
function printProgram(this: Generator, program: Program, state: State): void {
  program.body.forEach((statement, i) => {
    const previous = i > 0 ? program.body[i - 1] : undefined;
    if (previous && !(previous.type === statement.type && isBrief(previous) && isBrief(statement))) state.write('\n');
    GENERATOR.Program.call(this, { ...program, body: [statement] }, state);
  });
}

function printBlock(this: Generator, node: BlockStatement, state: State): void {
  if (state.indentLevel > MAX_NESTING) throw tooLargeForStack();
  GENERATOR.BlockStatement.call(this, node, state);
}

function isBrief(statement: Node & Annotations): boolean {
  if (statement.type !== 'VariableDeclaration') return statement.type === 'ImportDeclaration';
  return !statement.comments && widthOf(statement.declarations[0].init) <= MAX_INLINE;
}

function printObject(this: Generator, node: ObjectExpression, state: State): void {
  if (node.properties.length === 0 || widthOf(node) > MAX_INLINE)
    return GENERATOR.ObjectExpression.call(this, node, state);
  node.properties.forEach((property, i) => {
    state.write(i === 0 ? '{ ' : ', ');
    printNode(this, property, state);
  });
  state.write(' }');
}

/** Several objects get a line each. */
function printArray(this: Generator, node: ArrayExpression, state: State): void {
  const { elements } = node;
  if (elements.length < 2 || elements[0]?.type !== 'ObjectExpression')
    return GENERATOR.ArrayExpression.call(this, node, state);
  const indent = state.indent.repeat(state.indentLevel++);
  elements.forEach((element, i) => {
    state.write(`${i === 0 ? '[' : ','}\n${indent}${state.indent}`);
    printNode(this, element as Node, state);
  });
  state.indentLevel--;
  state.write(`\n${indent}]`);
}

/** Roughly the length of data on one line, as far as it matters. Anything else is infinitely wide. */
function widthOf(node: Node | null | undefined): number {
  switch (node?.type) {
    case 'Identifier':
      return node.name.length;
    case 'Literal':
      return node.raw?.length ?? 0;
    case 'UnaryExpression':
      return widthOf(node.argument) + 1;
    case 'MemberExpression':
      return widthOfAll([node.object, node.property]);
    case 'CallExpression':
      return widthOfAll([node.callee, ...node.arguments]);
    case 'Property':
      return widthOfAll([node.key, node.value]);
    case 'ObjectExpression':
      return widthOfAll(node.properties);
    case 'ArrayExpression':
      return node.elements[1]?.type === 'ObjectExpression' ? Infinity : widthOfAll(node.elements);
    default:
      return Infinity;
  }
}

function widthOfAll(nodes: readonly (Node | null)[]): number {
  let width = 0;
  for (let i = 0; i < nodes.length && width <= MAX_INLINE; i++) width += widthOf(nodes[i]) + 2;
  return width;
}
