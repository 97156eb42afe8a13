import * as runtime from '../../../runtime/index.js';
import { checkPart, type Value } from '../../../runtime/values/index.js';
import type { RuntimeName } from '../../ir/expression.js';
import type { Formula, Part } from './formula.js';

export function callRuntime(name: RuntimeName, args: readonly Value[]): Value {
  return (runtime[name] as unknown as (...args: readonly Value[]) => Value)(...args);
}

export function evaluateFormula(formula: Formula, inputs: readonly Value[]): Value {
  const evaluate = (part: Formula): Value => evaluateFormula(part, inputs);
  switch (formula.kind) {
    case 'Input':
      return inputs[formula.position];
    case 'Literal':
      return formula.value;
    case 'Apply':
      return callRuntime(formula.name, formula.args.map(evaluate));
    case 'EachField':
      return (evaluate(formula.row) as Value[]).map((value, i) => evaluatePart(formula.fields[i], value));
    case 'EachElement':
      return (evaluate(formula.array) as Value[]).map((value) => evaluatePart(formula.element, value));
  }
}

function evaluatePart({ formula, nullable }: Part, value: Value): Value {
  return checkPart(value === null ? null : evaluateFormula(formula, [value]), nullable);
}

/** A TIME becomes a TIMESTAMP on the day that the statement runs. */
export function readsClock(formula: Formula): boolean {
  if (formula.kind === 'EachField') return formula.fields.some((field) => readsClock(field.formula));
  if (formula.kind === 'EachElement') return readsClock(formula.element.formula);
  return formula.kind === 'Apply' && formula.name === 'timeToTimestamp';
}
