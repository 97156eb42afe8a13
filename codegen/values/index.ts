export { converterFor } from './converters.js';
export { guardInput } from './guards.js';

export { toJavaScript } from './results.js';
export { storedColumns } from './stored-columns.js';
