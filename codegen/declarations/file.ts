import type { TypeNames } from './text.js';

/** What all the declarations of one file share. */
export interface DeclarationFile {
  readonly names: TypeNames;
  /** The local name of `furlong/runtime`. */
  readonly runtime: string;
  readonly exactNumbers: boolean;
  /** Lets an object type have further properties, even where the object is written as a literal. */
  open(type: string): string;
}
