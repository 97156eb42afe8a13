import type { DeclaredStatement } from '../../../dist/codegen/declarations/statement.js';
import { buildModule, type Schema, settingsOf } from '../../../dist/lib/compile/index.js';
import type { Statistics } from '../../../dist/lib/optimizer/index.js';
import { FILE_NAMES, type Problem, type Request } from '../protocol.js';
import { placeOfLocation } from './places.js';

export interface Built {
  readonly schema: Schema;
  readonly schemaCode: string;
  readonly code: string;
  readonly types: string;
  readonly statements: readonly DeclaredStatement[];
  readonly warnings: readonly Problem[];
}

/** What `furlong build query.sql --schema schema.sql` does. It throws all the faults of the first file with any. */
export function build({ texts, dialect, exactNumbers }: Request, stats?: Statistics): Built {
  const settings = settingsOf({ dialect, exactNumbers }, []);
  const ddl = buildModule({ fileName: FILE_NAMES.schema, text: texts.schema }, { ...settings, isSchema: true });
  if (!ddl.output) throw new AggregateError(ddl.errors);
  const file = { fileName: FILE_NAMES.query, text: texts.query };
  const { output, errors, warnings, statements, schema } = buildModule(file, {
    ...settings,
    schema: ddl.schema,
    stats,
  });
  if (!output) throw new AggregateError(errors);
  return {
    ...output,
    schema,
    schemaCode: ddl.output.code,
    statements,
    warnings: [...ddl.warnings, ...warnings].map(({ message, location }) => ({
      severity: 'warning',
      message,
      place: placeOfLocation(location, texts),
    })),
  };
}
