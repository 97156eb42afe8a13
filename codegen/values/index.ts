export { converterFor } from './converters.js';
export { guardInput } from './guards.js';
export { valueLiteral } from './literal.js';
export { toJavaScript } from './results.js';
export { storedColumns } from './stored-columns.js';
