export { runCases } from './cases.js';
export { importCode, importSql } from './modules.js';
export { errorOf } from './outcomes.js';
export { temporaryProject } from './project.js';
