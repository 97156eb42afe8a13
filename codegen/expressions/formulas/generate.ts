// Arithmetic is done inline on doubles. Its runtime function is called only for a result that is out of range, or for a
// bigint. While that call has never run, V8 compiles the loop without it and keeps the doubles unboxed.
import type { BinaryOperator, Expression } from 'estree';
import { arrayOf, binary, chain, data, js, located, type Block, type Operand } from '../../builder/index.js';
import type { RuntimeName, Span } from '../../ir/expression.js';
import { arrowOf, present, unlessNull } from '../operands.js';
import { isSafe } from './exact.js';
import type { Apply, Formula, Part, Range } from './formula.js';

type Site = Readonly<{ block: Block; inputs: readonly Expression[]; span: Span | undefined }>;

type Operation = readonly [operator: BinaryOperator, hint: string];

const EXACT_OPERATIONS = new Map<RuntimeName, Operation>([
  ['addExact', ['+', 'sum']],
  ['subtractExact', ['-', 'difference']],
  ['multiplyExact', ['*', 'product']],
  ['divideExact', ['/', 'quotient']],
  ['remainderExact', ['%', 'remainder']],
]);

const FLOAT_OPERATIONS = new Map<RuntimeName, Operation>([
  ['addDouble', ['+', 'sum']],
  ['subtractDouble', ['-', 'difference']],
  ['multiplyDouble', ['*', 'product']],
  ['divideDouble', ['/', 'quotient']],
]);

const RANGE_CHECKS: ReadonlySet<RuntimeName> = new Set([
  'checkSmallint',
  'checkInteger',
  'checkBigint',
  'checkDecimal',
]);

export function generateFormula(formula: Formula, site: Site): Operand {
  return { code: codeOf(formula, site), nullable: formula.kind === 'Apply' && formula.givesNull === true };
}

function codeOf(formula: Formula, site: Site): Expression {
  const { block } = site;
  switch (formula.kind) {
    case 'Input':
      return site.inputs[formula.position];
    case 'Literal':
      return data(formula.value);
    case 'Apply':
      return inline(formula, site) ?? callOf(formula, site, codesOf(formula.args, site));
    case 'EachField': {
      const row = block.hold('row', codeOf(formula.row, site));
      return arrayOf(formula.fields.map((field, i) => codeOfPart(field, js`${row}[${i}]`, site)));
    }
    case 'EachElement': {
      const convert = arrowOf(block, 'element', (body, value) =>
        codeOfPart(formula.element, value, { ...site, block: body }),
      );
      return js`${codeOf(formula.array, site)}.map(${convert})`;
    }
  }
}

function codesOf(formulas: readonly Formula[], site: Site): Expression[] {
  return formulas.map((formula) => codeOf(formula, site));
}

function codeOfPart({ formula, nullable }: Part, value: Expression, { block, span }: Site): Expression {
  const { code } = unlessNull(block, [{ code: value, nullable: true }], (inner, inputs) =>
    present(codeOf(formula, { block: inner, inputs, span })),
  );
  return nullable ? code : located(js`${block.runtime('checkPart')}(${code}, false)`, span);
}

function callOf({ name }: Apply, { block, span }: Site, args: readonly Expression[]): Expression {
  return located(js`${block.runtime(name)}(${args})`, span);
}

function inline(call: Apply, site: Site): Expression | undefined {
  const [first, second] = call.args;
  if (EXACT_OPERATIONS.has(call.name)) return exactOperation(call, site);
  if (FLOAT_OPERATIONS.has(call.name)) return floatOperation(call, site);
  if (RANGE_CHECKS.has(call.name)) {
    return first.kind === 'Apply' && EXACT_OPERATIONS.has(first.name) ? exactOperation(first, site, call) : undefined;
  }
  if (
    call.name === 'exactToDouble' &&
    second.kind === 'Literal' &&
    (second.value as number) < 23 &&
    isSafe(first.range)
  ) {
    return second.value === 0 ? codeOf(first, site) : js`${codeOf(first, site)} / ${10 ** (second.value as number)}`;
  }
  return undefined;
}

/** Division by zero gives Infinity or NaN, and so takes the slow path like any result that is out of range. */
function exactOperation(call: Apply, site: Site, check?: Apply): Expression {
  const { block } = site;
  const [operator, hint] = EXACT_OPERATIONS.get(call.name) as Operation;
  const compute = ([left, right]: readonly Expression[]): Expression =>
    operator === '/' ? js`Math.trunc(${binary(operator, left, right)})` : binary(operator, left, right);
  const isWide = call.args.map(({ range }) => !isSafe(range));
  const [least, greatest] = call.args[1].range ?? [0n, 0n];
  const mayDivideByZero = (operator === '/' || operator === '%') && least <= 0n && greatest >= 0n;
  if (!check && isSafe(call.range) && !isWide.includes(true) && !mayDivideByZero)
    return compute(codesOf(call.args, site));
  const args = codesOf(call.args, site).map((code) => block.hold('operand', code));
  const slowCall = callOf(call, site, args);
  const slow = check ? callOf(check, site, [slowCall, ...codesOf(check.args.slice(1), site)]) : slowCall;
  if (call.args.some((arg, i) => isWide[i] && arg.kind === 'Literal')) return slow;
  const areNumbers = args.filter((_, i) => isWide[i]).map((arg) => js`typeof ${arg} === "number"`);
  const result = block.variable(
    hint,
    areNumbers.length > 0 ? js`${chain('&&', areNumbers)} ? ${compute(args)} : NaN` : compute(args),
  );
  const isBeyond =
    check?.name === 'checkInteger'
      ? js`(${result} | 0) !== ${result}`
      : js`!(Math.abs(${result}) <= ${limitOf(check?.range)})`;
  block.emit`if (${isBeyond}) ${result} = ${slow};`;
  return result;
}

function limitOf(range: Range | undefined): number {
  return range && isSafe(range) ? Number(range[1]) : Number.MAX_SAFE_INTEGER;
}

function floatOperation(call: Apply, site: Site): Expression {
  const { block } = site;
  const [operator, hint] = FLOAT_OPERATIONS.get(call.name) as Operation;
  const codes = codesOf(call.args, site);
  if (!call.canFail) return binary(operator, codes[0], codes[1]);
  const args = codes.map((code) => block.hold('operand', code));
  const result = block.variable(hint, binary(operator, args[0], args[1]));
  const faults = [js`!Number.isFinite(${result})`];
  if (operator === '*') faults.push(js`${result} === 0 && ${args[0]} !== 0 && ${args[1]} !== 0`);
  if (operator === '/') faults.push(js`${result} === 0 && ${args[0]} !== 0`);
  block.emit`if (${chain('||', faults)}) ${result} = ${callOf(call, site, args)};`;
  return result;
}
