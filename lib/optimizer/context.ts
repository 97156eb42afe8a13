import type { Ids } from '../ids.js';
import type { Estimator } from './estimates/estimator.js';

/** What the rules that weigh costs work with. */
export type Context = Readonly<{ ids: Ids; estimator: Estimator }>;
