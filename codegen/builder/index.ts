export { Block, type LateColumn, type Operand } from './block.js';
export { ModuleBuilder, type GenerateOptions, type HelperOptions } from './module-builder.js';
export * from './nodes.js';
export { js, statements } from './template.js';
