import type { Span } from '../../../grammar/index.js';
import type { Stored } from '../../catalog/index.js';
import type { BindContext } from '../context.js';
import { Dependencies } from '../dependencies.js';
import { relocate } from '../relocate.js';

/** Readies syntax from the catalog for binding in the statement at `span`. What it names and warns of stays its own. */
export function reopen<Syntax extends object>(
  { syntax, defaultSchema }: Stored & Readonly<{ syntax: Syntax }>,
  context: BindContext,
  span: Span,
): Readonly<{ syntax: Syntax; context: BindContext }> {
  return {
    syntax: relocate(syntax, span),
    context: { ...context, schema: defaultSchema, warnings: [], dependencies: new Dependencies() },
  };
}
