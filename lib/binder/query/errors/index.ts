export * from './grouping.js';
export * from './names.js';
export * from './overrides.js';
export * from './results.js';
