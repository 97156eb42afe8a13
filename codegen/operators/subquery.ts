import { js, literal, located, type Block, type Operand } from '../builder/index.js';
import { generateCondition, generateHeld } from '../expressions/index.js';
import { freeColumns, outputColumns, freeReferences } from '../ir/columns.js';
import type { AnyRow, Expr, ScalarSubquery, Subquery } from '../ir/expression.js';
import type { Plan } from '../ir/plan.js';
import { isVolatile } from '../ir/stability.js';
import { anywhere } from '../ir/traverse.js';
import { describePipeline, originOf } from './pipelines/describe.js';
import { KeyedEntries } from './state/keys.js';
import { forEachRow } from './produce.js';
import { invariantSetup, readOuterColumns } from './pipelines/scope.js';

const callsUnstableFunction = anywhere((node) => node.kind === 'RoutineCall' && !node.routine.deterministic);
const readsTable = anywhere(({ kind }) => kind === 'Scan' || kind === 'SharedScan' || kind === 'RoutineScan');

/** `(VALUES f())` is as good as `f()`, which is called for each row. */
function onlyWrapsCalls(plan: Plan): boolean {
  return callsUnstableFunction(plan) && !readsTable(plan);
}

/** A subquery is a function. It is called for each row if it depends on the row, and otherwise once, when needed. */
export function generateSubquery(expr: Subquery, block: Block): Operand {
  const evaluate = (body: Block): Operand => evaluateSubquery(expr, body);
  const hint = `${originOf(expr.plan)} subquery`;
  const isCorrelated = freeColumns(expr).size > 0;
  const setup =
    (isCorrelated && isVolatile(expr)) || onlyWrapsCalls(expr.plan) ? undefined : invariantSetup(expr, block);
  if (setup) return setup.memo(expr, () => setup.lazily(hint, evaluate));
  const hashed = expr.kind === 'AnyRow' ? generateMembership(expr, block) : undefined;
  if (hashed) return hashed;
  readOuterColumns(expr, block);
  let nullable = false;
  const call = block.call(hint, describePipeline(expr.plan, 'answer a subquery'), (body) => {
    const result = evaluate(body);
    nullable = result.nullable;
    return result.code;
  });
  return { code: located(call, expr.span), nullable };
}

function evaluateSubquery(expr: Subquery, body: Block): Operand {
  if (expr.kind === 'ScalarSubquery') return evaluateScalar(expr, body);
  if (expr.kind === 'AnyRow') return evaluateAnyRow(expr, body);
  forEachRow(expr.plan, [], body, (row) => row.emit`return true;`);
  return { code: literal(false), nullable: false };
}

function evaluateScalar({ plan, column, span }: ScalarSubquery, body: Block): Operand {
  const value = body.variable('value');
  forEachRow(plan, [column], body, (row) => {
    row.emit`if (${value} !== undefined) ${located(js`${row.runtime('severalRows')}()`, span)};`;
    row.emit`${value} = ${row.column(column).code};`;
  });
  return { code: js`${value} ?? null`, nullable: true };
}

function evaluateAnyRow({ plan, test }: AnyRow, body: Block): Operand {
  const answer = body.variable('answer', literal(false));
  let nullable = false;
  forEachRow(plan, [...freeReferences(test).values()], body, (row) => {
    if (!test.nullable) return row.emit`if (${generateCondition(test, row)}) return true;`;
    const outcome = generateHeld(test, row, 'outcome').code;
    row.emit`if (${outcome} === true) return true; if (${outcome} === null) ${answer} = null;`;
    nullable = true;
  });
  return { code: answer, nullable };
}

/** `x IN (subquery)` as a probe of the subquery's values, hashed once. */
function generateMembership({ plan, test }: AnyRow, block: Block): Operand | undefined {
  const setup = test.kind === 'Compare' && test.operator === '=' ? invariantSetup(plan, block) : undefined;
  if (!setup || test.kind !== 'Compare' || isVolatile(test) || onlyWrapsCalls(plan)) return undefined;
  const own = new Set(outputColumns(plan).map(({ id }) => id));
  const usesPlan = (side: Expr): boolean => [...freeColumns(side)].some((id) => own.has(id));
  const [outer, inner] = usesPlan(test.left) ? [test.right, test.left] : [test.left, test.right];
  if (usesPlan(outer) || [...freeColumns(inner)].some((id) => !own.has(id))) return undefined;

  const entries = new KeyedEntries(setup, originOf(plan), [{ build: inner, probe: outer, keepsNull: false }]);
  let mayHoldNull = false;
  const members = setup.lazily(`${originOf(plan)} members`, (body) => {
    const hasNull = body.variable('hasNull', literal(false));
    forEachRow(plan, [...freeReferences(inner).values()], body, (row) => {
      const key = entries.encode(row, 'build', undefined, () => true);
      const isNull = entries.hasNull(key, () => true);
      mayHoldNull ||= isNull !== undefined;
      if (isNull) row.emit`if (${isNull}) { ${hasNull} = true; ${row.skip()} }`;
      entries.append(row, key);
    });
    return { code: js`{ table: ${entries.newTable(body)}, hasNull: ${hasNull} }`, nullable: false };
  });

  const set = block.declare('members', members.code);
  const key = entries.encode(block, 'probe', undefined, () => true);
  const isMember = js`${entries.search(block, js`${set}.table`, key)} >= 0`;
  const outcome = mayHoldNull ? js`${isMember} || (${set}.hasNull ? null : false)` : isMember;
  const isNull = entries.hasNull(key, () => true);
  if (!isNull) return { code: outcome, nullable: mayHoldNull };
  const isEmpty = js`!${set}.hasNull && ${entries.hashes.length} === 0`;
  return { code: js`${isNull} ? (${isEmpty} ? false : null) : ${outcome}`, nullable: true };
}
