// Generators are plain functions that roll dice. The rolls are recorded as a tree, and a roll that is missing from it is
// 0, which every generator takes for its simplest choice. So fast-check can shrink a query by pruning the tree.
import fc from 'fast-check';

export class Dice {
  #rolls;
  #random;
  #next = 0;

  /** Adds to `rolls` from `random`, a fast-check Random, or without one replays them. */
  constructor(rolls, random) {
    this.#rolls = rolls;
    this.#random = random;
  }

  #roll(draw) {
    if (this.#random) this.#rolls.push(draw(this.#random));
    const roll = this.#rolls[this.#next++];
    return typeof roll === 'number' ? roll : 0;
  }

  below(count) {
    return this.#roll((random) => random.nextInt(0, count - 1)) % count;
  }

  between(low, high) {
    return low + this.below(high - low + 1);
  }

  chance(percent) {
    return this.#roll((random) => +(random.nextInt(0, 99) < percent)) !== 0;
  }

  pick(items) {
    return items[this.below(items.length)];
  }

  shuffled(items) {
    const left = [...items];
    return items.map(() => left.splice(this.below(left.length), 1)[0]);
  }

  /** Keeps the rolls of `make` together, so that they can be pruned without disturbing the rest. */
  apart(make) {
    if (this.#random) this.#rolls.push([]);
    const [rolls, next] = [this.#rolls, this.#next];
    [this.#rolls, this.#next] = [Array.isArray(rolls[next]) ? rolls[next] : [], 0];
    const made = make();
    [this.#rolls, this.#next] = [rolls, next + 1];
    return made;
  }

  list(fewest, most, make) {
    return this.apart(() => Array.from({ length: this.between(fewest, most) }, (_, i) => this.apart(() => make(i))));
  }

  /** Calls one of `[weight, make]`, of which the first is the simplest. A weight that is false rules its option out. */
  choose(...options) {
    const open = options.filter(([weight]) => weight);
    return this.apart(() => {
      const chosen = this.#roll((random) => {
        let rest = random.nextInt(
          1,
          open.reduce((total, [weight]) => total + weight, 0),
        );
        return open.findIndex(([weight]) => (rest -= weight) <= 0);
      });
      return open[chosen % open.length][1]();
    });
  }
}

const isSimplest = (rolls) => (Array.isArray(rolls) ? rolls.every(isSimplest) : rolls === 0);

/** Each way to make one part of the rolls simpler, from the top down. */
function* pruned(rolls) {
  if (isSimplest(rolls)) return;
  yield Array.isArray(rolls) ? [] : 0;
  if (!Array.isArray(rolls)) return;
  for (const [i, part] of rolls.entries()) for (const simpler of pruned(part)) yield rolls.with(i, simpler);
}

class Rolled extends fc.Arbitrary {
  constructor(make) {
    super();
    this.make = make;
  }

  generate(random) {
    const rolls = [];
    return new fc.Value(this.make(new Dice(rolls, random)), { rolls, tried: 0 });
  }

  canShrinkWithoutContext() {
    return false;
  }

  /** Goes on from the last step that worked, since those before it seldom work the second time. */
  shrink(_value, { rolls, tried }) {
    const all = [...pruned(rolls)].map((simpler, i) => ({ rolls: simpler, tried: i }));
    const steps = [...all.slice(tried), ...all.slice(0, tried)];
    return fc.stream(steps.values()).map((step) => new fc.Value(this.make(new Dice(step.rolls)), step));
  }
}

/** The fast-check arbitrary of what `make(dice)` gives. */
export function rolled(make) {
  return new Rolled(make);
}

/** What `make(dice)` gives for a seed. */
export function rolledOnce(seed, make) {
  return fc.sample(rolled(make), { seed, numRuns: 1 })[0];
}
