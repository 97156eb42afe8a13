export { chainPositions } from './chain-positions.js';
export { carry, withCarry } from './group-sums.js';
export { compositeKey, hashNumber } from './hash-values.js';
export { keyFilter } from './key-filter.js';
export { KeyTable } from './key-table.js';
export { TextCodes } from './text-codes.js';
