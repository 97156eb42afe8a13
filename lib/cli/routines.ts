// Routines in the commands that run SQL. As in a generated module, only those of the schema files can be called.
import { createRequire } from 'node:module';
import { resolve } from 'node:path';
import type { External } from '../../codegen/ir/routine.js';
import type { ResultSet } from '../../runtime/routines/types.js';
import { propertyOf } from '../../runtime/values/boundary/nested.js';
import type { Field, SqlType } from '../../runtime/values/types.js';
import { BIGINT, BYTES, JSON_TYPE, TEXT } from '../binder/types/standard.js';
import type { Catalog } from '../catalog/index.js';
import { allRoutines } from '../catalog/routines/lookup.js';
import { ambiguousModule, moduleNotFound, moduleNotLoaded } from '../project/externals/errors.js';
import { resolveModule } from '../project/externals/resolve.js';

type Module = Readonly<Record<string, unknown>>;

/** A connection's `modules`. Each is loaded when a statement first calls into it. */
export function modulesOf(catalog: Catalog, cwd: string): Record<string, Module> {
  const externals = allRoutines(catalog).map(({ info }) => info.external);
  const importerOf = ({ file = '' }: External): string => resolve(cwd, file);
  const load = (path: string): Module => {
    const importers = externals.filter((external) => external.path === path).map(importerOf);
    const [file, rival] = new Set(importers.map((importer) => resolveModule(path, importer, () => undefined)));
    if (file === undefined) throw moduleNotFound(path);
    if (rival !== undefined) throw ambiguousModule(path);
    try {
      return createRequire(importers[0])(file ?? path) as Module;
    } catch (error) {
      throw moduleNotLoaded(path, error);
    }
  };
  const entries = externals.map(({ path }) => [path, { get: () => load(path) }] as const);
  return Object.defineProperties({}, Object.fromEntries(entries));
}

/** A result set declares no columns, so they are read off its rows. */
export function tableOf(set: ResultSet): Readonly<{ columns: Field[]; rows: ResultSet }> {
  const keys = [...new Set(set.flatMap((row) => Object.keys(row)))];
  const rows = set.map((row) => Object.fromEntries(keys.map((key) => [key, propertyOf(row, key) ?? null])));
  const columnOf = (key: string): Field => {
    const values = rows.map((row) => row[key]).filter((value) => value !== null);
    return { name: key, key, type: typeOf(values), nullable: true };
  };
  return { columns: keys.map(columnOf), rows };
}

function typeOf(values: readonly unknown[]): SqlType {
  if (values.every((value) => typeof value === 'string')) return TEXT;
  if (values.every((value) => typeof value === 'bigint' || Number.isFinite(value))) return BIGINT;
  return values.every((value) => value instanceof Uint8Array) ? BYTES : JSON_TYPE;
}
