export { sortRows } from './sort-rows.js';
export { TopRows } from './top-rows.js';
