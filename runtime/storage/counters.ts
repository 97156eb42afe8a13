import { addExact } from '../values/exact.js';
import type { Exact } from '../values/types.js';
import type { CounterDefinition } from './definition.js';
import type { Engine } from './engine.js';
import { counterExhausted } from './errors.js';

/** A sequence, or the source of an identity column. */
export interface Counter<Definition extends CounterDefinition = CounterDefinition> {
  readonly definition: Definition;
  /** Null once the values are used up. */
  next: Exact | null;
}

export function newCounter<Definition extends CounterDefinition>(definition: Definition): Counter<Definition> {
  return { definition, next: definition.start };
}

/** A rollback does not hand the value out again. */
export function nextValue(counter: Counter): Exact {
  const value = counter.next;
  if (value === null) throw counterExhausted(counter.definition);
  counter.next = valueAfter(counter.definition, value);
  return value;
}

export function valueAfter({ increment, min, max, cycle }: CounterDefinition, value: Exact): Exact | null {
  const next = addExact(value, increment);
  if (next >= min && next <= max) return next;
  if (!cycle) return null;
  return increment > 0 ? min : max;
}

/** Unlike taking a value, this is undone by a rollback. */
export function restartCounter(database: Engine, counter: Counter, next: Exact | null): void {
  const old = counter.next;
  database.log.record(() => (counter.next = old));
  counter.next = next;
}
