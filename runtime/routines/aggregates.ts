import type { Accumulator } from '../aggregates/accumulator.js';
import type { Value } from '../values/types.js';
import { notAnAggregator, routineFailed } from './errors.js';
import { refusePromise } from './results.js';
import type { Aggregator } from './types.js';

type AnyAggregator = Aggregator<unknown, unknown>;

/** `pass` turns a held value into JavaScript's, and `take` does the opposite for the result. */
type AggregateDefinition = Readonly<{
  routine: string;
  pass(value: Value): unknown;
  take(result: unknown): Value;
}>;

class UserAccumulator implements Accumulator {
  readonly definition: AggregateDefinition;
  readonly aggregator: AnyAggregator;

  constructor(definition: AggregateDefinition, aggregator: AnyAggregator) {
    this.definition = definition;
    this.aggregator = aggregator;
  }

  add(value: Value): void {
    this.invoke('accumulate', this.definition.pass(value));
  }

  result(): Value {
    return this.definition.take(this.invoke('terminate'));
  }

  invoke(method: keyof AnyAggregator, ...args: unknown[]): unknown {
    const { routine } = this.definition;
    let result: unknown;
    try {
      result = (this.aggregator[method] as ((...args: unknown[]) => unknown) | undefined)?.(...args);
    } catch (error) {
      throw routineFailed(routine, error);
    }
    refusePromise(routine, result);
    return result;
  }
}

class MergingAccumulator extends UserAccumulator {
  merge(later: this): void {
    this.invoke('merge', later.aggregator);
  }
}

/** The state of one group. `type` is the export that the aggregate names. */
export function userAccumulator(definition: AggregateDefinition, type: unknown): Accumulator {
  const { routine } = definition;
  if (typeof type !== 'function' || !type.prototype) throw notAnAggregator(routine);
  let aggregator: AnyAggregator;
  try {
    aggregator = new (type as new () => AnyAggregator)();
  } catch (error) {
    throw routineFailed(routine, error);
  }
  if (typeof aggregator.accumulate !== 'function' || typeof aggregator.terminate !== 'function') {
    throw notAnAggregator(routine);
  }
  const accumulator = new (aggregator.merge ? MergingAccumulator : UserAccumulator)(definition, aggregator);
  accumulator.invoke('init');
  return accumulator;
}
