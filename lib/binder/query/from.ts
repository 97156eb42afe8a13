import type { Plan } from '../../../codegen/ir/plan.js';
import type { TableReference } from '../../../grammar/index.js';
import { unreachable } from '../../../runtime/unreachable.js';
import { bindTableFunction } from '../routines/functions.js';
import { nestedScope, type Scope } from '../scope.js';
import { queryItem } from './correlation.js';
import { withoutOuterQueries } from './derby-limits.js';
import { hashJoinImpossible, repeatedTableName, tooManyTables } from './errors/index.js';
import { bindJoin } from './joins.js';
import { bindOverrides, strategyOf } from './overrides.js';
import { bindQuery } from './query.js';
import type { ExpectedTypes, FromItem } from './relations.js';
import { bindNamedTable } from './tables.js';
import { bindArrayFunction, bindUnnest, isArrayFunction } from './unnest.js';

const MAX_TABLES = 500;

/** Where a table stands. `scope` is that of the enclosing query, and `before` are the tables that LATERAL can see. */
export type Place = Readonly<{ scope: Scope; before: readonly FromItem[] }> & FromOptions;

type FromOptions = Readonly<{ fixedOrder?: boolean; expectedTypes?: ExpectedTypes }>;

/** The product of a FROM list, or one row if the list is empty. */
export function bindFrom(references: readonly TableReference[], scope: Scope, options: FromOptions = {}): FromItem {
  if (references.length === 0) return { plan: { kind: 'Values', columns: [], tuples: [[]] }, ranges: [], columns: [] };
  if (references.length > MAX_TABLES) throw tooManyTables(MAX_TABLES, references[MAX_TABLES].span);
  const before: FromItem[] = [];
  for (const reference of references) before.push(bindReference(reference, { ...options, scope, before }));
  if (before.length === 1) return before[0];
  // One table has to drive the joins.
  if (references.every((reference) => strategyOf(reference) === 'hash')) throw hashJoinImpossible(references[0].span);
  requireDistinctNames(references, scope);
  const plan = before.slice(1).reduce<Plan>((left, { plan: right }, i) => {
    const strategy = strategyOf(references[i + 1]) ?? (i === 0 ? strategyOf(references[0]) : undefined);
    return { kind: 'Join', type: 'inner', left, right, fixedOrder: options.fixedOrder, strategy };
  }, before[0].plan);
  return { plan, ranges: before.flatMap(({ ranges }) => ranges), columns: before.flatMap(({ columns }) => columns) };
}

export function bindReference(syntax: TableReference, place: Place): FromItem {
  switch (syntax.kind) {
    case 'NamedTable':
      return bindNamedTable(syntax, place.scope);
    case 'DerivedTable':
      bindOverrides(syntax.properties);
      return queryItem(
        bindQuery(
          syntax.query,
          syntax.lateral ? lateralScope(place) : withoutOuterQueries(place.scope),
          place.expectedTypes,
        ),
        syntax.correlation,
      );
    case 'Unnest':
      return bindUnnest(syntax, lateralScope(place));
    case 'TableFunction':
      return isArrayFunction(syntax.call, place.scope)
        ? bindArrayFunction(syntax, lateralScope(place))
        : bindTableFunction(syntax, lateralScope(place));
    case 'Join':
      return bindJoin(syntax, place);
    default:
      return unreachable(syntax);
  }
}

function lateralScope({ scope, before }: Place): Scope {
  const ranges = before.flatMap((item) => item.ranges);
  return nestedScope(
    scope,
    'FROM',
    ranges,
    before.flatMap((item) => item.columns),
  );
}

/**
 * Two tables may share a name only if their schemas differ, and under Derby only if both are written. Inside a join,
 * a shared name is an error once it makes a column ambiguous.
 */
export function requireDistinctNames(references: readonly TableReference[], { context }: Scope): void {
  const schemasByName = new Map<string, (string | undefined)[]>();
  for (const reference of references) {
    if (reference.kind === 'Join') continue;
    const table = reference.kind === 'NamedTable' && !reference.correlation ? reference.name : undefined;
    const name = reference.correlation?.name ?? table?.name;
    if (!name) continue;
    const schema = table?.schema?.name ?? (table && context.dialect !== 'derby' ? context.schema : undefined);
    const schemas = schemasByName.get(name.name) ?? [];
    if (schemas.some((other) => other === schema || other === undefined || schema === undefined)) {
      throw repeatedTableName(name);
    }
    schemasByName.set(name.name, [...schemas, schema]);
  }
}
