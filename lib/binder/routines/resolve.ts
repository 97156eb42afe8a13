// From the name in a call to a routine of the catalog.
import type { AggregateInfo, FunctionInfo, RoutineInfo } from '../../../codegen/ir/routine.js';
import type { FunctionCall, QualifiedName } from '../../../grammar/index.js';
import { qualify, resolveName } from '../../catalog/index.js';
import { findRoutine, routineKindOf } from '../../catalog/routines/lookup.js';
import type { BindContext } from '../context.js';
import { didYouMean } from '../suggest.js';
import { routineNotFound, systemRoutine, wrongKindOfRoutine } from './errors.js';

const RESERVED_CALLS: ReadonlySet<string> = new Set(
  `ABS ABSVAL AVG BIGINT CHAR COALESCE COUNT CURRENT_DATE CURRENT_ROLE CURRENT_SCHEMA CURRENT_TIME CURRENT_TIMESTAMP
  CURRENT_USER DATE DAY DOUBLE HOUR IDENTITY_VAL_LOCAL INT INTEGER LCASE LENGTH LOCATE LOWER LTRIM MAX MIN MINUTE MOD MONTH
  NULLIF ROW_NUMBER RTRIM SECOND SMALLINT SQRT SUBSTR SUM TIME TIMESTAMP TRIM UCASE UPPER VALUE VARCHAR YEAR`.split(
    /\s+/,
  ),
);

/** Derby's grammar knows these, so a routine of the same name is reached only through its schema. */
export function isReservedCall(name: string): boolean {
  return RESERVED_CALLS.has(name);
}

/** The function or aggregate that a call in an expression names. It hides a built-in that is not reserved. */
export function findCalled(
  { name: written, args }: FunctionCall,
  { catalog, schema }: BindContext,
): FunctionInfo | AggregateInfo | undefined {
  if (!written.schema && isReservedCall(written.name.name)) return undefined;
  const name = qualify(written, schema);
  const [scalar, aggregate] = [findRoutine(catalog, 'function', name), findRoutine(catalog, 'aggregate', name)];
  const info = (args.length === 1 ? (aggregate ?? scalar) : (scalar ?? aggregate))?.info;
  return info?.kind === 'function' || info?.kind === 'aggregate' ? info : undefined;
}

/** The routine of this kind that a name leads to. */
export function resolveRoutine<Kind extends RoutineInfo['kind']>(
  kind: Kind,
  syntax: QualifiedName,
  context: BindContext,
): Extract<RoutineInfo, { kind: Kind }> {
  const name = resolveName(context.catalog, syntax, context.schema);
  const found = routinesNamed(syntax, context);
  const info = found.find((candidate) => candidate.kind === kind);
  if (info) return info as Extract<RoutineInfo, { kind: Kind }>;
  if (found.length > 0) throw wrongKindOfRoutine(kind, found[0], syntax.span);
  refuseSystemRoutine(syntax);
  throw routineNotFound(kind, name, didYouMean(name.name, routineNames(name.schema, context)), syntax.span);
}

export function refuseSystemRoutine({ schema, name, span }: QualifiedName): void {
  if (schema?.name === 'SYSCS_UTIL' || schema?.name === 'SQLJ')
    throw systemRoutine({ schema: schema.name, name: name.name }, span);
}

/** Those of every kind. */
export function routinesNamed(syntax: QualifiedName, { catalog, schema }: BindContext): RoutineInfo[] {
  const kinds = ['function', 'procedure', 'aggregate'] as const;
  return kinds.flatMap((kind) => findRoutine(catalog, kind, qualify(syntax, schema))?.info ?? []);
}

export function routineNames(schema: string, { catalog }: BindContext): string[] {
  return Array.from(catalog.schemas.get(schema)?.routines.values() ?? [], ({ name }) => name);
}

/** Keeps the routine from being dropped while the stored syntax that is being bound uses it. */
export function dependOn(routine: RoutineInfo, syntax: QualifiedName, { dependencies, schema }: BindContext): void {
  dependencies.add(routineKindOf(routine), qualify(syntax, schema));
}
