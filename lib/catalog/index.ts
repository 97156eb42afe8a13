export { DEFAULT_SCHEMA, emptyCatalog, TEMPORARY_SCHEMA } from './empty.js';
export * from './lookup.js';
export * from './names.js';
export type * from './objects.js';
export { resolveField, resolveName, resolveRelation, resolveSequence } from './resolve.js';
