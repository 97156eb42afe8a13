import type { RoutineInfo } from '../../../codegen/ir/routine.js';
import type { Span } from '../../../grammar/index.js';
import { isDerbyName } from '../../binder/functions/index.js';
import { isReservedCall } from '../../binder/routines/resolve.js';
import { findNodes } from '../../binder/syntax-search.js';
import type { Draft } from '../ddl/draft.js';
import { alreadyExists } from '../ddl/errors/index.js';
import { newName } from '../ddl/targets.js';
import { allTables, allViews } from '../lookup.js';
import { displayName, quoteName } from '../names.js';
import type { Catalog, ObjectName, Stored } from '../objects.js';
import { withRoutine } from '../update.js';
import * as errors from './errors.js';
import { findRoutine, routineKindOf } from './lookup.js';
import { bindSignature, type RoutineDefinition } from './signature.js';

type StoredSyntax = Stored & Readonly<{ owner: string; syntax: object }>;

export function createRoutine(draft: Draft, syntax: RoutineDefinition): void {
  const { file } = draft.options;
  const info = bindSignature(syntax, draft.dialect, file?.fileName);
  const kind = routineKindOf(info);
  const name = newName(draft, `CREATE ${kind.toUpperCase()}`, syntax.name);
  const { span } = syntax.name;
  if (findRoutine(draft.catalog, kind, name)) {
    if (syntax.ifNotExists) return;
    throw alreadyExists(`${kind === 'aggregate' ? 'an' : 'a'} ${kind}`, displayName(name), span);
  }
  if (kind !== 'procedure') requireUnambiguousCalls(draft.catalog, name, info, span);
  const origin = file && { text: file.text, span: syntax.externalName.span };
  draft.catalog = withRoutine(draft.catalog, kind, name, { ...name, info, origin });
}

/** Functions, aggregates and built-ins are all called alike. */
function requireUnambiguousCalls(catalog: Catalog, name: ObjectName, info: RoutineInfo, span: Span): void {
  const isAggregate = info.kind === 'aggregate';
  if (isAggregate && isDerbyName(name.name)) throw errors.builtinAggregateName(name.name, span);
  const rival = findRoutine(catalog, isAggregate ? 'function' : 'aggregate', name)?.info;
  if (rival?.parameters.length === 1 && info.parameters.length === 1) throw errors.functionAndAggregate(name, span);
  if (rival || info.kind === 'table function' || isReservedCall(name.name)) return;
  const callsIt = ({ syntax, defaultSchema }: StoredSyntax): boolean =>
    defaultSchema === name.schema &&
    findNodes(syntax, 'FunctionCall').some((call) => !call.name.schema && call.name.name.name === name.name);
  const user = storedSyntax(catalog).find(callsIt);
  if (user) throw errors.hidesBuiltin(name, user.owner, span);
}

/** All that will be bound again, and must then still mean the same. */
function storedSyntax(catalog: Catalog): StoredSyntax[] {
  const views = allViews(catalog).map((view) => ({
    ...view,
    owner: `the view ${displayName(view)}`,
    syntax: view.query,
  }));
  const ofTables = allTables(catalog).flatMap(({ columns, constraints, triggers, name }) =>
    [
      ...columns.flatMap((column) => column.default ?? column.generated ?? []),
      ...constraints.flatMap((constraint) => (constraint.kind === 'Check' ? constraint.condition : [])),
      ...triggers,
    ].map((stored) => ({ ...stored, owner: `the table ${quoteName(name)}` })),
  );
  return [...views, ...ofTables];
}
