import { isNumeric, isString, isStructured, mayBeBigint } from '../../runtime/values/index.js';
import { js, type Block } from '../builder/index.js';
import { generateCondition } from '../expressions/index.js';
import { conjunctsOf } from '../ir/build.js';
import type { Column, Expr } from '../ir/expression.js';
import type { Restrict } from '../ir/plan.js';
import { produce } from './produce.js';
import type { Consumer } from './pipelines/scope.js';
import { conditionPerEntry } from './tables/per-entry.js';
import { cellOf } from './tables/table-cell.js';
import { skipOtherYears, yieldsToYearFilter } from './tables/year-filter.js';

/** The most tests that share a branch. */
const MAX_JOINED = 6;

export function produceRestrict({ input, predicate }: Restrict, block: Block, consume: Consumer): void {
  produce(input, block, (row) => {
    skipUnlessTrue(row, predicate);
    consume(row);
  });
}

/** Cheap tests in a row are joined with `&`, since a branch that is hard to predict costs more than they all do. */
export function skipUnlessTrue(row: Block, predicate: Expr | undefined): void {
  const conjuncts = conjunctsOf(predicate);
  let hasYearFilter = false;
  for (let i = 0; i < conjuncts.length;) {
    const first = conjuncts[i++];
    if (!hasYearFilter && yieldsToYearFilter(first)) {
      skipOtherYears(row, conjuncts);
      hasYearFilter = true;
    }
    const tests = [conditionPerEntry(first, row) ?? generateCondition(first, row)];
    // After an equality few rows are left, so reading a column for the rest would be wasted.
    const mayRead = first.kind === 'Compare' && first.operator !== '=';
    while (
      tests.length < MAX_JOINED &&
      i < conjuncts.length &&
      isCheap(first, row, mayRead) &&
      isCheap(conjuncts[i], row, mayRead)
    ) {
      tests.push(generateCondition(conjuncts[i++], row));
    }
    if (tests.length === 1) row.skipUnless(tests[0]);
    else row.skipUnless(js`${tests.map((test) => js`+${test}`).reduce((all, test) => js`${all} & ${test}`)} !== 0`);
  }
}

/** Whether a test compares plain numbers that cost next to nothing to read. */
function isCheap(test: Expr, row: Block, mayRead: boolean): boolean {
  const operands =
    test.kind === 'Compare' ? [test.left, test.right] : test.kind === 'InJoinKeys' ? test.keys : undefined;
  if (!operands) return false;
  return operands.every((operand) => {
    const { type } = operand;
    if (isString(type) || isStructured(type) || mayBeBigint(type)) return false;
    return operand.kind === 'ColumnRef'
      ? isAtHand(operand.column, row) || (mayRead && isNumeric(type))
      : operand.kind === 'Constant' || operand.kind === 'Parameter';
  });
}

function isAtHand(column: Column, row: Block): boolean {
  return row.slot(column).operand !== undefined || cellOf(column, row)?.row.reader.table.layout === 'columns';
}
