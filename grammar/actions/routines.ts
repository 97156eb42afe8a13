import { needsJava, syntaxError } from '../errors.js';
import type { Token } from '../lexer/token.js';
import type { Context } from '../parser/context.js';
import type * as S from '../syntax/index.js';
import { type Clause, mergeClauses } from './clauses.js';
import { permitNull, requireValue } from './expressions.js';
import { sizeIn } from './types.js';

type Settings = Pick<S.CreateFunction, 'externalName' | 'deterministic' | 'sqlAccess' | 'returnsNullOnNullInput'> &
  Pick<S.CreateProcedure, 'resultSets'> & { language: 'JAVASCRIPT' | 'JAVA' };
type Signature = Pick<S.CreateFunction, 'parameters' | 'varargs'>;
export type RoutineClause = Clause<Settings>;

const JAVA_CLASS_NAME = /^[\w$]+(\.[\w$]+)+$/;

export function resultSets([, count]: readonly [unknown, Token], span: S.Span): RoutineClause {
  return { clause: 'RESULT SETS', setting: { resultSets: sizeIn(count) }, span };
}

function refuseClause(clauses: readonly RoutineClause[], name: string, routine: string): void {
  const found = clauses.find(({ clause }) => clause === name);
  if (found) throw syntaxError(`a ${routine} takes no ${name} clause`, found.span);
}

function settingsOf(
  clauses: readonly RoutineClause[],
  span: S.Span,
): Partial<Settings> & Pick<Settings, 'externalName'> {
  const { externalName, ...settings } = mergeClauses(clauses);
  if (settings.language === 'JAVA') throw needsJava('Java routines', span);
  if (!externalName) throw syntaxError(`a routine needs an EXTERNAL NAME such as './text.js#slug'`, span);
  return { ...settings, externalName };
}

function commonFields(
  settings: ReturnType<typeof settingsOf>,
  span: S.Span,
): Pick<S.CreateFunction, 'externalName' | 'deterministic' | 'sqlAccess' | 'span'> {
  const { language, externalName, deterministic = false, sqlAccess } = settings;
  if (!language) throw syntaxError('a routine needs LANGUAGE JAVASCRIPT', span);
  return { externalName, deterministic, sqlAccess, span };
}

export function createFunction(
  [ifNotExists, name, signature, returns, clauses]: readonly [
    boolean,
    S.QualifiedName,
    Signature,
    S.DataType | S.TableType,
    readonly RoutineClause[],
  ],
  span: S.Span,
): S.CreateFunction {
  const output = signature.parameters.find(({ mode }) => mode !== 'IN');
  if (output) throw syntaxError(`only a procedure can have an ${output.mode} parameter`, output.span);
  refuseClause(clauses, 'RESULT SETS', 'function');
  const settings = settingsOf(clauses, span);
  const { returnsNullOnNullInput = false } = settings;
  return {
    kind: 'CreateFunction',
    name,
    ifNotExists,
    ...signature,
    returns,
    returnsNullOnNullInput,
    ...commonFields(settings, span),
  };
}

export function createProcedure(
  [ifNotExists, name, signature, clauses]: readonly [boolean, S.QualifiedName, Signature, readonly RoutineClause[]],
  span: S.Span,
): S.CreateProcedure {
  refuseClause(clauses, 'ON NULL INPUT', 'procedure');
  const settings = settingsOf(clauses, span);
  return {
    kind: 'CreateProcedure',
    name,
    ifNotExists,
    ...signature,
    resultSets: settings.resultSets ?? 0,
    ...commonFields(settings, span),
  };
}

export function createAggregate(
  [, ifNotExists, name, input, returns, clauses]: readonly [
    unknown,
    boolean,
    S.QualifiedName,
    S.DataType,
    S.DataType | undefined,
    readonly RoutineClause[],
  ],
  span: S.Span,
): S.CreateAggregate {
  const other = clauses.find(({ clause }) => clause !== 'LANGUAGE' && clause !== 'EXTERNAL NAME');
  if (other) refuseClause(clauses, other.clause, 'user-defined aggregate');
  const { language, externalName } = settingsOf(clauses, span);
  // Derby's own form has no LANGUAGE clause.
  if (!language && JAVA_CLASS_NAME.test(externalName.value)) throw needsJava('Java aggregates', span);
  return { kind: 'CreateAggregate', name, ifNotExists, input, returns, externalName, span };
}

export function call(
  [result, routine, args = []]: readonly [
    S.Parameter | undefined,
    S.QualifiedName,
    readonly S.Expression[] | undefined,
  ],
  span: S.Span,
  cx: Context,
): S.Call {
  for (const argument of args) requireValue(permitNull(argument, cx), cx);
  return { kind: 'Call', routine, args, result, span };
}
