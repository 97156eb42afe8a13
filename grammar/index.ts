export { CompileError, fault, locate, locationAt } from './compile-error.js';
export { forEachPiece, type ScriptPiece, splitScript } from './script.js';
export { parseSingleStatement, parseStatement } from './parser/parse.js';
export type * from './syntax/index.js';
