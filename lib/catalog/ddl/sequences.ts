import type { CreateSequence, QualifiedName } from '../../../grammar/index.js';
import { isInteger, rangeOf, toExact } from '../../../runtime/values/index.js';
import { bindType, INTEGER } from '../../binder/types/index.js';
import { findSequence } from '../lookup.js';
import { displayName, nameOf } from '../names.js';
import type { Sequence } from '../objects.js';
import { withSequence } from '../update.js';
import { type Removal, removeDependentDefaults, removeDependents } from './dependents.js';
import type { Draft } from './draft.js';
import * as errors from './errors/index.js';
import { existingName, newName } from './targets.js';

export function createSequence(draft: Draft, syntax: CreateSequence): void {
  const name = newName(draft, 'CREATE SEQUENCE', syntax.name);
  const counter = bindCounter(syntax);
  if (!findSequence(draft.catalog, name)) draft.catalog = withSequence(draft.catalog, name, { ...name, ...counter });
  else if (!syntax.ifNotExists) throw errors.alreadyExists('a sequence', displayName(name), syntax.name.span);
}

/** As in Derby, a sequence without START WITH begins at the end of its range. */
function bindCounter(syntax: CreateSequence): Omit<Sequence, 'schema' | 'name'> {
  const { span, cycle, increment = 1n } = syntax;
  const type = syntax.type ? bindType(syntax.type) : INTEGER;
  if (!isInteger(type)) throw errors.sequenceType(span);
  const [least, greatest] = rangeOf(type);
  const { minimum: min = least, maximum: max = greatest } = syntax;
  const { start = increment > 0n ? min : max } = syntax;
  for (const bound of [min, max]) {
    if (bound < least || bound > greatest) throw errors.sequenceBoundOutOfRange(bound, type.kind, span);
  }
  if (min >= max) throw errors.sequenceBoundsCrossed(min, max, span);
  if (start < min || start > max) throw errors.sequenceStartOutOfRange(start, min, max, span);
  if (increment === 0n) throw errors.sequenceStandsStill(span);
  return { type, start: toExact(start), increment: toExact(increment), min: toExact(min), max: toExact(max), cycle };
}

export function dropSequence(draft: Draft, syntax: QualifiedName, removal: Removal): void {
  const name = existingName(draft, removal.action, syntax);
  const sequence = findSequence(draft.catalog, name);
  if (!sequence) throw errors.nothingToChange(removal.action, name, '', syntax.span);
  removeSequence(draft, sequence, removal);
}

export function removeSequence(draft: Draft, sequence: Sequence, removal: Removal): void {
  const provider = { kind: 'sequence' as const, ...nameOf(sequence) };
  removeDependents(draft, provider, removal);
  removeDependentDefaults(draft, provider, removal);
  draft.catalog = withSequence(draft.catalog, sequence, undefined);
}
