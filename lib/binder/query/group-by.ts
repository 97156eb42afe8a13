// GROUP BY: its keys and sets, and finding a key again in the later clauses.
import { ref } from '../../../codegen/ir/build.js';
import type { Expr } from '../../../codegen/ir/expression.js';
import type { Expression, GroupingElement, Span } from '../../../grammar/index.js';
import { notInDerby } from '../expressions/errors.js';
import { bindExpression, isAggregateCall } from '../expressions/index.js';
import type { Scope } from '../scope.js';
import { findNodes } from '../syntax-search.js';
import type { Grouping, Term } from './block.js';
import { withoutOuterQueries } from './derby-limits.js';
import { sameColumn, sameExpression } from './equivalence.js';
import { ambiguousResultName, columnNotFound, subqueryInGroupBy, tooManyGroupingSets } from './errors/index.js';
import { lookUp } from './lookup.js';
import { requireOrderable } from './relations.js';
import { bindItem, type ResultItem } from './select-list.js';
import { TreeIndex } from './tree-index.js';

const MAX_GROUPING_SETS = 4096;

type Sets = readonly (readonly number[])[];

export function termOf(syntax: Expression, scope: Scope): Term {
  const found = syntax.kind === 'ColumnReference' ? lookUp(syntax, scope) : undefined;
  return found ? { found, syntax } : { syntax };
}

export function sameTerm(a: Term, b: Term, scope: Scope): boolean {
  if (a.found) return b.found !== undefined && sameColumn(a.found, b.found);
  return b.found === undefined && sameExpression(a.syntax, b.syntax, scope);
}

/** The key that a whole expression repeats, if any. A column finds its key when it is resolved. */
export function groupedValue(syntax: Expression, scope: Scope): Expr | undefined {
  const grouping = scope.block?.grouping;
  if (!grouping || syntax.kind === 'ColumnReference') return undefined;
  const position = grouping.expressions.find(syntax, (candidate) => {
    const { term } = grouping.keys[candidate];
    // A literal is a key only where it is the very item that was named by its alias or its position.
    return syntax.kind.endsWith('Literal') ? term.syntax === syntax : sameTerm(term, { syntax }, scope);
  });
  return position === undefined ? undefined : ref(grouping.keys[position].column);
}

export function bindGroupBy(
  elements: readonly GroupingElement[],
  items: readonly ResultItem[],
  scope: Scope,
): Grouping {
  const keys: Readonly<{ term: Term; value: Expr }>[] = [];
  const expressions = new TreeIndex<number>();
  const keyOf = (syntax: Expression): number => {
    const term = groupingTerm(syntax, items, scope);
    const isSame = (position: number): boolean => sameTerm(keys[position].term, term, scope);
    const known = term.found ? keys.findIndex((_, i) => isSame(i)) : (expressions.find(term.syntax, isSame) ?? -1);
    if (known >= 0) return known;
    if (!term.found) expressions.add(term.syntax, keys.length);
    return keys.push({ term, value: bindKey(term, scope, syntax.span) }) - 1;
  };
  let product: Sets = [[]];
  for (const element of elements) {
    const factor = setsOf(element, keyOf);
    requireFewSets(product.length * factor.length, element.span);
    product = product.flatMap((left) => factor.map((right) => [...left, ...right]));
  }
  const sets = product.map((set) => [...new Set(set)]);
  return {
    sets,
    expressions,
    keys: keys.map(({ term, value }, i) => {
      const nullable = value.nullable || !sets.every((set) => set.includes(i));
      return { term, value, column: scope.context.ids.column(term.found?.column.key ?? 'key', value.type, nullable) };
    }),
  };
}

function setsOf(element: GroupingElement, keyOf: (syntax: Expression) => number): Sets {
  if (element.kind === 'GroupingSet') return [element.expressions.map(keyOf)];
  if (element.kind === 'GroupingSets') {
    const sets: (readonly number[])[] = [];
    for (const part of element.elements) requireFewSets(sets.push(...setsOf(part, keyOf)), element.span);
    return sets;
  }
  const units = element.sets.map((set) => set.expressions.map(keyOf));
  const count = element.kind === 'Rollup' ? units.length + 1 : 2 ** units.length;
  requireFewSets(count, element.span);
  return Array.from({ length: count }, (_, n) => {
    if (element.kind === 'Rollup') return units.slice(0, units.length - n).flat();
    return units.filter((_, i) => ((n >> (units.length - 1 - i)) & 1) === 0).flat();
  });
}

function requireFewSets(count: number, span: Span): void {
  if (count > MAX_GROUPING_SETS) throw tooManyGroupingSets(MAX_GROUPING_SETS, span);
}

/** In the default dialect, a position or an alias stands for an item of the select list. A column hides an alias. */
function groupingTerm(syntax: Expression, items: readonly ResultItem[], scope: Scope): Term {
  const term = termOf(syntax, scope);
  if (scope.context.dialect === 'derby') {
    const isAlias =
      syntax.kind === 'ColumnReference' && !term.found && items.some(({ name }) => name === syntax.parts[0].name);
    if (isAlias) throw notInDerby('GROUP BY an alias', '42X04', syntax.span);
    return term;
  }
  if (term.found?.level === scope) return term;
  if (syntax.kind === 'NumberLiteral' && syntax.form === 'integer') {
    // To Derby the number is a constant, and it stays one where it cannot be a position.
    const item: ResultItem | undefined = items[Number(syntax.text) - 1];
    return item && !(item.term.syntax && hasAggregate(item.term.syntax, scope, 'Query')) ? item.term : term;
  }
  if (syntax.kind !== 'ColumnReference' || syntax.parts.length > 1) return term;
  const [first, ...others] = items.filter(({ name }) => name === syntax.parts[0].name);
  if (others.some((other) => !sameTerm(first.term, other.term, scope))) throw ambiguousResultName('GROUP BY', syntax);
  return first?.term ?? term;
}

export function hasAggregate(syntax: object, { context }: Pick<Scope, 'context'>, opaque?: 'Query'): boolean {
  return findNodes(syntax, 'FunctionCall', opaque).some((call) => isAggregateCall(call, context));
}

function bindKey(term: Term, scope: Scope, span: Span): Expr {
  if (scope.context.dialect === 'derby' && !term.found && findNodes(term.syntax, 'Query').length > 0) {
    bindExpression(term.syntax, scope);
    throw subqueryInGroupBy(span);
  }
  if (scope.context.dialect === 'derby' && term.syntax) requireOwnColumns(term.syntax, scope);
  const value = bindItem({ term, span }, scope);
  requireOrderable(value.type, 'GROUP BY', span, scope.context);
  return value;
}

/** Derby groups by no column of an outer query. */
function requireOwnColumns(key: Expression, scope: Scope): void {
  const own = { ...scope, parent: scope.parent && withoutOuterQueries(scope.parent) };
  const foreign = findNodes(key, 'ColumnReference').find((name) => lookUp(name, scope) && !lookUp(name, own));
  if (foreign) throw columnNotFound(foreign, own);
}
