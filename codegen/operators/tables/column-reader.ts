import type { Expression, Identifier } from 'estree';
import { js, literal, member, type Block, type Operand } from '../../builder/index.js';
import type { ScanColumn } from '../../ir/plan.js';
import type { TableInfo } from '../../ir/table.js';
import { storedColumns } from '../../values/index.js';
import { Hoisted } from './hoisted.js';
import { nestedField } from './nested-field.js';
import type { Dictionary, TableReader } from './table-cell.js';

/** Reads a table in the column layout, whose values were checked when it was filled. */
export class ColumnReader implements TableReader {
  readonly table: TableInfo;
  readonly source: Identifier;
  readonly #execution: Block;
  readonly #parts = new Hoisted();

  constructor(table: TableInfo, execution: Block) {
    this.table = table;
    this.source = execution.name(table.label);
    this.#execution = execution;
  }

  open(): Expression {
    const { frame, module } = this.#execution;
    const reference = module.table(this.table);
    const columns = module.memo(reference, () =>
      module.constant(`${this.table.label} columns`, storedColumns(module, this.table.columns)),
    );
    return js`${module.imported('openColumns')}(${frame.sources}, ${reference}, ${columns})`;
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

  read(block: Block, position: Expression, column: ScanColumn): Operand {
    const { field } = column;
    const { type, nullable } = this.table.columns[field];
    let value = js`${this.#part(block, field, 'values')}[${position}]`;
    if (type.kind === 'BOOLEAN') value = js`${value} === 1`;
    if ('length' in type) value = js`${this.#part(block, field, 'dictionary')}[${value}]`;
    return nestedField(
      this.table,
      column,
      nullable ? js`${this.#part(block, field, 'nulls')}[${position}] === 1 ? null : ${value}` : value,
    );
  }

  /** NULL's code is the dictionary's length. */
  dictionary({ field }: ScanColumn, position: (block: Block) => Expression): Dictionary | undefined {
    const { type, nullable } = this.table.columns[field];
    if (!('length' in type)) return undefined;
    const size = js`${this.source}.columns[${field}].dictionary.length`;
    const code = (at: Block): Expression => {
      const stored = js`${this.#part(at, field, 'values')}[${position(at)}]`;
      return nullable ? js`${this.#part(at, field, 'nulls')}[${position(at)}] === 1 ? ${size} : ${stored}` : stored;
    };
    return { size, code };
  }

  #part(block: Block, field: number, name: 'values' | 'dictionary' | 'nulls'): Identifier {
    const hint = `${this.table.columns[field].key} ${name}`;
    return this.#parts.get(block, `${field} ${name}`, hint, member(js`${this.source}.columns[${field}]`, name));
  }
}
