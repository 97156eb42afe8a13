import { CompileError } from '../compile-error.js';
import { needsJava, needsUsers, statementTooLarge, syntaxError } from '../errors.js';
import { checkNesting } from '../lexer/check-nesting.js';
import { prepareTokens } from '../lexer/prepare-tokens.js';
import { type ScriptPiece, splitScript } from '../script.js';
import type { Token } from '../lexer/token.js';
import { MAX_DEPTH, MAX_STATEMENT_LENGTH, MAX_TOKENS, MAX_WRITTEN_TOKENS, QUERY_DEPTH } from '../limits.js';
import type { Dialect, Statement } from '../syntax/index.js';
import { checkDepth } from './check-depth.js';
import { Context } from './context.js';
import { type Derivation, evaluate } from './evaluate.js';
import { describeFailure } from './syntax-error.js';

/** No token adds more levels than the SELECT of a nested query, with its nodes for the query and the select item. */
const TOKENS_WITHIN_DEPTH = MAX_DEPTH / (QUERY_DEPTH + 4);

/** Statements that are refused by their first words, whatever follows. */
function refuseUnsupported({ tokens: [first, second], span }: ScriptPiece): void {
  const verb = first?.text;
  if (verb === 'GRANT' || verb === 'REVOKE') throw needsUsers(verb, span);
  if (verb !== 'CREATE' && verb !== 'DROP' && verb !== 'SET') return;
  if (second?.text === 'ROLE') throw needsUsers('roles', span);
  if (second?.text === 'TYPE' && verb !== 'SET') throw needsJava('user-defined types', span);
}

function extensionsUsed(derivation: Derivation, tokens: readonly Token[]): number {
  const context = new Context('furlong');
  try {
    evaluate(derivation, tokens, context);
    return context.extensionCount;
  } catch (error) {
    if (error instanceof CompileError) return Infinity;
    throw error;
  }
}

/** Names that are also keywords can give two readings, as in `FROM t returning (a)`. Derby's reading wins. */
function chooseReading(derivations: readonly Derivation[], tokens: readonly Token[]): Derivation {
  if (derivations.length === 1) return derivations[0];
  const costs = derivations.map((derivation) => extensionsUsed(derivation, tokens));
  return derivations[costs.indexOf(Math.min(...costs))];
}

/** Throws a `CompileError` for a fault in the piece. */
export function parseStatement(piece: ScriptPiece, dialect: Dialect): Statement {
  if (piece.sql.length > MAX_STATEMENT_LENGTH) throw statementTooLarge(MAX_STATEMENT_LENGTH, 'characters', piece.span);
  if (piece.tokens.length > MAX_WRITTEN_TOKENS) throw statementTooLarge(MAX_WRITTEN_TOKENS, 'tokens', piece.span);
  refuseUnsupported(piece);
  const tokens = prepareTokens(piece.tokens, dialect);
  checkNesting(tokens);
  if (tokens.length > MAX_TOKENS) throw statementTooLarge(MAX_TOKENS, 'tokens', piece.span);

  const recognition = piece.shapes.recognize(tokens);
  if ('failedAt' in recognition) throw describeFailure(tokens, recognition.failedAt, recognition.states, dialect);

  const context = new Context(dialect);
  const statement = evaluate(chooseReading(recognition.derivations, tokens), tokens, context) as Statement;
  context.finish();
  if (tokens.length > TOKENS_WITHIN_DEPTH) checkDepth(statement);
  return statement;
}

/** Parses a text that holds exactly one statement, with or without a semicolon. */
export function parseSingleStatement(text: string, dialect: Dialect): Statement {
  const [piece, extra] = splitScript(text, dialect);
  if (!piece) throw syntaxError('expected a statement, but found none', { start: text.length, end: text.length });
  const statement = parseStatement(piece, dialect);
  if (extra) throw syntaxError('expected only one statement, but found another', extra.span);
  return statement;
}
