import type { Plan } from '../../ir/plan.js';
import { inputsOf } from '../../ir/traverse.js';

/** The input whose rows flow through the node, if they do. */
export function streamedInput(plan: Plan): Plan | undefined {
  switch (plan.kind) {
    case 'Restrict':
    case 'Project':
    case 'Limit':
    case 'With':
      return plan.input;
    case 'Join':
      return plan.left;
    case 'HashJoin':
      return plan.build === 'left' ? plan.right : plan.left;
    default:
      return undefined;
  }
}

/** A word for where a plan's rows come from, for names and comments. */
export function originOf(plan: Plan): string {
  if (plan.kind === 'Scan') return plan.table.label;
  if (plan.kind === 'RoutineScan') return plan.routine.label;
  if (plan.kind === 'SharedScan' || plan.kind === 'Recursion') return plan.name;
  const input = streamedInput(plan) ?? inputsOf(plan).at(0);
  return input ? originOf(input) : 'values';
}

/** A pipeline in words, such as "Scan orders, filter, join customers, then group." */
export function describePipeline(plan: Plan, ending: string): string {
  const steps: string[] = [];
  for (let node: Plan | undefined = plan; node; node = streamedInput(node)) {
    const step = describeStep(node);
    if (step && step !== steps[0]) steps.unshift(step);
  }
  return `${steps.join(', ')}, then ${ending}.`;
}

function describeStep(plan: Plan): string | undefined {
  switch (plan.kind) {
    case 'Scan':
      return `Scan ${plan.table.label}`;
    case 'Restrict':
      return 'filter';
    case 'Limit':
      return 'limit';
    case 'Project':
    case 'With':
      return undefined;
    case 'Join':
    case 'HashJoin':
      return `${plan.type === 'inner' ? '' : `${plan.type} `}join ${originOf(streamedInput(plan) === plan.left ? plan.right : plan.left)}`;
    case 'Aggregate':
      return `Take the groups of ${originOf(plan)}`;
    default:
      return `Take the rows of ${originOf(plan)}`;
  }
}
