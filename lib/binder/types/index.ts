export { bindComparison, isHeldLike } from './comparison.js';
export { commonType } from './common.js';
export { isAssignable, isOrderable } from './compatibility.js';
export { assign, coerce } from './conversion.js';
export { bindType } from './declared.js';
export * from './standard.js';
