import type { Expression, Identifier } from 'estree';
import { js, literal, member, type Block, type Operand } from '../../builder/index.js';
import type { ScanColumn } from '../../ir/plan.js';
import type { TableInfo } from '../../ir/table.js';
import { nestedField } from './nested-field.js';
import type { Dictionary, TableReader } from './table-cell.js';

/** Reads a table in the column layout, whose values were checked when it was filled. */
export class ColumnReader implements TableReader {
  readonly table: TableInfo;
  readonly source: Identifier;
  readonly #execution: Block;
  readonly #parts = new Map<string, Identifier>();

  constructor(table: TableInfo, execution: Block) {
    this.table = table;
    this.source = execution.name(table.label);
    this.#execution = execution;
  }

  open(): Expression {
    const { frame, module } = this.#execution;
    return js`${module.runtime('openColumns')}(${frame.sources}, ${module.table(this.table)})`;
  }

  pin(): void {
    // Every row is always at hand.
  }

  isStored(): Expression {
    return literal(false);
  }

  advance(): undefined {
    return undefined;
  }

  skipGap(): void {
    // The table is read-only, so it has none.
  }

  read(_block: Block, position: Expression, column: ScanColumn): Operand {
    const { field } = column;
    const { type, nullable } = this.table.columns[field];
    let value = js`${this.#part(field, 'values')}[${position}]`;
    if (type.kind === 'BOOLEAN') value = js`${value} === 1`;
    if ('length' in type) value = js`${this.#part(field, 'dictionary')}[${value}]`;
    return nestedField(
      this.table,
      column,
      nullable ? js`${this.#part(field, 'nulls')}[${position}] === 1 ? null : ${value}` : value,
    );
  }

  /** NULL's code is the dictionary's length. */
  dictionary({ field }: ScanColumn, position: (block: Block) => Expression): Dictionary | undefined {
    const { type, nullable } = this.table.columns[field];
    if (!('length' in type)) return undefined;
    const entries = this.#part(field, 'dictionary');
    const code = (block: Block): Expression => {
      const stored = js`${this.#part(field, 'values')}[${position(block)}]`;
      return nullable
        ? js`${this.#part(field, 'nulls')}[${position(block)}] === 1 ? ${entries}.length : ${stored}`
        : stored;
    };
    return { entries, code };
  }

  #part(field: number, name: 'values' | 'dictionary' | 'nulls'): Identifier {
    const key = `${field} ${name}`;
    let part = this.#parts.get(key);
    if (!part) {
      part = this.#execution.declare(
        `${this.table.columns[field].key} ${name}`,
        member(js`${this.source}.columns[${field}]`, name),
      );
      this.#parts.set(key, part);
    }
    return part;
  }
}
