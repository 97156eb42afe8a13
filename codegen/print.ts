import { generate, GENERATOR, type Generator, type State } from 'astring';
import type { CallExpression, NewExpression, Node, Program, Statement } from 'estree';
import type { Annotations } from './builder/index.js';
import type { Span } from './ir/expression.js';

/** Hears that the code from `offset` on came from `span` of the SQL. */
export type OnSpan = (offset: number, span: Span) => void;

type Printer = (this: Generator, node: never, state: State) => void;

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
  });
  return generate({ type: 'Program', sourceType: 'module', body } as Program, { generator, comments: true });
}
