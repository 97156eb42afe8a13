import type { Dialect, Span } from '../../grammar/index.js';
import type { Catalog, View } from '../catalog/index.js';
import { Ids } from '../ids.js';
import { Dependencies } from './dependencies.js';
import { Parameters } from './parameters.js';

const DEFAULT_RECURSION_LIMIT = 1_000_000;

export interface BindOptions {
  readonly catalog: Catalog;
  readonly dialect: Dialect;
  /** The most rounds that a recursive query may run. */
  readonly recursionLimit?: number;
}

export type Warning = Readonly<{ message: string; span: Span }>;

/** What all parts of one statement share. A view or a trigger is bound in a copy that has its own `schema`. */
export interface BindContext {
  readonly catalog: Catalog;
  readonly dialect: Dialect;
  readonly recursionLimit: number;
  /** The schema of unqualified names. */
  readonly schema: string;
  /** The views whose definitions are being bound, the innermost last. */
  readonly views: readonly View[];
  readonly tally: { viewReads: number };
  readonly ids: Ids;
  readonly parameters: Parameters;
  readonly warnings: Warning[];
  readonly dependencies: Dependencies;
}

export function createContext({ catalog, dialect, recursionLimit }: BindOptions): BindContext {
  return {
    catalog,
    dialect,
    recursionLimit: recursionLimit ?? DEFAULT_RECURSION_LIMIT,
    schema: catalog.currentSchema,
    views: [],
    tally: { viewReads: 0 },
    ids: new Ids(),
    parameters: new Parameters(),
    warnings: [],
    dependencies: new Dependencies(),
  };
}
