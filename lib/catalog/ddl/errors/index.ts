export * from './columns.js';
export * from './constraints.js';
export * from './objects.js';
