import { tooLargeForStack } from './errors.js';

const RESERVED: ReadonlySet<string> = new Set(
  `arguments async await break case catch class const continue debugger default delete do else enum eval export extends
  false finally for function if implements import in instanceof interface let new null of package private protected
  public return static super switch this throw true try typeof undefined var void while with yield
  exports globalThis module process require runtime rowCounts host __proto__`.split(/\s+/),
);

/** A function's variables lie on the stack, which in V8 holds about twice as many. */
const MAX_VARIABLES = 70_000;

/** Hands out variable names that read like their hints. A scope's names differ from those of the scopes around it, old and new. */
export class Names {
  readonly #parent: Names | undefined;
  readonly #own = new Set<string>();
  readonly #inChildren = new Set<string>();
  readonly #nextSuffix = new Map<string, number>();

  constructor(parent?: Names) {
    this.#parent = parent;
  }

  fresh(hint: string): string {
    return this.like(stemOf(hint));
  }

  /** As `fresh`, for a stem that is known to be a safe name. */
  like(stem: string): string {
    let suffix = this.#nextSuffix.get(stem) ?? 1;
    let name: string;
    do name = suffix++ === 1 ? stem : `${stem}${/\d$/.test(stem) ? '_' : ''}${suffix - 1}`;
    while (RESERVED.has(name) || this.#inChildren.has(name) || this.#isVisible(name));
    this.#nextSuffix.set(stem, suffix);
    if (this.#own.add(name).size > MAX_VARIABLES && this.#parent) throw tooLargeForStack();
    for (let outer = this.#parent; outer; outer = outer.#parent) outer.#inChildren.add(name);
    return name;
  }

  #isVisible(name: string): boolean {
    return this.#own.has(name) || (this.#parent !== undefined && this.#parent.#isVisible(name));
  }
}

/** Words are joined in camel case. No name starts with a capital, so none hides a global such as Math. */
function stemOf(hint: string): string {
  if (/^[a-z]\w{0,39}$/.test(hint)) return hint;
  const words = (hint.match(/\w+/g) ?? ['value']).map((word) => (/[a-z]/.test(word) ? word : word.toLowerCase()));
  const joined = words
    .map((word, i) => (i === 0 ? word[0].toLowerCase() : word[0].toUpperCase()) + word.slice(1))
    .join('');
  return (/^\d/.test(joined) ? `column${joined}` : joined).slice(0, 40);
}
