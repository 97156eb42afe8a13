import type { Expression, Identifier, Statement } from 'estree';
import { breakTo, chain, js, literal, statements, type Block, type Operand } from '../builder/index.js';
import type { Call, Expr, RuntimeName, Span } from '../ir/expression.js';

export const NULL: Operand = { code: literal(null), nullable: true };

export function present(code: Expression): Operand {
  return { code, nullable: false };
}

export function isLiteral(code: Expression, value: boolean | null): boolean {
  return code.type === 'Literal' && code.value === value;
}

/** The operand in a form that can be used more than once. */
export function held(block: Block, { code, nullable }: Operand, hint = 'value'): Operand {
  return { code: block.hold(hint, code), nullable };
}

/** What `compute` makes of the operands, or `otherwise` if any is NULL. It may use each operand's code once. */
export function unlessNull(
  block: Block,
  operands: readonly Operand[],
  compute: (block: Block, values: Expression[]) => Operand,
  otherwise: Operand = NULL,
): Operand {
  if (operands.some(({ code }) => isLiteral(code, null))) return otherwise;
  const values = operands.map(({ code, nullable }) => (nullable ? block.hold('value', code) : code));
  const doubtful = new Set(values.filter((_, i) => operands[i].nullable));
  if (doubtful.size === 0) return compute(block, values);
  const areThere = chain(
    '&&',
    Array.from(doubtful, (value) => js`${value} !== null`),
  );
  const inner = block.child();
  const computed = compute(inner, values);
  const nullable = computed.nullable || otherwise.nullable;
  if (inner.statements.length === 0) {
    if (isLiteral(otherwise.code, false)) return { code: chain('&&', [areThere, computed.code]), nullable };
    return { code: js`${areThere} ? ${computed.code} : ${otherwise.code}`, nullable };
  }
  const result = block.variable('result', otherwise.code);
  block.emit`if (${areThere}) { ${inner}; ${result} = ${computed.code}; }`;
  return { code: result, nullable };
}

/** An arrow function of one argument. */
export function arrowOf(
  block: Block,
  hint: string,
  fill: (body: Block, argument: Identifier) => Expression,
): Expression {
  const argument = block.label(hint);
  const body = block.child();
  const result = fill(body, argument);
  return body.statements.length === 0
    ? js`(${argument}) => ${result}`
    : js`(${argument}) => { ${body}; return ${result}; }`;
}

export function breakIf(test: Expression, label: Identifier): Statement {
  return { type: 'IfStatement', test, consequent: breakTo(label) };
}

/** Leaves a labelled block with its result. */
export function finishWith(result: Identifier, value: Expression, label: Identifier): Statement[] {
  return [...statements`${result} = ${value};`, breakTo(label)];
}

/** Empties the block but keeps its scope, for code that will be put back in order with jumps in between. */
export function takeStatements(block: Block): Statement[] {
  return block.statements.splice(0);
}

/** A strict call as a node, so that it is hoisted like any other. Its type is that of its first argument, in name only. */
export function runtimeCall(implementation: RuntimeName, args: readonly Expr[], span?: Span): Call {
  return {
    kind: 'Call',
    type: args[0].type,
    nullable: false,
    implementation,
    args,
    strict: true,
    stability: 'pure',
    span,
  };
}
