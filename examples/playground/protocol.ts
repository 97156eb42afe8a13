// What the page and its worker say to each other.
import type { PlanDescription } from '../../dist/lib/optimizer/index.js';

export type { PlanDescription };

/** The editors, and the file that each stands for. */
export const FILE_NAMES = { query: 'query.sql', params: 'params.json', schema: 'schema.sql', data: 'data.js' } as const;

export type Input = keyof typeof FILE_NAMES;
export type Texts = Readonly<Record<Input, string>>;

export const INPUTS = Object.keys(FILE_NAMES) as readonly Input[];

export interface Request {
  readonly texts: Texts;
  readonly dialect: 'furlong' | 'derby';
  readonly exactNumbers: boolean;
}

/** Offsets into an editor's text. */
export type Place = Readonly<{ input: Input; start: number; end: number }>;

export type Problem = Readonly<{ severity: 'error' | 'warning'; message: string; sqlState?: string; place?: Place }>;

export type NamedPlan = Readonly<{ name: string; plan: PlanDescription }>;

export interface Result {
  readonly name: string;
  /** None for a statement that returns no rows. */
  readonly columns: readonly Readonly<{ key: string; type: string }>[];
  /** The first of the rows, as text. */
  readonly rows: readonly (readonly (string | null)[])[];
  /** The rows returned or, without columns, changed. */
  readonly count: number;
  /** The best of several runs, for a query that is quick enough to repeat. */
  readonly ms: number;
}

/** What compiled is sent before it runs, so that it can be shown even if the run never ends. */
export type Reply =
  | Readonly<{ kind: 'ready' }>
  | Readonly<{ kind: 'compiled'; code: string; types: string; plans: readonly NamedPlan[] }>
  | Readonly<{
      kind: 'finished';
      problems: readonly Problem[];
      results?: readonly Result[];
      plans?: readonly NamedPlan[];
    }>;
