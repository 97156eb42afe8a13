import type { Expression, Identifier } from 'estree';
import {
  arrayOf,
  Block,
  commented,
  type HelperOptions,
  js,
  literal,
  type ModuleBuilder,
  statements,
} from '../builder/index.js';
import { nodeCanFail } from '../expressions/can-fail.js';
import { generateHeld } from '../expressions/index.js';
import type { Column } from '../ir/expression.js';
import type { FieldValue, TableChange } from '../ir/write.js';
import { bindLate } from '../operators/pipelines/loops.js';

/** Binds a table's columns to the elements of an array. */
export function bindRow(block: Block, columns: readonly Column[], row: Expression): void {
  columns.forEach((column, field) => bindLate(block, column, js`${row}[${field}]`, column.nullable));
}

/** Binds a table's columns to the cells at one position of its column arrays. */
export function bindCells(block: Block, columns: readonly Column[], cells: Expression, position: Expression): void {
  columns.forEach((column, field) => bindLate(block, column, js`${cells}[${field}][${position}]`, column.nullable));
}

/**
 * An array with a value for each of the change's fields. Those without one are generated later, and hold null until
 * then. Given the `stored` table, a forbidden NULL is reported before a later column's value that does not fit.
 */
export function fieldArray(
  block: Block,
  { table, fields }: TableChange,
  values: readonly FieldValue[],
  stored?: Expression,
): Expression {
  const ordered = values.toSorted((a, b) => a.field - b.field);
  const lastDoubt = ordered.findLastIndex(({ value }) => value.kind === 'Cast' && nodeCanFail(value));
  const codes = new Map<number, Expression>();
  ordered.forEach(({ field, value }, i) => {
    const code = generateHeld(value, block).code;
    if (stored && i < lastDoubt && value.nullable && !table.columns[field].nullable) {
      block.emit`if (${code} === null) ${block.runtime('requireNullable')}(${stored}, ${field});`;
    }
    codes.set(field, code);
  });
  return arrayOf(fields.map((field) => codes.get(field) ?? literal(null)));
}

/** Declares `name(...args, sources)`, for expressions that belong to a table rather than to a statement. */
export function defineRowFunction(
  module: ModuleBuilder,
  { hint, comment, args }: HelperOptions,
  fill: (block: Block, args: Identifier[]) => void,
): Identifier {
  const name = module.name(hint);
  const prologue = Block.root(module, []);
  const names = args.map((arg) => prologue.name(arg));
  const body = prologue.child();
  fill(body, names);
  const [declaration] = statements`function ${name}(${names}, ${prologue.frame.sources}) { ${prologue}; ${body} }`;
  module.add(commented(declaration, comment));
  return name;
}
