import type { RoutineInfo, RoutineParameter } from '../../../codegen/ir/routine.js';
import { type CompileError, fault, type Span } from '../../../grammar/index.js';
import { displayName, type ObjectName } from '../../catalog/index.js';

const USAGE = {
  function: 'Use it in an expression, or write ? = CALL.',
  'table function': 'Use it as FROM TABLE (...).',
  procedure: 'Use it with CALL.',
  aggregate: 'Use it in a select list.',
};

function stateFor(wanted: RoutineInfo['kind']): string {
  return wanted === 'table function' ? '42ZB4' : '42Y03';
}

export function routineNotFound(wanted: RoutineInfo['kind'], name: ObjectName, hint: string, span: Span): CompileError {
  return fault(stateFor(wanted), span, `No ${wanted} is named ${displayName(name)}.${hint}`);
}

export function wrongKindOfRoutine(
  wanted: RoutineInfo['kind'],
  { kind, label }: RoutineInfo,
  span: Span,
): CompileError {
  return fault(stateFor(wanted), span, `The ${kind} ${label} is not a ${wanted}. ${USAGE[kind]}`);
}

export function outputNeedsMarker({ mode, key }: RoutineParameter, span: Span): CompileError {
  return fault('42886', span, `The argument for the ${mode} parameter ${key} must be a parameter marker.`);
}

export function mayUseSql({ label }: RoutineInfo, span: Span): CompileError {
  return fault('42XA5', span, `A generated column cannot use ${label}, which is not declared NO SQL.`);
}

export function beforeTriggerCallsWriter({ label }: RoutineInfo, span: Span): CompileError {
  return fault(
    '42Z9D',
    span,
    `A BEFORE trigger cannot call ${label}, which may change data. Declare it READS SQL DATA.`,
  );
}

export function subqueryInCall(span: Span): CompileError {
  return fault('42X74', span, 'In the Derby dialect, the arguments of a procedure cannot hold a subquery.');
}

export function systemRoutine(name: ObjectName, span: Span): CompileError {
  const reason = "Derby's system routines look after a disk, a Java virtual machine and its users";
  return fault('0A000', span, `Furlong does not support ${displayName(name)}: ${reason}.`);
}
