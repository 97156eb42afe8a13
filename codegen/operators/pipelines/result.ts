import type { Expression } from 'estree';
import { arrayOf, js, objectOf, type Block } from '../../builder/index.js';
import type { ResultColumn } from '../../ir/statement.js';
import { toJavaScript } from '../../values/index.js';

/** Hands the current row to the caller, as an array or an object. */
export function pushResult(row: Block, columns: readonly ResultColumn[], position?: Expression): void {
  const { out } = row.frame;
  const values = columns.map(({ column, key, type }) => row.hold(key, toJavaScript(row, row.column(column), type)));
  const result = js`${out}.arrays ? ${arrayOf(values)} : ${objectOf(columns.map(({ key }, i) => [key, values[i]]))}`;
  row.emit`${out}.push(${result}, ${position ? [position] : []});`;
}
