import type { ScriptPiece } from '../../grammar/index.js';
import { badExportName, exportNameTaken, nameNeeded } from './errors.js';

const IDENTIFIER = /^[\p{ID_Start}_$][\p{ID_Continue}$]*$/u;

/** What a module cannot declare, and so its user could not import under that name. */
const RESERVED: ReadonlySet<string> = new Set(
  `arguments await break case catch class const continue debugger delete do else enum eval export extends false finally
  for function globalThis if implements import in instanceof interface let new null package private protected public
  return static super switch this throw true try typeof undefined var void while with yield`.split(/\s+/),
);

/** The name under which a statement is exported, which is added to `taken`. */
export function claimExportName({ name, span }: ScriptPiece, isAlone: boolean, taken: Set<string>): string {
  if (!name && !isAlone) throw nameNeeded(span);
  const { text, span: at } = name ?? { text: 'default', span };
  if (!IDENTIFIER.test(text) || RESERVED.has(text)) throw badExportName(text, at);
  if (taken.has(text)) throw exportNameTaken(text, at);
  taken.add(text);
  return text;
}
