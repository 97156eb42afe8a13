import type { Expression, Identifier } from 'estree';
import { js, type Block } from '../../builder/index.js';
import { List } from '../state/list.js';

/** The variables of one group's aggregates, each named by a key and made when first asked for. All can be assigned to. */
export interface GroupState {
  /** The group's number. */
  readonly group: Expression;
  /** A double that starts at 0. */
  number(key: unknown, hint: string): Expression;
  /** Any value, which starts as `initial`. */
  value(key: unknown, hint: string, initial: Expression): Expression;
}

/** Without GROUP BY, the state is local variables, which the pipeline's function returns. */
export class SingleGroup implements GroupState {
  readonly group = js`0`;
  readonly variables = new Map<unknown, Identifier>();
  readonly #body: Block;

  constructor(body: Block) {
    this.#body = body;
  }

  number(key: unknown, hint: string): Expression {
    return this.value(key, hint, js`0`);
  }

  value(key: unknown, hint: string, initial: Expression): Expression {
    let variable = this.variables.get(key);
    if (!variable) this.variables.set(key, (variable = this.#body.variable(hint, initial)));
    return variable;
  }

  /** The same state, taken from the result of `call`. */
  receive(setup: Block, call: Expression): SingleGroup {
    const received = new SingleGroup(setup);
    for (const [key, { name }] of this.variables) received.variables.set(key, setup.name(name));
    setup.emit`const [${[...received.variables.values()]}] = ${call};`;
    return received;
  }
}

/** With GROUP BY, a group's numbers stand side by side in one Float64Array, and each other value has an array. */
export class GroupArrays {
  readonly lists = new Map<unknown, Readonly<{ list: List; initial: Expression }>>();
  readonly #offsets = new Map<unknown, number>();
  readonly #setup: Block;

  constructor(setup: Block) {
    this.#setup = setup;
  }

  /** How many numbers a group has. */
  get width(): number {
    return this.#offsets.size;
  }

  /** The state of the group whose numbers start at `totals[at]`. */
  stateOf(group: Expression, totals: Expression, at: Expression): GroupState {
    return {
      group,
      number: (key) => {
        const offset = this.#offsets.get(key) ?? this.width;
        this.#offsets.set(key, offset);
        return offset === 0 ? js`${totals}[${at}]` : js`${totals}[${at} + ${offset}]`;
      },
      value: (key, hint, initial) => {
        const known = this.lists.get(key) ?? { list: new List(this.#setup, `${hint} list`, 'any'), initial };
        this.lists.set(key, known);
        return known.list.at(group);
      },
    };
  }
}
