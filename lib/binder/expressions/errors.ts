import { CompileError, type Parameter, type Span } from '../../../grammar/index.js';
import { typeName } from '../../../runtime/values/type-facts.js';
import type { SqlType } from '../../../runtime/values/types.js';
import type { Clause } from '../scope.js';

function fault(sqlState: string, message: string, span: Span): CompileError {
  return new CompileError({ sqlState, message, span });
}

/** `sqlState` is what Derby raises for the same text. */
export function notInDerby(feature: string, sqlState: string, span: Span): CompileError {
  return fault(sqlState, `${feature} is not part of the Derby dialect.`, span);
}

export function numberOutOfRange(text: string, span: Span): CompileError {
  return fault('22003', `The number ${text} is beyond the range of its type.`, span);
}

export function untypedNull(span: Span): CompileError {
  return fault('42X07', 'An untyped NULL is not part of the Derby dialect. Write CAST(NULL AS type).', span);
}

export function untypedParameter(span: Span): CompileError {
  return fault('42X34', 'Nothing here gives the parameter a type. Write CAST(? AS type).', span);
}

export function onlyParameters(operator: string, span: Span): CompileError {
  return fault('42X35', `The operands of ${operator} are all parameters. Give one a type with CAST.`, span);
}

export function parameterOperand(operator: string, span: Span): CompileError {
  return fault('42X36', `${operator} cannot give its parameter a type. Write CAST(? AS type).`, span);
}

export function parameterTypesDiffer({ name, span }: Parameter, a: SqlType, b: SqlType): CompileError {
  const subject = name === undefined ? 'The parameter' : `The parameter :${name}`;
  return fault('42818', `${subject} is used both as ${typeName(a)} and as ${typeName(b)}.`, span);
}

export function signOfNonNumber(operator: string, type: SqlType, span: Span): CompileError {
  return fault('42X37', `The sign ${operator} needs a number, not ${typeName(type)}.`, span);
}

export function badOperands(operator: string, left: SqlType, right: SqlType, span: Span): CompileError {
  return fault('42Y95', `${operator} does not apply to ${typeName(left)} and ${typeName(right)}.`, span);
}

export function incompatibleArguments(operator: string, span: Span): CompileError {
  return fault('42884', `${operator} does not take arguments of these types.`, span);
}

/** Derby has a code for each place that needs a condition. */
export function notBoolean(sqlState: string, type: SqlType, span: Span): CompileError {
  return fault(sqlState, `A condition must be BOOLEAN, but this is ${typeName(type)}.`, span);
}

export function parameterAsCondition(span: Span): CompileError {
  return notInDerby('A parameter as a condition', '42X19', span);
}

export function untypedCase(span: Span): CompileError {
  return fault('42X87', 'At least one result of a CASE must have a type. Use CAST.', span);
}

export function untypedArguments(name: string, span: Span): CompileError {
  return fault('42610', `At least one argument of ${name} must have a type. Use CAST.`, span);
}

export function caseResultsDiffer(a: SqlType, b: SqlType, span: Span): CompileError {
  return fault('42X89', `One CASE cannot give both ${typeName(a)} and ${typeName(b)}.`, span);
}

export function typesDiffer(name: string, a: SqlType, b: SqlType, span: Span): CompileError {
  return fault('42815', `${name} cannot mix ${typeName(a)} and ${typeName(b)}.`, span);
}

export function subqueryWidth(expected: number, found: number, span: Span): CompileError {
  return fault(
    '42X39',
    `The subquery must have ${expected} column${expected === 1 ? '' : 's'}, but has ${found}.`,
    span,
  );
}

export function rowWidthsDiffer(left: number, right: number, span: Span): CompileError {
  return fault('42818', `A row of ${left} values cannot be compared with a row of ${right}.`, span);
}

export function notInDefinition(what: string, clause: 'CHECK' | 'GENERATED' | 'DEFAULT', span: Span): CompileError {
  if (clause === 'CHECK') return fault('42Y39', `A CHECK constraint cannot use ${what}.`, span);
  if (clause === 'GENERATED') return fault('42XA2', `A generated column cannot use ${what}.`, span);
  return fault('42894', `A column default cannot use ${what}.`, span);
}

export function misplacedNextValue(place: Clause | 'CASE' | 'an aggregate', span: Span): CompileError {
  return fault('42XAH', `NEXT VALUE FOR is not allowed in ${place}.`, span);
}

export function misplacedDefault(span: Span): CompileError {
  return fault('42Y85', 'DEFAULT is only allowed as a whole value in the VALUES of an INSERT, or after SET.', span);
}

export function misplacedInterval(span: Span): CompileError {
  return fault('0A000', 'An INTERVAL can only be added to or subtracted from a date, time or timestamp.', span);
}

export function badInterval(text: string, span: Span): CompileError {
  return fault('22007', `'${text}' is not an interval. Write INTERVAL '3' DAY or INTERVAL '1 year 2 months'.`, span);
}

export function intervalMismatch(unit: string, type: SqlType, span: Span): CompileError {
  return fault('42Y95', `An interval of ${unit} cannot be added to ${typeName(type)}.`, span);
}

export function differenceOfTimes(span: Span): CompileError {
  return fault(
    '42Y95',
    'Only two DATEs can be subtracted. For the seconds between two times, write EXTRACT(EPOCH FROM a - b).',
    span,
  );
}

export function notSubscriptable(type: SqlType, span: Span): CompileError {
  return fault('42X25', `A subscript needs an ARRAY or JSON, not ${typeName(type)}.`, span);
}
