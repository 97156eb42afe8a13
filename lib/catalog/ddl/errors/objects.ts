// Faults in creating, finding and dropping the objects of a schema.
import { type CompileError, fault, type Span } from '../../../../grammar/index.js';
import { displayName, quoteName } from '../../names.js';
import type { ObjectName } from '../../objects.js';

export function nameInUse(kind: string, name: ObjectName, span: Span): CompileError {
  return fault('X0Y32', span, `The name ${displayName(name)} is already taken by ${kind}.`);
}

/** Derby reports a new schema, synonym or sequence under another code than the rest. */
export function alreadyExists(kind: string, name: string, span: Span): CompileError {
  return fault('X0Y68', span, `There is already ${kind} named ${name}.`);
}

export function nothingToChange(action: string, name: ObjectName, hint: string, span: Span): CompileError {
  return fault('42Y55', span, `${action} cannot be done: nothing of that kind is named ${displayName(name)}.${hint}`);
}

export function notAllowedOnView(action: string, name: ObjectName, span: Span): CompileError {
  return fault('42Y62', span, `${action} needs a table, but ${displayName(name)} is a view.`);
}

export function viewNotFound(name: ObjectName, span: Span): CompileError {
  return fault('X0X05', span, `No view is named ${displayName(name)}.`);
}

export function notAView(name: ObjectName, span: Span): CompileError {
  return fault('X0Y16', span, `${displayName(name)} is not a view, so DROP VIEW cannot drop it.`);
}

export function indexNotFound(name: ObjectName, span: Span): CompileError {
  return fault('42X65', span, `No index is named ${displayName(name)}.`);
}

export function triggerNotFound(name: ObjectName, span: Span): CompileError {
  return fault('42X94', span, `No trigger is named ${displayName(name)}.`);
}

export function reservedSchemaName(name: string, span: Span): CompileError {
  return fault('42939', span, `A schema cannot be named ${quoteName(name)}: names that start with SYS are reserved.`);
}

export function inSystemSchema(action: string, schema: string, span: Span): CompileError {
  return fault('42X62', span, `${action} cannot be used in ${quoteName(schema)}, which is reserved for the system.`);
}

export function systemSchemaDropped(name: string, span: Span): CompileError {
  return fault('42Y67', span, `The system schema ${quoteName(name)} cannot be dropped.`);
}

export function schemaNotEmpty(name: string, span: Span): CompileError {
  return fault('X0Y54', span, `Drop what the schema ${quoteName(name)} holds before dropping it.`);
}

export function neededByView(action: string, view: ObjectName, span: Span): CompileError {
  return fault('X0Y23', span, `${action} would break the view ${displayName(view)}.`);
}

export function neededBy(action: string, kind: string, name: string, span: Span): CompileError {
  return fault('X0Y25', span, `${action} would break the ${kind} ${name}.`);
}

export function tableBeingRead(action: string, name: ObjectName, span: Span): CompileError {
  return fault('X0X95', span, `${action} must wait until the cursor on ${displayName(name)} is closed.`);
}

export function synonymCycle(name: ObjectName, span: Span): CompileError {
  return fault('42916', span, `The synonym ${displayName(name)} would lead back to itself.`);
}

export function usesSessionSchema(what: string, span: Span): CompileError {
  return fault('XCL51', span, `${what} cannot refer to the SESSION schema, whose tables are temporary.`);
}

export function temporaryOutsideSession(span: Span): CompileError {
  return fault('428EK', span, 'A temporary table can only be declared in the SESSION schema.');
}

export function notForTemporaryTables(what: string, span: Span): CompileError {
  return fault('42995', span, `${what} cannot be used with a temporary table.`);
}

export function indexInOtherSchema(index: ObjectName, table: ObjectName, span: Span): CompileError {
  return fault('X0Y26', span, `The index ${displayName(index)} must be in the schema of ${displayName(table)}.`);
}

export function renamedAcrossSchemas(span: Span): CompileError {
  return fault('42X01', span, 'Renaming cannot move a table to another schema.');
}

export function parameterInDefinition(what: 'view' | 'table', span: Span): CompileError {
  return fault(what === 'view' ? '42X98' : '42X99', span, `The query that defines a ${what} cannot have parameters.`);
}

export function columnNamesNeeded(what: 'view' | 'table', span: Span): CompileError {
  const message = `Name each column of the ${what}, with AS or in a list after the ${what}'s name.`;
  return fault(what === 'view' ? '42908' : '42909', span, message);
}

export function wrongColumnCount(what: 'view' | 'table', named: number, given: number, span: Span): CompileError {
  const message = `The ${what} names ${named} columns, but its query has ${given}.`;
  return fault(what === 'view' ? '42X56' : '42X70', span, message);
}

export function unknownTableOption(key: string, value: string, span: Span): CompileError {
  const message = `A table has no option ${key} = '${value}'. Its only option is layout, which is 'rows' or 'columns'.`;
  return fault('42X64', span, message);
}

export function sequenceType(span: Span): CompileError {
  return fault('42X01', span, 'The type of a sequence must be SMALLINT, INTEGER or BIGINT.');
}

export function sequenceStandsStill(span: Span): CompileError {
  return fault('42XAC', span, 'The increment of a sequence cannot be 0.');
}

export function sequenceBoundOutOfRange(bound: bigint, type: string, span: Span): CompileError {
  return fault('42XAE', span, `The bound ${bound} does not fit the sequence's type, ${type}.`);
}

export function sequenceBoundsCrossed(min: bigint, max: bigint, span: Span): CompileError {
  return fault('42XAF', span, `MINVALUE ${min} must be less than MAXVALUE ${max}.`);
}

export function sequenceStartOutOfRange(start: bigint, min: bigint, max: bigint, span: Span): CompileError {
  return fault('42XAG', span, `A sequence from ${min} to ${max} cannot start with ${start}.`);
}
