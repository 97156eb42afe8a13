import type { Dialect } from '../../grammar/index.js';
import { didYouMean } from '../binder/suggest.js';
import { badArgument, misspeltOption } from './errors.js';

/** What `compile` and `connect` both take. */
export interface LanguageOptions {
  /** `'derby'` accepts only what Apache Derby does. The default, `'furlong'`, accepts more. */
  readonly dialect?: Dialect;
  /** Returns a BIGINT as a `bigint` and a DECIMAL as a string, so that no digit is lost. */
  readonly exactNumbers?: boolean;
  /** The most rounds that a recursive query may run. */
  readonly recursionLimit?: number;
}

export interface Settings extends LanguageOptions {
  readonly dialect: Dialect;
  /** Internal, and no promise to users: false runs statements as they were bound, for tests to compare with. */
  readonly optimize?: boolean;
}

/** What errors give as the file of SQL that came from none. */
export const NO_FILE = '<sql>';

const SHARED_OPTIONS = ['dialect', 'exactNumbers', 'recursionLimit'];

/** Checks what a caller gave. `others` are the names of its further options. */
export function settingsOf(options: LanguageOptions, others: readonly string[]): Settings {
  if (typeof options !== 'object' || options === null || Array.isArray(options)) {
    throw badArgument('The options', 'an object');
  }
  const known = [...SHARED_OPTIONS, ...others];
  for (const key of Object.keys(options)) {
    // A tool may pass its whole configuration, so only a near miss is refused.
    const hint =
      key === 'optimize' || known.includes(key) ? '' : didYouMean(key, known).replace(/"(.*)", in quotes/, "'$1'");
    if (hint) throw misspeltOption(key, hint);
  }
  const { dialect = 'furlong', exactNumbers = false, recursionLimit, optimize } = options as Partial<Settings>;
  if (dialect !== 'furlong' && dialect !== 'derby') throw badArgument('The option dialect', "'furlong' or 'derby'");
  if (typeof exactNumbers !== 'boolean') throw badArgument('The option exactNumbers', 'true or false');
  if (recursionLimit !== undefined && !(Number.isSafeInteger(recursionLimit) && recursionLimit > 0)) {
    throw badArgument('The option recursionLimit', 'a positive integer');
  }
  return { dialect, exactNumbers, recursionLimit, optimize };
}

export function requireText(value: unknown, name: string): asserts value is string {
  if (typeof value !== 'string') throw badArgument(name, 'a string');
}
