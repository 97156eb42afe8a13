import type { Estimator } from './estimates/estimator.js';
import type { Ids } from './ids.js';

/** What the rules that weigh costs work with. */
export type Context = Readonly<{ ids: Ids; estimator: Estimator }>;
