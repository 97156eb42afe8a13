export { canFail, nodeCanFail } from './can-fail.js';
export { foldConstant } from './fold.js';
export { generateCondition, generateExpression, generateHeld } from './generate.js';
export { checkParameters } from './parameters.js';
export { comparatorFor, compareOperands, orderOperands } from './predicates/comparison.js';
