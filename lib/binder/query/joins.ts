import { and, ref } from '../../../codegen/ir/build.js';
import type { Expr } from '../../../codegen/ir/expression.js';
import type { Plan } from '../../../codegen/ir/plan.js';
import type { Identifier, Join } from '../../../grammar/index.js';
import type { BindContext } from '../context.js';
import { bindCondition } from '../expressions/index.js';
import { nestedScope, type RangeColumn } from '../scope.js';
import { bindComparison } from '../types/index.js';
import { shareType } from './column-types.js';
import { withoutOuterQueries } from './derby-limits.js';
import { joinColumnNotFound } from './errors/index.js';
import { bindReference, type Place } from './from.js';
import { markUsed, onlyColumn } from './lookup.js';
import { strategyOf } from './overrides.js';
import { type FromItem, Projection } from './relations.js';

const JOIN_TYPES = { INNER: 'inner', CROSS: 'inner', LEFT: 'left', RIGHT: 'left', FULL: 'full' } as const;

/** The two columns that NATURAL or USING makes into one. */
type Pair = Readonly<{ left: RangeColumn; right: RangeColumn; name: Pick<Identifier, 'name' | 'span'> }>;

export function bindJoin(syntax: Join, place: Place): FromItem {
  const { type, span } = syntax;
  const { scope, before, fixedOrder } = place;
  const { context } = scope;
  const padsLeft = type === 'RIGHT' || type === 'FULL';
  const left = bindReference(syntax.left, place);
  const right = bindReference(syntax.right, padsLeft ? place : { ...place, before: [...before, left] });

  const pairs = pairsOf(syntax, left, right, context);
  let on: Expr | undefined;
  if (syntax.on) {
    const { ranges, columns } = beside(left, right);
    on = bindCondition(syntax.on, nestedScope(withoutOuterQueries(scope), 'ON', ranges, columns), '42Y12');
  } else if (pairs.length > 0) {
    on = and(
      pairs.map((pair) => bindComparison('=', pair.left.value, pair.right.value, pair.name.span, context.dialect)),
    );
  }

  const [first, second] = type === 'RIGHT' ? [right, left] : [left, right];
  const strategy = strategyOf(type === 'RIGHT' ? syntax.left : syntax.right);
  const plan: Plan = {
    kind: 'Join',
    type: JOIN_TYPES[type],
    left: first.plan,
    right: second.plan,
    on,
    fixedOrder,
    strategy,
    span,
  };
  const names = beside(padsLeft ? padded(left) : left, type === 'LEFT' || type === 'FULL' ? padded(right) : right);
  return pairs.length === 0 ? { plan, ...names } : mergePairs({ plan, ...names }, pairs, type, context);
}

function beside(left: FromItem, right: FromItem): Omit<FromItem, 'plan'> {
  return { ranges: [...left.ranges, ...right.ranges], columns: [...left.columns, ...right.columns] };
}

/** The side of an outer join whose columns are NULL where it has no row. */
function padded(item: FromItem): FromItem {
  return mapColumns(item, (column) =>
    column.value.nullable ? column : { ...column, value: ref(column.value.column, true) },
  );
}

function mapColumns({ plan, ranges, columns }: FromItem, map: (column: RangeColumn) => RangeColumn): FromItem {
  return {
    plan,
    ranges: ranges.map((range) => ({ ...range, columns: range.columns.map(map) })),
    columns: columns.map(map),
  };
}

function pairsOf({ natural, using, span }: Join, left: FromItem, right: FromItem, context: BindContext): Pair[] {
  const find = ({ ranges, columns }: FromItem, name: Pair['name'], side: string): RangeColumn => {
    const column = onlyColumn(columns, name, { ranges, context });
    if (!column) throw joinColumnNotFound(name, side, columns);
    markUsed(column);
    return column;
  };
  const names = natural ? commonNames(left, right).map((name) => ({ name, span })) : (using ?? []);
  return names.map((name) => ({ name, left: find(left, name, 'left'), right: find(right, name, 'right') }));
}

function commonNames(left: FromItem, right: FromItem): string[] {
  const [ours, theirs] = [left, right].map(
    ({ columns }) => new Set(columns.filter(({ unnamed, hidden }) => !unnamed && !hidden).map(({ name }) => name)),
  );
  return [...ours].filter((name) => theirs.has(name));
}

/** Each pair becomes one column, which comes first. Its halves keep their qualified names, but no star covers them. */
function mergePairs(item: FromItem, pairs: readonly Pair[], type: Join['type'], context: BindContext): FromItem {
  const projection = new Projection(context.ids);
  const merged = pairs.map((pair): RangeColumn => {
    if (type !== 'FULL') return type === 'RIGHT' ? pair.right : pair.left;
    const { name, key } = pair.left;
    return { name, key, value: ref(projection.add(key, eitherSide(pair, context))) };
  });
  const halves = new Set(pairs.flatMap(({ left, right }) => [left.value.column, right.value.column]));
  const isHalf = ({ value }: RangeColumn): boolean => halves.has(value.column);
  const { ranges } = mapColumns(item, (column) => (isHalf(column) ? { ...column, hidden: true } : column));
  return {
    plan: projection.over(item.plan),
    ranges,
    columns: [...merged, ...item.columns.filter((column) => !isHalf(column))],
  };
}

function eitherSide({ left, right, name: { span } }: Pair, { dialect }: BindContext): Expr {
  const sides = [left.value, right.value];
  const { type, convert } = shareType(
    sides.map((side) => ({ type: side.type, span })),
    'FULL JOIN',
    dialect,
  );
  const operands = sides.map(({ column }, place) => convert(ref(column, true), place));
  return { kind: 'Coalesce', type, nullable: sides.some((side) => side.nullable), operands };
}
