import { constant } from '../../../codegen/ir/build.js';
import type { FieldValue, Referrer, TableChange, TriggerInfo, Write, WriteEvent } from '../../../codegen/ir/write.js';
import type { Span } from '../../../grammar/index.js';
import { foreignKeysTo, type ResolvedForeignKey, type Table, type Trigger } from '../../catalog/index.js';
import type { BindContext } from '../context.js';
import { defaultOf } from './assignments.js';
import { bindRules } from './rules.js';
import { reopen } from './stored.js';
import { asStored } from './target.js';
import { bindTrigger } from './triggers.js';

type Request = Readonly<{ table: Table; event: WriteEvent; assigned: readonly number[] }>;

/**
 * Numbers the changes and triggers that a statement can lead to. Each is bound once, and only in `finish`, so neither a
 * cycle nor a long chain of them makes the binder recurse.
 */
export class Changes {
  readonly #context: BindContext;
  readonly #span: Span;
  readonly #requests: Request[] = [];
  readonly #numbers = new Map<string, number>();
  readonly #triggers = new Map<Trigger, number>();
  readonly #boundTriggers: TriggerInfo[] = [];

  constructor(context: BindContext, span: Span) {
    this.#context = context;
    this.#span = span;
  }

  insert(table: Table): number {
    return this.#number({ table, event: 'INSERT', assigned: [] });
  }

  update(table: Table, fields: readonly number[]): number {
    return this.#number({ table, event: 'UPDATE', assigned: fields.toSorted((a, b) => a - b) });
  }

  delete(table: Table): number {
    return this.#number({ table, event: 'DELETE', assigned: [] });
  }

  finish(): Pick<Write, 'changes' | 'triggers'> {
    const changes: TableChange[] = [];
    for (const request of this.#requests) changes.push(this.#bind(request));
    return { changes, triggers: this.#boundTriggers };
  }

  #number(request: Request): number {
    const key = `${request.table.id} ${request.event} ${request.assigned.join()}`;
    let number = this.#numbers.get(key);
    if (number === undefined) this.#numbers.set(key, (number = this.#requests.push(request) - 1));
    return number;
  }

  #bind({ table, event, assigned }: Request): TableChange {
    const rules =
      event === 'DELETE'
        ? { table, fields: [], row: [], generated: [], checks: [], keys: [], parents: [] }
        : bindRules(table, event === 'INSERT' ? 'all' : assigned, this.#context, this.#span);
    const touches = (fields: readonly number[]): boolean =>
      event === 'DELETE' || fields.some((field) => (rules.fields as readonly number[]).includes(field));
    const foreignKeys = event === 'INSERT' ? [] : foreignKeysTo(this.#context.catalog, table);
    const triggers = table.triggers.filter(
      ({ syntax, fields }) => syntax.event === event && (fields.length === 0 || touches(fields)),
    );
    const timed = (timing: 'BEFORE' | 'AFTER'): number[] =>
      triggers.filter(({ syntax }) => syntax.timing === timing).map((trigger) => this.#trigger(trigger, table));
    return {
      ...rules,
      event,
      referrers: foreignKeys.filter(({ targets }) => touches(targets)).map((key) => this.#referrer(key, event)),
      before: timed('BEFORE'),
      after: timed('AFTER'),
    };
  }

  #referrer(foreignKey: ResolvedForeignKey, event: WriteEvent): Referrer {
    const action = event === 'DELETE' ? foreignKey.onDelete : foreignKey.onUpdate;
    const child = asStored(foreignKey.child.table);
    const { fields } = foreignKey.child;
    if (action === 'NO ACTION' || action === 'RESTRICT') return { foreignKey, action };
    // A read-only child cannot follow its parent, so it holds it back.
    if (child.layout === 'columns') return { foreignKey, action: 'NO ACTION' };
    if (action === 'CASCADE') {
      return { foreignKey, action, change: event === 'DELETE' ? this.delete(child) : this.update(child, fields) };
    }
    const values = fields.flatMap((field): FieldValue | [] => {
      const column = child.columns[field];
      if (action === 'SET DEFAULT') return { field, value: defaultOf(child, field, this.#context, this.#span) };
      return column.nullable ? { field, value: constant(null, column.type) } : [];
    });
    const assigned = values.map(({ field }) => field);
    return { foreignKey, action: 'SET', change: this.update(child, assigned), values };
  }

  #trigger(trigger: Trigger, table: Table): number {
    let number = this.#triggers.get(trigger);
    if (number !== undefined) return number;
    const { syntax, context } = reopen(trigger, this.#context, this.#span);
    number = this.#boundTriggers.push(bindTrigger(syntax, trigger, table, context, this)) - 1;
    this.#triggers.set(trigger, number);
    return number;
  }
}
