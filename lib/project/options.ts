import type { LanguageOptions } from '../compile/options.js';
import type { Statistics } from '../optimizer/statistics.js';

/**
 * Each takes the place of the config file's setting of the same name.
 *
 * @example
 * furlong({ schema: ['schema.sql'], stats: 'stats.json', declarations: 'nodenext' });
 */
export interface ProjectOptions extends LanguageOptions {
  /** Schema files, or folders of them, which are applied in order. */
  readonly schema?: string | readonly string[];
  /** The path of a statistics file, or what it would hold. */
  readonly stats?: string | Statistics;
  /** The encoding of files that have no byte-order mark and are not UTF-8. */
  readonly encoding?: string;
  /**
   * Whether the loader and the plugins write `x.sql.d.ts` beside `x.sql`, as they do by default.
   * `'nodenext'` writes `x.d.sql.ts`, which that module resolution looks for.
   */
  readonly declarations?: boolean | 'nodenext';
  /** The config file, in place of the nearest furlong.config.json. False reads none. */
  readonly config?: string | false;
}
