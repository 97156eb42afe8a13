import type { Expression } from 'estree';
import { unreachable } from '../../runtime/unreachable.js';
import { arrayOf, data, js, located, type Block, type Operand } from '../builder/index.js';
import type { Call, Constant, Expr, Let } from '../ir/expression.js';
import { generateInJoinKeys, generateSubquery } from '../operators/index.js';
import { generateRoutineCall } from '../routines/functions.js';
import { generateNextValue } from '../writes/next-value.js';
import { generateCase, generateCoalesce } from './choices.js';
import { generateFormula } from './formulas/generate.js';
import { formulaOf } from './formulas/lower.js';
import { hoist, shouldHoist } from './invariants.js';
import { held, present, unlessNull } from './operands.js';
import { generateParameter } from './parameters.js';
import { comparisonPredicate, isNullPredicate } from './predicates/comparison.js';
import { inArrayPredicate, inListPredicate } from './predicates/in-list.js';
import { likePredicate } from './predicates/like.js';
import { junction, negation, tentative } from './predicates/logic.js';
import { valuePredicate, type Predicate } from './predicates/predicate.js';
import { generateXmlCall } from './xml.js';

/** The expression's value. Its code may do work or raise an error, so use it once or hold it. */
export function generateExpression(expr: Expr, block: Block): Operand {
  return shouldHoist(expr, block)
    ? hoist(expr, block, (place) => generateNode(expr, place))
    : generateNode(expr, block);
}

/** The expression's value, in a form that can be used more than once. */
export function generateHeld(expr: Expr, block: Block, hint?: string): Operand {
  return held(block, generateExpression(expr, block), hint);
}

/** A test that is true exactly when the condition is TRUE. */
export function generateCondition(expr: Expr, block: Block): Expression {
  return predicateOf(expr).test(block, true);
}

function predicateOf(expr: Expr): Predicate {
  return {
    value: (block) => generateExpression(expr, block),
    test(block, wanted) {
      const predicate = shouldHoist(expr, block) ? undefined : ownPredicate(expr);
      return (predicate ?? valuePredicate(this.value)).test(block, wanted);
    },
  };
}

/** For the kinds of node whose test is simpler than their value. */
function ownPredicate(expr: Expr): Predicate | undefined {
  switch (expr.kind) {
    case 'Compare':
      return comparisonPredicate(expr);
    case 'And':
    case 'Or':
      return junction(expr.kind, expr.operands.map(predicateOf));
    case 'Not':
      return negation(predicateOf(expr.operand));
    case 'IsNull':
      return isNullPredicate(expr.operand);
    case 'InList':
      return inListPredicate(expr);
    case 'InArray':
      return inArrayPredicate(expr.operand, expr.array);
    case 'Like':
      return likePredicate(expr);
    case 'Tentative':
      return tentative(predicateOf(expr.operand));
    case 'Let':
      return {
        value: (block) => generateExpression(expr.body, bindLet(expr, block)),
        test: (block, wanted) => predicateOf(expr.body).test(bindLet(expr, block), wanted),
      };
    default:
      return undefined;
  }
}

function bindLet({ column, value }: Let, block: Block): Block {
  block.bind(column, generateExpression(value, block));
  return block;
}

function generateNode(expr: Expr, block: Block): Operand {
  switch (expr.kind) {
    case 'Constant':
      return generateConstant(expr, block);
    case 'ColumnRef':
      return block.column(expr.column);
    case 'Parameter':
      return generateParameter(expr, block);
    case 'Cast':
    case 'Negate':
    case 'Arithmetic': {
      const operands = expr.kind === 'Arithmetic' ? [expr.left, expr.right] : [expr.operand];
      return unlessNull(block, generateAll(operands, block), (inner, inputs) =>
        generateFormula(formulaOf(expr), { block: inner, inputs, span: expr.span }),
      );
    }
    case 'Compare':
    case 'And':
    case 'Or':
    case 'Not':
    case 'IsNull':
    case 'InList':
    case 'InArray':
    case 'Like':
    case 'Tentative':
    case 'Let':
      return (ownPredicate(expr) as Predicate).value(block);
    case 'Case':
      return generateCase(expr, block);
    case 'Coalesce':
      return generateCoalesce(expr, block);
    case 'Call':
      return generateCall(expr, block);
    case 'RoutineCall':
      return generateRoutineCall(expr, block);
    case 'XmlCall':
      return generateXmlCall(expr, block);
    case 'Construct':
      return present(arrayOf(generateAll(expr.elements, block).map(({ code }) => code)));
    case 'FieldRef':
      return unlessNull(block, [generateExpression(expr.operand, block)], (_, [row]) => ({
        code: js`${row}[${expr.field}]`,
        nullable: true,
      }));
    case 'NextValue':
      return generateNextValue(expr, block);
    case 'ScalarSubquery':
    case 'Exists':
    case 'AnyRow':
      return generateSubquery(expr, block);
    case 'InJoinKeys':
      return generateInJoinKeys(expr, block);
    default:
      return unreachable(expr);
  }
}

export function generateAll(exprs: readonly Expr[], block: Block): Operand[] {
  return exprs.map((expr) => generateExpression(expr, block));
}

function generateConstant({ value }: Constant, block: Block): Operand {
  const code = data(value);
  if (typeof value !== 'object' || value === null) return { code, nullable: value === null };
  return present(block.module.constant('constant', code, value));
}

function generateCall(call: Call, block: Block): Operand {
  const args = generateAll(call.args, block);
  const make = (_: Block, values: Expression[]): Operand => {
    const all = call.withSources ? [block.frame.sources, ...values] : values;
    const code = located(js`${block.runtime(call.implementation)}(${all})`, call.span);
    // Only the node knows whether the function itself may give NULL.
    return { code, nullable: call.nullable || (!call.strict && args.some(({ nullable }) => nullable)) };
  };
  return call.strict
    ? unlessNull(block, args, make)
    : make(
        block,
        args.map(({ code }) => code),
      );
}
