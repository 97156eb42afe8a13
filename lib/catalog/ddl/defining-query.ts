import type { CreateTableAs, CreateView } from '../../../grammar/index.js';
import type { Field } from '../../../runtime/values/types.js';
import type { Dependency } from '../../binder/dependencies.js';
import { bindQuery } from '../../binder/query/index.js';
import { rootScope } from '../../binder/scope.js';
import { findNodes } from '../../binder/syntax-search.js';
import { unusedKey } from '../names.js';
import type { Draft } from './draft.js';
import * as errors from './errors/index.js';
import { requireDistinct } from './targets.js';

export type DefiningQuery = Readonly<{ columns: Field[]; dependencies: Dependency[] }>;

/** The columns of a view or a table that a query defines, under the names that the statement gives them. */
export function bindDefiningQuery(draft: Draft, syntax: CreateView | CreateTableAs): DefiningQuery {
  const what = syntax.kind === 'CreateView' ? 'view' : 'table';
  const parameter = findNodes(syntax.query, 'Parameter').at(0);
  if (parameter) throw errors.parameterInDefinition(what, parameter.span);
  const context = draft.context();
  const results = bindQuery(syntax.query, rootScope(context)).columns;

  const { span } = syntax.name;
  if (syntax.columns.length > 0 && syntax.columns.length !== results.length) {
    throw errors.wrongColumnCount(what, syntax.columns.length, results.length, span);
  }
  const names = results.map(({ name, key, unnamed }, position) => {
    if (syntax.columns.length > 0) return syntax.columns[position];
    if (unnamed) throw errors.columnNamesNeeded(what, span);
    return { kind: 'Identifier' as const, name, spelling: key, quoted: true, span };
  });
  requireDistinct(names, what === 'view' ? '42Y13' : '42X12');

  const keys = new Set<string>();
  const columns = results.map(({ type, nullable }, position) => {
    const key = unusedKey(names[position].spelling, keys);
    keys.add(key);
    return { name: names[position].name, key, type, nullable };
  });
  return { columns, dependencies: context.dependencies.list() };
}
