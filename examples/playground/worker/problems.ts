import { CompileError, type Span } from '../../../dist/grammar/index.js';
import { SqlError } from '../../../dist/runtime/index.js';
import type { Place, Problem, Texts } from '../protocol.js';
import { placeInData, placeInParameters, placeInStack, placeOfLocation } from './places.js';

/** A fault in the data or the parameters whose place is known. */
export class InputError extends Error {
  readonly place: Place;

  constructor(message: string, place: Place) {
    super(message);
    this.place = place;
  }
}

/** `running` is the statement that was being run, if any: it takes the blame for a fault with no better place. */
export function problemsOf(error: unknown, texts: Texts, running?: Span): Problem[] {
  if (error instanceof AggregateError) return error.errors.flatMap((part) => problemsOf(part, texts, running));
  const message = error instanceof Error ? error.message : String(error);
  const sqlState = error instanceof SqlError ? error.sqlState : undefined;
  const place = placeOf(error, texts) ?? (running && { input: 'query', start: running.start, end: running.end });
  return [{ severity: 'error', message, sqlState, place }];
}

function placeOf(error: unknown, texts: Texts): Place | undefined {
  if (error instanceof InputError) return error.place;
  if (!(error instanceof SqlError)) return placeInStack(error, texts.data);
  if (!error.location) {
    return (
      placeInStack(error.cause, texts.data) ??
      placeInData(error.message, texts.data) ??
      placeInParameters(error, texts.params)
    );
  }
  const place = placeOfLocation(error.location, texts);
  const isExact = place && error instanceof CompileError && error.span.start === place.start;
  return isExact ? { ...place, end: error.span.end } : place;
}
