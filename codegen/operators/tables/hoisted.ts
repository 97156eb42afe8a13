import type { Expression, Identifier } from 'estree';
import type { Block } from '../../builder/index.js';

/** Parts of an open table, each put in a variable at the start of every function that uses it. */
export class Hoisted {
  readonly #byTop = new Map<Block, Map<string, Identifier>>();

  get({ top }: Block, key: string, hint: string, value: Expression): Identifier {
    const variables = this.#byTop.get(top) ?? new Map<string, Identifier>();
    const variable = variables.get(key) ?? top.declare(hint, value);
    this.#byTop.set(top, variables.set(key, variable));
    return variable;
  }
}
