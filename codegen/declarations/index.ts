import type { RoutineInfo } from '../ir/routine.js';
import type { StoredTable } from '../ir/write.js';
import { headerFor } from '../output/header.js';
import { declareDatabase } from './database.js';
import type { DeclarationFile } from './file.js';
import { declareRoutine } from './routines.js';
import { type DeclaredStatement, declareStatement } from './statement.js';
import { TypeNames } from './text.js';

interface Declarations {
  readonly exports: readonly DeclaredStatement[];
  /** Present if the module exports `createDatabase`. */
  readonly tables?: readonly StoredTable[];
  /** Those of that database. */
  readonly routines?: readonly RoutineInfo[];
  readonly fileName: string;
  readonly exactNumbers?: boolean;
}

/** The text of a module's .d.ts file. */
export function generateDeclarations({
  exports,
  tables,
  routines = [],
  fileName,
  exactNumbers = false,
}: Declarations): string {
  const names = new TypeNames(exports.map(({ name }) => name));
  const [runtime, open] = [names.fresh('furlong'), names.fresh('Open')];
  let usesOpen = false;
  const file: DeclarationFile = {
    names,
    runtime,
    tables: tables && names.fresh('Tables'),
    exactNumbers,
    open(type) {
      usesOpen = true;
      return `${open}<${type}>`;
    },
  };
  const parts = [
    ...(tables ? [declareDatabase(file, tables)] : []),
    ...routines.map((routine) => declareRoutine(file, routine)),
    ...exports.map((declared) => declareStatement(file, declared)),
  ];
  if (usesOpen) {
    parts.push(
      `/** Further properties are ignored. */\ntype ${open}<T> = T | (T & { readonly [other: string]: unknown });`,
    );
  }
  return [`${headerFor(fileName)}import type * as ${runtime} from 'furlong/runtime';`, ...parts, 'export {};\n'].join(
    '\n\n',
  );
}
