import type { Expression, Identifier } from 'estree';
import type { Field } from '../../../runtime/values/types.js';
import { js, literal, member, type Block, type Operand } from '../../builder/index.js';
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
    const mayStream = !this.#isPinned && this.#scans === 1;
    return js`${module.imported('openRows')}(${frame.sources}, ${module.table(this.table)}, ${mayStream ? [frame.out] : []})`;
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
    if (residence === 'stored') return nestedField(this.table, column, this.#storedCell(block, position, column.field));
    const fields = fieldsTo(this.table, column);
    const nullable = fields.some((field) => field.nullable);
    const raw = this.#cell(block, position, column.field);
    if (residence === 'array') return { code: this.#guard(block, position, raw, fields), nullable };
    const stored = nestedField(this.table, column, raw).code;
    const fromObject = block.child();
    const guarded = this.#guard(fromObject, position, raw, fields);
    if (fromObject.statements.length === 0)
      return { code: js`${this.isStored(block)} ? ${stored} : ${guarded}`, nullable };
    const value = block.variable(fields[fields.length - 1].key, stored);
    block.emit`if (!${this.isStored(block)}) { ${fromObject}; ${value} = ${guarded}; }`;
    return { code: value, nullable };
  }

  raw(block: Block, position: Expression, { field, path = [] }: ScanColumn): Expression | undefined {
    return this.table.residence === 'stored' || path.length > 0 ? undefined : this.#cell(block, position, field);
  }

  #storedCell(block: Block, position: Expression, field: number): Expression {
    const hint = `${this.table.columns[field].key} column`;
    return js`${this.#parts.get(block, `column ${field}`, hint, js`${this.source}.data?.columns[${field}]`)}[${position}]`;
  }

  /** A row's property as the caller left it, or its value in a Database. */
  #cell(block: Block, position: Expression, field: number): Identifier {
    const row = block.memo(position, () => ({ object: this.#rowObject(block, position), cellKeys: [] as symbol[] }));
    return block.memo((row.cellKeys[field] ??= Symbol()), () => {
      const property = member(row.object, this.table.columns[field].key);
      if (this.table.residence === 'array') return block.declare('raw', property);
      return block.declare(
        'raw',
        js`${this.isStored(block)} ? ${this.#storedCell(block, position, field)} : ${property}`,
      );
    });
  }

  #rowObject(block: Block, position: Expression): Identifier {
    const element = js`${this.#parts.get(block, 'rows', `${this.table.label} rows`, js`${this.source}.rows`)}[${position}]`;
    const isEither = this.table.residence === 'either';
    const row = block.declare('row', isEither ? js`${this.isStored(block)} ? null : ${element}` : element);
    const isBad = js`typeof ${row} !== "object" || ${row} === null`;
    const fail = js`${block.module.imported('badRow')}(${this.source}, ${position})`;
    block.emit`if (${isEither ? js`!${this.isStored(block)} && ${isBad}` : isBad}) ${fail};`;
    return row;
  }

  /** Checks a property, or one nested in it. Anything unexpected converts the whole column, to say what is wrong. */
  #guard(block: Block, position: Expression, whole: Identifier, fields: readonly Field[]): Expression {
    const [column, ...nested] = fields;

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
