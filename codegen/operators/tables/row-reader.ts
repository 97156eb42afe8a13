import type { Expression, Identifier } from 'estree';
import type { Field } from '../../../runtime/values/types.js';
import { js, literal, member, negate, type Block, type Operand } from '../../builder/index.js';
import type { ScanColumn } from '../../ir/plan.js';
import type { TableInfo } from '../../ir/table.js';
import { converterFor, guardInput } from '../../values/index.js';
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
  readonly #parts = new Map<string, Identifier>();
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

  isStored(): Expression {
    const { residence, label } = this.table;
    return residence === 'either'
      ? this.#part('stored', `${label} stored`, js`${this.source}.data !== null`)
      : literal(residence === 'stored');
  }

  advance(): Expression | undefined {
    this.#scans++;
    return this.table.residence === 'stored' || this.#isPinned ? undefined : js`${this.source}.advance()`;
  }

  skipGap(row: Block, position: Expression): void {
    const { residence, label } = this.table;
    if (residence === 'array') return;
    const isGap = js`${this.#part('live', `${label} live`, js`${this.source}.data?.live`)}[${position}] === 0`;
    row.emit`if (${residence === 'stored' ? isGap : js`${this.isStored()} && ${isGap}`}) continue;`;
  }

  read(block: Block, position: Expression, column: ScanColumn): Operand {
    const { residence } = this.table;
    if (residence === 'stored') return this.#readStored(position, column);
    const fields = fieldsTo(this.table, column);
    const row = this.#rowObject(block, position);
    const nullable = fields.some((field) => field.nullable);
    if (residence === 'array') return { code: this.#readProperty(block, position, row, fields), nullable };
    const value = block.variable(fields[fields.length - 1].key);
    const fromObject = block.child();
    const guarded = this.#readProperty(fromObject, position, row, fields);
    block.emit`if (${this.isStored()}) ${value} = ${this.#readStored(position, column).code}; else { ${fromObject}; ${value} = ${guarded}; }`;
    return { code: value, nullable };
  }

  withRaw(row: Block, position: Expression, column: ScanColumn, test: (block: Block, raw: Expression) => void): void {
    if (this.table.residence === 'stored' || column.path?.length) return;
    const object = this.#rowObject(row, position);
    const fromObject = row.child();
    test(fromObject, fromObject.declare('raw', member(object, this.table.columns[column.field].key)));
    row.emit`if (${negate(this.isStored())}) { ${fromObject} }`;
  }

  /** A variable that is set once, when the plan starts. */
  #part(key: string, hint: string, value: Expression): Identifier {
    let part = this.#parts.get(key);
    if (!part) this.#parts.set(key, (part = this.#execution.declare(hint, value)));
    return part;
  }

  #readStored(position: Expression, column: ScanColumn): Operand {
    const { field } = column;
    const values = this.#part(
      `column ${field}`,
      `${this.table.columns[field].key} column`,
      js`${this.source}.data?.columns[${field}]`,
    );
    return nestedField(this.table, column, js`${values}[${position}]`);
  }

  #rowObject(block: Block, position: Expression): Expression {
    return block.memo(position, () => {
      const element = js`${this.#part('rows', `${this.table.label} rows`, js`${this.source}.rows`)}[${position}]`;
      const isEither = this.table.residence === 'either';
      const row = block.declare('row', isEither ? js`${this.isStored()} ? null : ${element}` : element);
      const isBad = js`typeof ${row} !== "object" || ${row} === null`;
      block.emit`if (${isEither ? js`!${this.isStored()} && ${isBad}` : isBad}) ${block.runtime('badRow')}(${this.source}, ${position});`;
      return row;
    });
  }

  /** Reads a property, or a property nested in it. Anything unexpected converts the whole column, to say what is wrong. */
  #readProperty(block: Block, position: Expression, row: Expression, fields: readonly Field[]): Expression {
    const [column, ...nested] = fields;
    const whole = block.declare('raw', member(row, column.key));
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
