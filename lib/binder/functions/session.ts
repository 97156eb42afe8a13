// Values that depend on when and where a statement runs.
import { constant } from '../../../codegen/ir/build.js';
import type { Expr } from '../../../codegen/ir/expression.js';
import type { Span } from '../../../grammar/index.js';
import type { SqlType } from '../../../runtime/values/types.js';
import { runtimeCall } from '../expressions/nodes.js';
import { forbidChanging } from '../expressions/placement.js';
import type { Scope } from '../scope.js';
import { coerce } from '../types/conversion.js';
import { DATE, decimal, MAX_PRECISION, NAME, TIME, TIMESTAMP, varchar } from '../types/standard.js';
import type { Builtin, Builtins } from './definition.js';

const USER = 'APP';
/** A quoted name in which every character is a doubled quote. */
const ROLE_NAME = varchar(258);

/** The clock is read once per execution. */
export function currentDatetime(type: SqlType): Expr {
  return coerce({ ...runtimeCall('currentTimestamp', [], TIMESTAMP), stability: 'statement' }, type);
}

export function currentUser(scope: Scope, span: Span): Expr {
  forbidChanging('USER', scope, span);
  return constant(USER, NAME);
}

function changing(value: (scope: Scope) => Expr): Builtin {
  return {
    arity: [0, 0],
    bind({ name, scope, span }) {
      forbidChanging(name, scope, span);
      return value(scope);
    },
  };
}

const user = changing(() => constant(USER, NAME));

export const SESSION: Builtins = {
  CURRENT_DATE: changing(() => currentDatetime(DATE)),
  // There is one thread, so no level is ever set.
  CURRENT_ISOLATION: changing(() => constant('  ', { kind: 'CHAR', length: 2 })),
  CURRENT_ROLE: changing(() => constant(null, ROLE_NAME)),
  CURRENT_SCHEMA: changing(({ context }) => constant(context.catalog.currentSchema, NAME)),
  CURRENT_TIME: changing(() => currentDatetime(TIME)),
  CURRENT_TIMESTAMP: changing(() => currentDatetime(TIMESTAMP)),
  CURRENT_USER: user,
  IDENTITY_VAL_LOCAL: changing(() => ({
    ...runtimeCall('lastIdentity', [], decimal(MAX_PRECISION, 0)),
    nullable: true,
    withSources: true,
    strict: false,
    // It changes between the firings of a row trigger.
    stability: 'volatile',
  })),
  SESSION_USER: user,
  USER: user,
};

export const ADDED_SESSION: Builtins = {
  NOW: SESSION.CURRENT_TIMESTAMP,
};
