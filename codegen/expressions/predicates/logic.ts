// AND, OR and NOT. An operand's columns are read only if it is reached. Where that takes statements, the operands
// follow each other in one labelled block, so that code does not nest and later operands see what earlier ones read.
import type { Expression, Identifier, Statement } from 'estree';
import { chain, js, literal, negate, type Block, type Operand } from '../../builder/index.js';
import { breakIf, finishWith, held, present, takeStatements, unlessNull } from '../operands.js';
import { valuePredicate, type Predicate } from './predicate.js';

/** The most tests in one expression, whose tree is as deep as it is long. */
const MAX_CHAIN = 32;

export function junction(kind: 'And' | 'Or', operands: readonly Predicate[]): Predicate {
  const decisive = kind === 'Or';
  return {
    value: (block) => junctionValue(block, decisive, operands),
    test: (block, wanted) => junctionTest(block, decisive === wanted, operands, wanted),
  };
}

/** Whether any operand is `wanted`, or whether all are. */
function junctionTest(block: Block, isAny: boolean, operands: readonly Predicate[], wanted: boolean): Expression {
  const operator = isAny ? '||' : '&&';
  const body = block.child();
  const steps: Statement[] = [];
  let label: Identifier | undefined;
  let pending: Expression[] = [];
  for (const operand of operands) {
    const test = operand.test(pending.length === 0 ? block : body, wanted);
    if (body.statements.length > 0 || pending.length === MAX_CHAIN) {
      label ??= block.label(isAny ? 'any' : 'all');
      const soFar = chain(operator, pending);
      steps.push(breakIf(isAny ? soFar : negate(soFar), label));
      for (const statement of takeStatements(body)) steps.push(statement);
      pending = [];
    }
    pending.push(test);
  }
  if (!label) return chain(operator, pending);
  const result = block.variable('holds', literal(isAny));
  block.emit`${label}: { ${steps}; ${result} = ${chain(operator, pending)}; }`;
  return result;
}

function junctionValue(block: Block, decisive: boolean, operands: readonly Predicate[]): Operand {
  const result = block.variable('truth', literal(!decisive));
  const label = block.label(decisive ? 'any' : 'all');
  const body = block.child();
  let nullable = false;
  for (const operand of operands) {
    const computed = operand.value(body);
    const value = computed.nullable ? held(body, computed) : computed;
    const decides = valuePredicate(() => value).test(body, decisive);
    body.emit`if (${decides}) { ${finishWith(result, literal(decisive), label)} }`;
    if (value.nullable) body.emit`if (${value.code} === null) ${result} = null;`;
    nullable ||= value.nullable;
  }
  block.emit`${label}: { ${body} }`;
  return { code: result, nullable };
}

export function negation(operand: Predicate): Predicate {
  return {
    value: (block) => unlessNull(block, [operand.value(block)], (_, [value]) => present(negate(value))),
    test: (block, wanted) => operand.test(block, !wanted),
  };
}

/** The condition, or TRUE if it raises an error. */
export function tentative(operand: Predicate): Predicate {
  return valuePredicate((block) => {
    const result = block.variable('mayHold', js`true`);
    const body = block.child();
    const test = operand.test(body, true);
    block.emit`try { ${body}; ${result} = ${test}; } catch {}`;
    return present(result);
  });
}
