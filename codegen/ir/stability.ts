import { freeColumns } from './columns.js';
import { anywhere } from './traverse.js';

export const hasSubquery = anywhere((node) => 'plan' in node);

/** Whether evaluating twice may give two answers or have two effects. */
export const isVolatile = anywhere((node) => {
  switch (node.kind) {
    case 'Call':
      return node.stability === 'volatile';
    case 'RoutineCall':
      return !node.routine.deterministic;
    case 'RoutineScan':
      // Any table function runs only once while its arguments stay the same.
      return node.routine.kind === 'procedure' || (!node.routine.deterministic && freeColumns(node).size > 0);
    default:
      return node.kind === 'NextValue';
  }
});

/** Whether two copies of a tree, even one that is not volatile, may yield different rows. */
export const hasUnstableScan = anywhere((node) => node.kind === 'RoutineScan' && !node.routine.deterministic);

/** Whether it does work of unknown cost, which copying the expression would repeat. */
export const callsOut = anywhere((node) => node.kind === 'RoutineCall' || node.kind === 'XmlCall');
