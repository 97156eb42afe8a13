import type { Span } from '../../grammar/index.js';

/** Copies stored syntax, whose spans point into the text that defined it, so that all of it stands at `span`. */
export function relocate<Syntax extends object>(syntax: Syntax, span: Span): Syntax {
  const root = {};
  const pending: [from: object, to: object][] = [[syntax, root]];
  for (let pair = pending.pop(); pair; pair = pending.pop()) {
    const to = pair[1] as Record<string, unknown>;
    for (const [key, part] of Object.entries(pair[0])) {
      if (key === 'span') to.span = span;
      else if (typeof part !== 'object' || part === null) to[key] = part;
      else pending.push([part, (to[key] = Array.isArray(part) ? [] : {})]);
    }
  }
  return root as Syntax;
}
