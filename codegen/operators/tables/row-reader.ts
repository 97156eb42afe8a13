import type { Expression, Identifier } from 'estree';
import type { Field } from '../../../runtime/values/types.js';
import { js, literal, member, optional, type Block, type Operand } from '../../builder/index.js';
import type { ScanColumn } from '../../ir/plan.js';
import type { TableInfo } from '../../ir/table.js';
import { converterFor, guardInput } from '../../values/index.js';
import { Hoisted } from './hoisted.js';
import { fieldsTo, nestedField } from './nested-field.js';
import type { TableReader } from './table-cell.js';

/**
 * Reads the caller's row objects, guarding each value, or a Database's column arrays, which need no guards. A module
 * has both, under a test that V8 drops once it has seen which way it goes.
 */
export class RowReader implements TableReader {
  readonly table: TableInfo;
  readonly source: Identifier;
  readonly #execution: Block;
  readonly #parts = new Hoisted();
  #scans = 0;
  #isPinned = false;

  constructor(table: TableInfo, execution: Block) {
    this.table = table;
    this.source = execution.name(table.label);
    this.#execution = execution;
  }

  open(): Expression {
    const { frame, module } = this.#execution;
    const reference = module.table(this.table);
    if (this.#isPinned || this.#scans !== 1) return js`${module.runtime('openRows')}(${frame.sources}, ${reference})`;
    return js`${module.runtime('openStream')}(${frame.sources}, ${reference}, ${frame.out})`;
  }

  pin(): void {
    this.#isPinned = true;
  }

  isStored(block: Block): Expression {
    const { residence, label } = this.table;
    if (residence !== 'either') return literal(residence === 'stored');
    return this.#parts.get(block, 'stored', `${label} stored`, js`${this.source}.data !== null`);
  }

  advance(): Expression | undefined {
    this.#scans++;
    return this.table.residence === 'stored' || this.#isPinned ? undefined : js`${this.source}.advance()`;
  }

  skipGap(row: Block, position: Expression): void {
    const { residence, label } = this.table;
    if (residence === 'array') return;
    const isGap = js`${this.#parts.get(row, 'live', `${label} live`, js`${this.source}.data?.live`)}[${position}] === 0`;
    row.emit`if (${residence === 'stored' ? isGap : js`${this.isStored(row)} && ${isGap}`}) continue;`;
  }

  read(block: Block, position: Expression, column: ScanColumn): Operand {
    const { residence } = this.table;
    if (residence === 'stored') return this.#readStored(block, position, column);
    const fields = fieldsTo(this.table, column);
    const nullable = fields.some((field) => field.nullable);
    const guarded = this.#readProperty(block, position, fields);
    if (residence === 'array') return { code: guarded, nullable };
    return { code: js`${this.isStored(block)} ? ${this.#readStored(block, position, column).code} : ${guarded}`, nullable };
  }

  raw(block: Block, position: Expression, { field, path = [] }: ScanColumn): Expression | undefined {
    return this.table.residence === 'stored' || path.length > 0 ? undefined : this.#property(block, position, this.table.columns[field]);
  }

  #readStored(block: Block, position: Expression, column: ScanColumn): Operand {
    const { field } = column;
    const hint = `${this.table.columns[field].key} column`;
    const values = this.#parts.get(block, `column ${field}`, hint, js`${this.source}.data?.columns[${field}]`);
    return nestedField(this.table, column, js`${values}[${position}]`);
  }

  /** The row's property as the caller left it. Undefined in a Database's table. */
  #property(block: Block, position: Expression, { key }: Field): Identifier {
    const { object, properties } = block.memo(position, () => ({ object: this.#rowObject(block, position), properties: new Map<string, symbol>() }));
    const memoKey = properties.get(key) ?? Symbol(key);
    properties.set(key, memoKey);
    const value = member(object, key);
    return block.memo(memoKey, () => block.declare('raw', this.table.residence === 'either' ? optional(value) : value));
  }

  #rowObject(block: Block, position: Expression): Identifier {
    const element = js`${this.#parts.get(block, 'rows', `${this.table.label} rows`, js`${this.source}.rows`)}[${position}]`;
    const isEither = this.table.residence === 'either';
    const row = block.declare('row', isEither ? js`${this.isStored(block)} ? null : ${element}` : element);
    const isBad = js`typeof ${row} !== "object" || ${row} === null`;
    const fail = js`${block.runtime('badRow')}(${this.source}, ${position})`;
    block.emit`if (${isEither ? js`!${this.isStored(block)} && ${isBad}` : isBad}) ${fail};`;
    return row;
  }

  /** Reads a property, or a property nested in it. Anything unexpected converts the whole column, to say what is wrong. */
  #readProperty(block: Block, position: Expression, fields: readonly Field[]): Expression {
    const [column, ...nested] = fields;
    const whole = this.#property(block, position, column);
    const convert = converterFor(block.module, column.type);
    let slow = js`${block.runtime('convertCell')}(${this.source}, ${position}, ${literal(column.key)}, ${convert}, ${literal(column.nullable)}, ${whole})`;
    let raw = whole;
    nested.forEach((field, depth) => {
      const holder = fields[depth].type;
      slow = js`${slow}?.[${holder.kind === 'ROW' ? holder.fields.indexOf(field) : -1}] ?? null`;
      raw = block.declare(
        'raw',
        js`typeof ${raw} === "object" && ${raw} !== null ? ${member(raw, field.key)} : undefined`,
      );
    });
    const { type, nullable } = fields[fields.length - 1];
    return guardInput(block, raw, type, nullable && nested.length === 0, slow);
  }
}
