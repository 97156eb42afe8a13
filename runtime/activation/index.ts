export { query, streamingQuery } from './activation.js';
export { repeatedKey } from './errors.js';
export { badRow, convertCell, openRows } from './sources.js';
export type { Activation, Cursor, QueryActivation, WriteActivation } from './types.js';

export { write } from './write.js';
