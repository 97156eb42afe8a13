// Calls of functions and aggregates in expressions, and of table functions in FROM.
import { ref } from '../../../codegen/ir/build.js';
import type { Expr } from '../../../codegen/ir/expression.js';
import { type AggregateInfo, type FunctionInfo, parameterAt, type RoutineInfo } from '../../../codegen/ir/routine.js';
import type { Expression, QualifiedName, Span, TableFunction } from '../../../grammar/index.js';
import type { Aggregate } from '../aggregates/definition.js';
import { bindAggregate } from '../aggregates/index.js';
import { bindAssigned } from '../expressions/index.js';
import { forbidChanging } from '../expressions/placement.js';
import { checkPlainCall } from '../functions/call-forms.js';
import type { Site } from '../functions/definition.js';
import { argumentCount } from '../functions/errors.js';
import { tableItem } from '../query/correlation.js';
import { bindOverrides } from '../query/overrides.js';
import type { FromItem } from '../query/relations.js';
import type { Scope } from '../scope.js';
import { mayUseSql } from './errors.js';
import { dependOn, resolveRoutine } from './resolve.js';

/** What a CALL statement and a call in an expression have in common. */
export type Invocation = Readonly<{ name: QualifiedName; args: readonly Expression[]; span: Span }>;

export function checkArgumentCount({ label, parameters, varargs }: RoutineInfo, { args, span }: Invocation): void {
  const [least, most] = varargs ? [parameters.length - 1, Infinity] : [parameters.length, parameters.length];
  if (args.length < least || args.length > most) throw argumentCount('42Y03', label, [least, most], span);
}

/** An argument is converted as if it were stored in a column of its parameter's type. */
function bindArguments(routine: RoutineInfo, call: Invocation, scope: Scope): Expr[] {
  checkArgumentCount(routine, call);
  dependOn(routine, call.name, scope.context);
  return call.args.map((argument, i) => bindAssigned(argument, scope, parameterAt(routine, i).type));
}

export function bindRoutineCall(routine: FunctionInfo | AggregateInfo, site: Site): Expr {
  const { call, scope } = site;
  if (routine.kind === 'function') {
    checkPlainCall(site);
    return bindFunctionCall(routine, call, scope);
  }
  if (!call.star) checkArgumentCount(routine, call);
  dependOn(routine, call.name, scope.context);
  return bindAggregate(aggregateOf(routine), site);
}

export function bindFunctionCall(routine: FunctionInfo, call: Invocation, scope: Scope): Expr {
  const { span } = call;
  if (scope.clause === 'GENERATED') {
    if (!routine.deterministic) forbidChanging(`${routine.label}, which is not DETERMINISTIC`, scope, span);
    if (scope.context.dialect === 'derby' && (routine.sqlAccess ?? 'NO SQL') !== 'NO SQL')
      throw mayUseSql(routine, span);
  }
  const args = bindArguments(routine, call, scope);
  return { kind: 'RoutineCall', type: routine.returns, nullable: true, routine, args, span };
}

function aggregateOf(routine: AggregateInfo): Aggregate {
  return {
    slots: [(argument, { scope }) => bindAssigned(argument, scope, routine.parameters[0].type)],
    order: 'inside',
    apply: (args, collect) =>
      collect({ implementation: 'userAccumulator', options: [], skipsNull: true, routine }, args, routine.returns),
  };
}

/** `scope` sees the tables before it in the FROM list. */
export function bindTableFunction({ call, correlation, properties, span }: TableFunction, scope: Scope): FromItem {
  const { context } = scope;
  const { name, spelling: key } = call.name.name;
  const routine = resolveRoutine('table function', call.name, context);
  checkPlainCall({ name, call, scope, dialect: context.dialect, span });
  bindOverrides(properties);
  const args = bindArguments(routine, call, scope);
  const columns = routine.columns.map((field) => context.ids.column(field.name, field.type, field.nullable));
  const named = routine.columns.map((field, i) => ({ name: field.name, key: field.key, value: ref(columns[i]) }));
  return tableItem({ kind: 'RoutineScan', routine, args, columns, span }, named, correlation, { name, key });
}
