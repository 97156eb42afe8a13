// bind.js is loaded first: it closes the cycle between expressions and the tables of functions.
export { bindAssigned, bindExpression } from './bind.js';
export { isAggregateCall } from '../aggregates/index.js';
export { bindCondition } from './logic.js';
export { isUntyped } from './untyped.js';
