export type * from './ddl.js';
export type * from './dml.js';
export type * from './expressions.js';
export type * from './names.js';
export type * from './queries.js';
export type * from './routines.js';
export type * from './statements.js';
export type * from './types.js';
