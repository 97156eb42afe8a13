// The table of built-in functions, and the way from a name to its row.
import type { Expr } from '../../../codegen/ir/expression.js';
import type { FunctionCall } from '../../../grammar/index.js';
import type { SqlType } from '../../../runtime/values/types.js';
import { resolveName } from '../../catalog/index.js';
import { aggregateNames, bindAggregateCall } from '../aggregates/index.js';
import { DERBY_AGGREGATES } from '../aggregates/standard.js';
import { notInDerby } from '../expressions/errors.js';
import { wrongKindOfRoutine } from '../routines/errors.js';
import { bindRoutineCall } from '../routines/functions.js';
import { findCalled, refuseSystemRoutine, routineNames, routinesNamed } from '../routines/resolve.js';
import type { Scope } from '../scope.js';
import { checkArity, checkPlainCall } from './call-forms.js';
import { ADDED_CONDITIONAL, CONDITIONAL } from './conditional.js';
import { CONVERSIONS } from './conversions.js';
import { ADDED_DATETIME, DATETIME } from './datetime.js';
import type { Builtin, Site } from './definition.js';
import { functionNotFound } from './errors.js';
import { JSON_FUNCTIONS } from './json.js';
import { NESTED } from './nested.js';
import { ADDED_NUMERIC, NUMERIC } from './numeric.js';
import { ADDED_SESSION, SESSION } from './session.js';
import { ADDED_TEXT, TEXT_FUNCTIONS } from './text.js';

const DERBY: ReadonlyMap<string, Builtin> = new Map(
  Object.entries({ ...CONDITIONAL, ...CONVERSIONS, ...DATETIME, ...NUMERIC, ...SESSION, ...TEXT_FUNCTIONS }),
);
/** The default dialect's own functions, and its wider forms of Derby's. */
const ADDED: ReadonlyMap<string, Builtin> = new Map(
  Object.entries({
    ...ADDED_CONDITIONAL,
    ...ADDED_DATETIME,
    ...ADDED_NUMERIC,
    ...ADDED_SESSION,
    ...ADDED_TEXT,
    ...JSON_FUNCTIONS,
    ...NESTED,
  }),
);

export function bindCall(call: FunctionCall, scope: Scope, expected?: SqlType): Expr {
  const { name } = call.name.name;
  const { dialect } = scope.context;
  const site: Site = { name, call, scope, dialect, span: call.span, expected };
  const routine = findCalled(call, scope.context);
  if (routine) return bindRoutineCall(routine, site);
  const schema = call.name.schema?.name;
  if (schema !== undefined && schema !== 'SYSFUN') return refuseCall(site);
  const builtin = (dialect === 'derby' ? undefined : ADDED.get(name)) ?? DERBY.get(name);
  if (!builtin) return bindAggregateCall(site) ?? refuseCall(site);
  checkPlainCall(site);
  checkArity(builtin.arity, site);
  return builtin.bind(site);
}

/** Whether Derby has a function or an aggregate of this name. */
export function isDerbyName(name: string): boolean {
  return DERBY.has(name) || Object.hasOwn(DERBY_AGGREGATES, name);
}

function refuseCall({ name, call, scope: { context }, span }: Site): never {
  const { schema } = resolveName(context.catalog, call.name, context.schema);
  const other = routinesNamed(call.name, context).at(0);
  if (other) throw wrongKindOfRoutine('function', other, span);
  refuseSystemRoutine(call.name);
  if (call.name.schema) throw functionNotFound(`${schema}.${name}`, [], span);
  if (ADDED.has(name)) throw notInDerby(`The function ${name}`, '42Y03', span);
  throw functionNotFound(
    name,
    [...routineNames(schema, context), ...DERBY.keys(), ...ADDED.keys(), ...aggregateNames()],
    span,
  );
}
