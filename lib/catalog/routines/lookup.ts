import type { RoutineInfo } from '../../../codegen/ir/routine.js';
import type { Catalog, ObjectName, Routine, RoutineKind } from '../objects.js';

/** A table function is a function as far as names go. */
export function routineKindOf({ kind }: RoutineInfo): RoutineKind {
  return kind === 'table function' ? 'function' : kind;
}

/** Each kind has a namespace of its own. */
export function routineKey(kind: RoutineKind, name: string): string {
  return `${kind} ${name}`;
}

export function findRoutine(catalog: Catalog, kind: RoutineKind, { schema, name }: ObjectName): Routine | undefined {
  return catalog.schemas.get(schema)?.routines.get(routineKey(kind, name));
}

export function allRoutines(catalog: Catalog): Routine[] {
  return [...catalog.schemas.values()].flatMap((schema) => [...schema.routines.values()]);
}
