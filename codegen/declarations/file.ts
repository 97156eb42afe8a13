import type { TypeNames } from './text.js';

/** What all the declarations of one file share. */
export interface DeclarationFile {
  readonly names: TypeNames;
  /** The local name of `furlong/runtime`. */
  readonly runtime: string;
  /** The name of the type of the database's tables, if the module exports `createDatabase`. */
  readonly tables?: string;
  readonly exactNumbers: boolean;
  /** Lets an object type have further properties, even where the object is written as a literal. */
  open(type: string): string;
}
