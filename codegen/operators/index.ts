export { generateInJoinKeys } from './joins/join-table.js';
export { forEachRow } from './produce.js';
export { pushResult } from './pipelines/result.js';
export { generateSubquery } from './subquery.js';
