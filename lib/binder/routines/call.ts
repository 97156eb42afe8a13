// CALL is a query of one row, which holds the output parameters.
import { constant } from '../../../codegen/ir/build.js';
import type { Expr } from '../../../codegen/ir/expression.js';
import type { Plan, Relation } from '../../../codegen/ir/plan.js';
import { parameterAt, type ProcedureInfo, type RoutineParameter } from '../../../codegen/ir/routine.js';
import type { Query } from '../../../codegen/ir/statement.js';
import type { Call, CreateTrigger, Expression, Parameter } from '../../../grammar/index.js';
import type { SqlType } from '../../../runtime/values/types.js';
import { bindAssigned } from '../expressions/index.js';
import type { Scope } from '../scope.js';
import { findNodes } from '../syntax-search.js';
import { beforeTriggerCallsWriter, outputNeedsMarker, subqueryInCall } from './errors.js';
import { bindFunctionCall, checkArgumentCount, type Invocation } from './functions.js';
import { dependOn, resolveRoutine } from './resolve.js';

export function bindCallStatement({ routine: name, args, result, span }: Call, outer: Scope): Query {
  const scope: Scope = { ...outer, clause: 'CALL' };
  const call = { name, args, span };
  if (result) return bindResultCall(result, call, scope);
  const routine = resolveRoutine('procedure', name, scope.context);
  const { plan, columns } = bindProcedureCall(routine, call, scope);
  return {
    kind: 'Query',
    isCall: true,
    plan,
    columns: routine.columns.map((field, i) => ({ ...field, column: columns[i] })),
  };
}

/** In a BEFORE trigger, a procedure may not change data. One that does not say is held to that when it runs. */
export function bindTriggeredCall(syntax: Call, timing: CreateTrigger['timing'], scope: Scope): Relation {
  const { routine: name, args, span } = syntax;
  const routine = resolveRoutine('procedure', name, scope.context);
  const isBefore = timing === 'BEFORE';
  if (isBefore && !routine.readOnly && (routine.sqlAccess || scope.context.dialect === 'derby')) {
    throw beforeTriggerCallsWriter(routine, span);
  }
  const called = isBefore ? { ...routine, readOnly: true } : routine;
  return bindProcedureCall(called, { name, args, span }, { ...scope, clause: 'CALL' });
}

function bindProcedureCall(routine: ProcedureInfo, call: Invocation, scope: Scope): Relation {
  const { context } = scope;
  checkArgumentCount(routine, call);
  const subquery = context.dialect === 'derby' ? findNodes(call.args, 'Query').at(0) : undefined;
  if (subquery) throw subqueryInCall(subquery.span);
  dependOn(routine, call.name, context);
  const args = call.args.map((argument, i) => bindArgument(argument, parameterAt(routine, i), scope));
  const columns = routine.columns.map(({ name, type }) => context.ids.column(name, type, true));
  return { plan: { kind: 'RoutineScan', routine, args, columns, span: call.span }, columns };
}

/** The default dialect also takes any value for an INOUT parameter, and NULL for an OUT one. */
function bindArgument(syntax: Expression, parameter: RoutineParameter, scope: Scope): Expr {
  const { mode, type } = parameter;
  if (mode !== 'IN' && syntax.kind !== 'Parameter') {
    const isAllowed = scope.context.dialect !== 'derby' && (mode === 'INOUT' || syntax.kind === 'NullLiteral');
    if (!isAllowed) throw outputNeedsMarker(parameter, syntax.span);
  }
  if (mode !== 'OUT') return bindAssigned(syntax, scope, type);
  if (syntax.kind === 'Parameter') markOutput(syntax, type, scope);
  return constant(null, type);
}

/** `? = CALL f(...)`. The result is known by its marker's name, or else by the function's. */
function bindResultCall(marker: Parameter, call: Invocation, scope: Scope): Query {
  const routine = resolveRoutine('function', call.name, scope.context);
  const type = routine.returns;
  markOutput(marker, type, scope);
  const { name, spelling } = call.name.name;
  const column = scope.context.ids.column(name, type, true);
  const plan: Plan = { kind: 'Values', columns: [column], tuples: [[bindFunctionCall(routine, call, scope)]] };
  return {
    kind: 'Query',
    isCall: true,
    plan,
    columns: [{ name, key: marker.name ?? spelling, type, nullable: true, column }],
  };
}

/** A marker that only stands for an output has a type, but needs no value. */
function markOutput(marker: Parameter, type: SqlType, { context: { parameters } }: Scope): void {
  const isInputToo = parameters.typeOf(marker) !== undefined;
  parameters.use(marker, type);
  if (!isInputToo) parameters.makeOptional(marker);
}
