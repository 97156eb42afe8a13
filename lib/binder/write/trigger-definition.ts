import type { CreateTrigger, Transition } from '../../../grammar/index.js';
import { qualify, resolveField, type Table, TEMPORARY_SCHEMA } from '../../catalog/index.js';
import type { BindContext } from '../context.js';
import { findNodes } from '../syntax-search.js';
import { Changes } from './changes.js';
import * as errors from './errors.js';
import { bindTrigger } from './triggers.js';

/** Validates CREATE TRIGGER, and gives the columns of its UPDATE OF. What it uses lands in `context.dependencies`. */
export function bindTriggerDefinition(syntax: CreateTrigger, table: Table, context: BindContext): number[] {
  const fields: number[] = [];
  for (const name of syntax.columns) {
    const field = resolveField(table, name);
    if (fields.includes(field)) throw errors.columnRepeated(table.columns[field], 'UPDATE OF', name.span);
    fields.push(field);
  }
  syntax.referencing.forEach((transition, i) => {
    const owner = ownerWithout(transition, syntax);
    if (owner) throw errors.badTransition(transition, owner);
    if (syntax.referencing.findIndex(({ age }) => age === transition.age) < i)
      throw errors.transitionRepeated(transition);
  });
  const parameter = findNodes(syntax, 'Parameter').at(0);
  if (parameter) throw errors.triggerHasParameters(parameter.span);
  bindTrigger(syntax, qualify(syntax.name, context.schema), table, context, new Changes(context, syntax.span));
  const temporary = context.dependencies.list().find(({ schema }) => schema === TEMPORARY_SCHEMA);
  if (temporary) throw errors.triggerUsesTemporaryTable(temporary, syntax.action.span);
  return fields;
}

/** Describes the trigger, if it is of a kind that lacks this transition row or table. */
function ownerWithout({ age, of }: Transition, { event, forEach, timing }: CreateTrigger): string | undefined {
  if (event === (age === 'OLD' ? 'INSERT' : 'DELETE')) return `A trigger on ${event}`;
  if ((of === 'ROW') !== (forEach === 'ROW')) return `A trigger FOR EACH ${forEach}`;
  return of === 'TABLE' && timing === 'BEFORE' ? 'A BEFORE trigger' : undefined;
}
