export { isAggregateCall } from '../aggregates/index.js';
export { bindAssigned, bindExpression } from './bind.js';
export { bindCondition } from './logic.js';
export { isUntyped } from './untyped.js';
