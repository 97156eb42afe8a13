import { type CompileError, fault, type Parameter, type Span } from '../../../grammar/index.js';
import { typeName } from '../../../runtime/values/type-facts.js';
import type { SqlType } from '../../../runtime/values/types.js';
import { counted } from '../../wording.js';
import type { Clause } from '../scope.js';

/** `sqlState` is what Derby raises for the same text. */
export function notInDerby(feature: string, sqlState: string, span: Span): CompileError {
  return fault(sqlState, span, `${feature} is not part of the Derby dialect.`);
}

export function numberOutOfRange(text: string, span: Span): CompileError {
  return fault('22003', span, `The number ${text} is beyond the range of its type.`);
}

export function untypedNull(span: Span): CompileError {
  return fault('42X07', span, 'An untyped NULL is not part of the Derby dialect. Write CAST(NULL AS type).');
}

export function untypedParameter(span: Span): CompileError {
  return fault('42X34', span, 'Nothing here gives the parameter a type. Write CAST(? AS type).');
}

export function onlyParameters(operator: string, span: Span): CompileError {
  return fault('42X35', span, `The operands of ${operator} are all parameters. Give one a type with CAST.`);
}

export function parameterOperand(operator: string, span: Span): CompileError {
  return fault('42X36', span, `${operator} cannot give its parameter a type. Write CAST(? AS type).`);
}

export function parameterTypesDiffer({ name, span }: Parameter, a: SqlType, b: SqlType): CompileError {
  const subject = name === undefined ? 'The parameter' : `The parameter :${name}`;
  return fault('42818', span, `${subject} is used both as ${typeName(a)} and as ${typeName(b)}.`);
}

export function signOfNonNumber(operator: string, type: SqlType, span: Span): CompileError {
  return fault('42X37', span, `The sign ${operator} needs a number, not ${typeName(type)}.`);
}

export function badOperands(operator: string, left: SqlType, right: SqlType, span: Span): CompileError {
  return fault('42Y95', span, `${operator} does not apply to ${typeName(left)} and ${typeName(right)}.`);
}

export function incompatibleArguments(operator: string, span: Span): CompileError {
  return fault('42884', span, `${operator} does not take arguments of these types.`);
}

/** Derby has a code for each place that needs a condition. */
export function notBoolean(sqlState: string, type: SqlType, span: Span): CompileError {
  return fault(sqlState, span, `A condition must be BOOLEAN, but this is ${typeName(type)}.`);
}

export function parameterAsCondition(span: Span): CompileError {
  return notInDerby('A parameter as a condition', '42X19', span);
}

export function untypedCase(span: Span): CompileError {
  return fault('42X87', span, 'At least one result of a CASE must have a type. Use CAST.');
}

export function untypedArguments(name: string, span: Span): CompileError {
  return fault('42610', span, `At least one argument of ${name} must have a type. Use CAST.`);
}

export function caseResultsDiffer(a: SqlType, b: SqlType, span: Span): CompileError {
  return fault('42X89', span, `One CASE cannot give both ${typeName(a)} and ${typeName(b)}.`);
}

export function typesDiffer(name: string, a: SqlType, b: SqlType, span: Span): CompileError {
  return fault('42815', span, `${name} cannot mix ${typeName(a)} and ${typeName(b)}.`);
}

export function subqueryWidth(expected: number, found: number, span: Span): CompileError {
  return fault('42X39', span, `The subquery must have ${counted(expected, 'column')}, but has ${found}.`);
}

export function rowWidthsDiffer(left: number, right: number, span: Span): CompileError {
  return fault('42818', span, `A row of ${left} values cannot be compared with a row of ${right}.`);
}

export function notInDefinition(what: string, clause: 'CHECK' | 'GENERATED' | 'DEFAULT', span: Span): CompileError {
  if (clause === 'CHECK') return fault('42Y39', span, `A CHECK constraint cannot use ${what}.`);
  if (clause === 'GENERATED') return fault('42XA2', span, `A generated column cannot use ${what}.`);
  return fault('42894', span, `A column default cannot use ${what}.`);
}

export function misplacedNextValue(place: Clause | 'CASE' | 'an aggregate', span: Span): CompileError {
  return fault('42XAH', span, `NEXT VALUE FOR is not allowed in ${place}.`);
}

export function misplacedDefault(span: Span): CompileError {
  return fault('42Y85', span, 'DEFAULT is only allowed as a whole value in the VALUES of an INSERT, or after SET.');
}

export function misplacedInterval(span: Span): CompileError {
  return fault('0A000', span, 'An INTERVAL can only be added to or subtracted from a date, time or timestamp.');
}

export function badInterval(text: string, span: Span): CompileError {
  return fault('22007', span, `'${text}' is not an interval. Write INTERVAL '3' DAY or INTERVAL '1 year 2 months'.`);
}

export function intervalMismatch(unit: string, type: SqlType, span: Span): CompileError {
  return fault('42Y95', span, `An interval of ${unit} cannot be added to ${typeName(type)}.`);
}

export function differenceOfTimes(span: Span): CompileError {
  return fault(
    '42Y95',
    span,
    'Only two DATEs can be subtracted. For the seconds between two times, write EXTRACT(EPOCH FROM a - b).',
  );
}

export function notSubscriptable(type: SqlType, span: Span): CompileError {
  return fault('42X25', span, `A subscript needs an ARRAY or JSON, not ${typeName(type)}.`);
}
