import type { Field, SqlType } from '../../runtime/values/types.js';

/** An export of a JavaScript module. `path` is as written, so a relative one starts from the SQL file named `file`. */
export type External = Readonly<{ path: string; name: string; file?: string }>;

/** A parameter without a name has its position, counted from 1, as its name and key. */
export type RoutineParameter = Readonly<{ name: string; key: string; type: SqlType; mode: 'IN' | 'OUT' | 'INOUT' }>;

type Routine<Kind extends string, Fields> = Readonly<
  {
    kind: Kind;
    /** The name as a user would write it. */
    label: string;
    external: External;
    parameters: readonly RoutineParameter[];
    /** The last parameter stands for any number of arguments. */
    varargs: boolean;
    deterministic: boolean;
    /** RETURNS NULL ON NULL INPUT: it is not called if any argument is NULL. */
    strict: boolean;
    sqlAccess?: 'NO SQL' | 'CONTAINS SQL' | 'READS SQL DATA' | 'MODIFIES SQL DATA';
  } & Fields
>;

export type FunctionInfo = Routine<'function', { returns: SqlType }>;

export type TableFunctionInfo = Routine<'table function', { columns: readonly Field[] }>;

/** `columns` are its OUT and INOUT parameters. With varargs, the last parameter gives an ARRAY. */
export type ProcedureInfo = Routine<'procedure', { columns: readonly Field[]; resultSets: number; readOnly: boolean }>;

/** It has one parameter. */
export type AggregateInfo = Routine<'aggregate', { returns: SqlType }>;

/** What the optimizer and the code generator know of a routine. */
export type RoutineInfo = FunctionInfo | TableFunctionInfo | ProcedureInfo | AggregateInfo;

/** The parameter that takes the argument at a position. */
export function parameterAt({ parameters }: RoutineInfo, position: number): RoutineParameter {
  return parameters[Math.min(position, parameters.length - 1)];
}

/** Whether a procedure can be expected to use the database. */
export function usesData({ sqlAccess }: ProcedureInfo): boolean {
  return sqlAccess !== 'NO SQL' && sqlAccess !== 'CONTAINS SQL';
}
