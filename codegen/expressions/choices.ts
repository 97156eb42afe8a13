// CASE and COALESCE. A long one is a labelled block that each branch breaks out of, so that it does not nest.
import type { Expression, Statement } from 'estree';
import { js, type Block, type Operand } from '../builder/index.js';
import type { Case, Coalesce } from '../ir/expression.js';
import { generateCondition, generateExpression } from './generate.js';
import { breakIf, finishWith, isLiteral, takeStatements } from './operands.js';

/** The most branches that read well as one expression. */
const MAX_INLINE = 4;

export function generateCase({ branches, otherwise }: Case, block: Block): Operand {
  const body = block.child();
  const parts = branches.map(({ when, then }, i) => {
    const test = generateCondition(when, i === 0 ? block : body);
    const before = takeStatements(body);
    const inner = body.child();
    return { test, before, inner, value: generateExpression(then, inner) };
  });
  const last = generateExpression(otherwise, body);
  const beforeLast = takeStatements(body);
  const nullable = last.nullable || parts.some(({ value }) => value.nullable);
  const isPlain =
    beforeLast.length === 0 && parts.every(({ before, inner }) => before.length + inner.statements.length === 0);
  if (isPlain && parts.length <= MAX_INLINE) {
    return {
      code: parts.reduceRight((rest, { test, value }) => js`${test} ? ${value.code} : ${rest}`, last.code),
      nullable,
    };
  }
  const result = block.variable('chosen');
  if (parts.length === 1) {
    const [{ test, inner, value }] = parts;
    block.emit`if (${test}) { ${inner}; ${result} = ${value.code}; } else { ${beforeLast}; ${result} = ${last.code}; }`;
    return { code: result, nullable };
  }
  const label = block.label('choice');
  for (const { test, before, inner, value } of parts) {
    body.emit`${before}; if (${test}) { ${inner}; ${finishWith(result, value.code, label)}; }`;
  }
  block.emit`${label}: { ${body}; ${beforeLast}; ${result} = ${last.code}; }`;
  return { code: result, nullable };
}

export function generateCoalesce({ operands }: Coalesce, block: Block): Operand {
  const body = block.child();
  const parts: (readonly [Operand, Statement[]])[] = [];
  for (const [i, operand] of operands.entries()) {
    parts.push([generateExpression(operand, i === 0 ? block : body), takeStatements(body)]);
    if (!parts[i][0].nullable) break;
  }
  const nullable = parts.every(([value]) => value.nullable);
  if (parts.length <= MAX_INLINE && parts.every(([, before]) => before.length === 0)) {
    const codes = parts.map(([value]) => value.code);
    const orElse = (left: Expression, right: Expression): Expression =>
      isLiteral(left, null) ? right : js`${left} ?? ${right}`;
    return { code: codes.reduce(orElse), nullable };
  }
  const result = block.variable('first');
  const label = block.label('choice');
  parts.forEach(([value, before], i) => {
    if (i > 0) body.add([breakIf(js`${result} !== null`, label)]);
    body.emit`${before}; ${result} = ${value.code};`;
  });
  block.emit`${label}: { ${body} }`;
  return { code: result, nullable };
}
