import { generate, GENERATOR, type Generator, type State } from 'astring';
import type { BlockStatement, CallExpression, NewExpression, Node, Program, Statement } from 'estree';
import type { Annotations } from './builder/index.js';
import { tooLargeForStack } from './builder/errors.js';
import type { Span } from './ir/expression.js';

/** Hears that the code from `offset` on came from `span` of the SQL. */
export type OnSpan = (offset: number, span: Span) => void;

type Printer = (this: Generator, node: never, state: State) => void;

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
    CallExpression: annotated<CallExpression>(GENERATOR.CallExpression),
    NewExpression: annotated<NewExpression>(GENERATOR.NewExpression),
    FunctionDeclaration: annotated(GENERATOR.FunctionDeclaration),
    BlockStatement(this: Generator, node: BlockStatement, state: State) {
      if (state.indentLevel > MAX_NESTING) throw tooLargeForStack();
      GENERATOR.BlockStatement.call(this, node, state);
    },
  });
  return generate({ type: 'Program', sourceType: 'module', body } as Program, { generator, comments: true });
}
