import { type CompileError, fault, type Span } from '../../../grammar/index.js';
import { displayName, quoteName } from '../names.js';
import type { ObjectName } from '../objects.js';

export function badExternalName(span: Span): CompileError {
  return fault('42X01', span, "An EXTERNAL NAME is a module's path, # and the name of an export: './text.js#slug'.");
}

export function nameRepeated(name: string, span: Span): CompileError {
  return fault('42734', span, `The routine already has a parameter or column named ${quoteName(name)}.`);
}

export function outputNamedResultSets(span: Span): CompileError {
  return fault('42734', span, 'A procedure returns its result sets as resultSets, so no output may have that name.');
}

export function xmlInRoutine(sqlState: '42962' | '42ZB3', span: Span): CompileError {
  return fault(sqlState, span, 'A routine cannot use the XML type here. Pass the text of XMLSERIALIZE instead.');
}

export function functionModifiesData(span: Span): CompileError {
  return fault('42X01', span, 'Only a procedure can be declared MODIFIES SQL DATA.');
}

export function varargsWithResultSets(span: Span): CompileError {
  return fault('42ZCB', span, 'In the Derby dialect, a procedure with varargs cannot return result sets.');
}

export function functionAndAggregate(name: ObjectName, span: Span): CompileError {
  return fault('X0Y87', span, `${displayName(name)} cannot be both an aggregate and a function of one argument.`);
}

export function builtinAggregateName(name: string, span: Span): CompileError {
  return fault('42ZC3', span, `${quoteName(name)} is built in, so an aggregate cannot have that name.`);
}

export function hidesBuiltin(name: ObjectName, user: string, span: Span): CompileError {
  const message = `${displayName(name)} would take the place of the built-in function that ${user} calls.`;
  return fault('X0Y25', span, message);
}
