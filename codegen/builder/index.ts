export { Block, type LateColumn, type Operand } from './block.js';
export { ModuleBuilder, type GenerateOptions } from './module-builder.js';
export * from './nodes.js';
export { js, statements } from './template.js';
