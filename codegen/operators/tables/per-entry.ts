// An expression of one dictionary-encoded column is evaluated once per entry of the dictionary, when a row first has it.
import type { Expression } from 'estree';
import { js, type Block } from '../../builder/index.js';
import { generateCondition } from '../../expressions/index.js';
import { freeReferences } from '../../ir/columns.js';
import type { Expr } from '../../ir/expression.js';
import { isVolatile } from '../../ir/stability.js';
import { anywhere, isExpr, isSubquery } from '../../ir/traverse.js';
import { cellOf, type Dictionary } from './table-cell.js';

/** Added to what is remembered, so that 0 can mean "not yet". */
const BIAS = 3;

const readsRows = anywhere((node) => node.kind === 'InJoinKeys' || (isExpr(node) && isSubquery(node)));

export function conditionPerEntry(condition: Expr, row: Block): Expression | undefined {
  const dictionary = dictionaryOf(condition, row);
  if (!dictionary) return undefined;
  const outcomes = (row.execution as Block).declare('outcomes', js`new Uint8Array(${dictionary.size} + 1)`);
  return js`${remembered(dictionary, outcomes, row, (at) => js`${generateCondition(condition, at)} ? 2 : 1`)} === 2`;
}

/** `compute` gives an integer above -BIAS from `value`, and stays true for as long as `setup` lasts. */
export function integerPerEntry(
  value: Expr,
  row: Block,
  setup: Block,
  compute: (block: Block) => Expression,
): Expression | undefined {
  const dictionary = dictionaryOf(value, row);
  if (!dictionary) return undefined;
  const codes = setup.declare('codes', js`new Int32Array(${dictionary.size} + 1)`);
  return row.declare('code', js`${remembered(dictionary, codes, row, (at) => js`${compute(at)} + ${BIAS}`)} - ${BIAS}`);
}

function dictionaryOf(expr: Expr, row: Block): Dictionary | undefined {
  const columns = [...freeReferences(expr).values()];
  const cell = columns.length === 1 ? cellOf(columns[0], row) : undefined;
  if (!cell?.row.reader.dictionary || isVolatile(expr) || readsRows(expr)) return undefined;
  return cell.row.reader.dictionary(cell.column, cell.row.position);
}

function remembered(
  dictionary: Dictionary,
  memory: Expression,
  row: Block,
  compute: (block: Block) => Expression,
): Expression {
  const entry = row.declare('entry', dictionary.code(row));
  const known = row.variable('known', js`${memory}[${entry}]`);
  const firstTime = row.child();
  const computed = compute(firstTime);
  row.emit`if (${known} === 0) { ${firstTime}; ${memory}[${entry}] = ${known} = ${computed}; }`;
  return known;
}
