import type { Value } from '../values/types.js';
import { badRowNumber } from './errors.js';
import { forEachPlace, type Runs, type WindowLayout } from './layout.js';

type Values = ArrayLike<Value>;

export function windowLag(layout: WindowLayout, values: Values, offsets: Values, defaults: Values): Value[] {
  return windowLead(layout, values, offsets, defaults, -1);
}

export function windowLead(
  layout: WindowLayout,
  values: Values,
  offsets: Values,
  defaults: Values,
  direction = 1,
): Value[] {
  const { order, partitions } = layout;
  return forEachPlace(layout, (place) => {
    const row = order[place];
    if (offsets[row] === null) return null;
    const other = place + direction * Number(offsets[row]);
    return other >= partitions.starts[place] && other < partitions.ends[place] ? values[order[other]] : defaults[row];
  });
}

export function windowFirstValue(layout: WindowLayout, { starts, ends }: Runs, values: Values): Value[] {
  return forEachPlace(layout, (place) => (starts[place] < ends[place] ? values[layout.order[starts[place]]] : null));
}

export function windowLastValue(layout: WindowLayout, { starts, ends }: Runs, values: Values): Value[] {
  return forEachPlace(layout, (place) => (starts[place] < ends[place] ? values[layout.order[ends[place] - 1]] : null));
}

export function windowNthValue(layout: WindowLayout, { starts, ends }: Runs, values: Values, numbers: Values): Value[] {
  const { order } = layout;
  return forEachPlace(layout, (place) => {
    const number = numbers[order[place]];
    if (number === null) return null;
    if (Number(number) < 1) throw badRowNumber();
    const other = starts[place] + Number(number) - 1;
    return other < ends[place] ? values[order[other]] : null;
  });
}
