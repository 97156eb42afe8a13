import { anywhere } from './traverse.js';

export const hasSubquery = anywhere((node) => 'plan' in node);

/** Whether evaluating twice may give two answers or have two effects. */
export const isVolatile = anywhere(
  (node) => node.kind === 'NextValue' || (node.kind === 'Call' && node.stability === 'volatile'),
);
