// From the definition of a routine to what the rest of the compiler knows of it.
import type { External, RoutineInfo, RoutineParameter } from '../../../codegen/ir/routine.js';
import type {
  CreateAggregate,
  CreateFunction,
  CreateProcedure,
  DataType,
  Dialect,
  Identifier,
  StringLiteral,
  TableType,
} from '../../../grammar/index.js';
import type { Field, SqlType } from '../../../runtime/values/types.js';
import { arrayOf, bindType } from '../../binder/types/index.js';
import { quoteName, unusedKey } from '../names.js';
import * as errors from './errors.js';

export type RoutineDefinition = CreateFunction | CreateProcedure | CreateAggregate;

const EXTERNAL_NAME = /^([^\p{Cc}]+)#([\p{ID_Start}$_][\p{ID_Continue}$]*)$/u;

/** `file` is the name of the SQL file that holds the definition. */
export function bindSignature(syntax: RoutineDefinition, dialect: Dialect, file: string | undefined): RoutineInfo {
  const { schema, name } = syntax.name;
  const label = [...(schema ? [schema] : []), name].map((part) => quoteName(part.name, part.spelling)).join('.');
  const named = { label, external: bindExternalName(syntax.externalName, file) };
  if (syntax.kind === 'CreateAggregate') {
    const type = plainType(syntax.input, '42ZB3');
    const returns = syntax.returns ? plainType(syntax.returns, '42ZB3') : type;
    const parameters = [{ name: '1', key: '1', type, mode: 'IN' } as const];
    return { kind: 'aggregate', ...named, parameters, varargs: false, deterministic: true, strict: true, returns };
  }
  const { varargs, deterministic, sqlAccess, span } = syntax;
  const common = { ...named, parameters: bindParameters(syntax), varargs, deterministic, sqlAccess };
  if (syntax.kind === 'CreateProcedure') {
    const { resultSets } = syntax;
    if (varargs && resultSets > 0 && dialect === 'derby') throw errors.varargsWithResultSets(span);
    const columns = outputsOf(common.parameters, varargs);
    if (resultSets > 0 && columns.some(({ key }) => key === 'resultSets')) throw errors.outputNamedResultSets(span);
    const readOnly = sqlAccess !== undefined && sqlAccess !== 'MODIFIES SQL DATA';
    return { kind: 'procedure', ...common, strict: false, columns, resultSets, readOnly };
  }
  if (sqlAccess === 'MODIFIES SQL DATA') throw errors.functionModifiesData(span);
  const { returns, returnsNullOnNullInput: strict } = syntax;
  if (returns.kind === 'TableType') return { kind: 'table function', ...common, strict, columns: bindColumns(returns) };
  return { kind: 'function', ...common, strict, returns: bindType(returns) };
}

function bindExternalName({ value, span }: StringLiteral, file: string | undefined): External {
  const match = EXTERNAL_NAME.exec(value.trim());
  if (!match) throw errors.badExternalName(span);
  return { path: match[1], name: match[2], file };
}

function plainType(syntax: DataType, sqlState: '42962' | '42ZB3'): SqlType {
  const type = bindType(syntax);
  if (type.kind === 'XML') throw errors.xmlInRoutine(sqlState, syntax.span);
  return type;
}

/** The SQL name and the key of each parameter or column. One without a name is known by its position. */
function namesOf(parts: readonly Readonly<{ name?: Identifier }>[]): Pick<Field, 'name' | 'key'>[] {
  const [names, keys] = [new Set<string>(), new Set<string>()];
  return parts.map(({ name: written }, i) => {
    const { name, spelling } = written ?? { name: `${i + 1}`, spelling: `${i + 1}` };
    if (written && names.has(name)) throw errors.nameRepeated(name, written.span);
    const key = unusedKey(spelling, keys);
    names.add(name);
    keys.add(key);
    return { name, key };
  });
}

function bindParameters({ parameters }: CreateFunction | CreateProcedure): RoutineParameter[] {
  const names = namesOf(parameters);
  return parameters.map(({ type, mode }, i) => ({ ...names[i], type: plainType(type, '42962'), mode }));
}

function bindColumns({ columns }: TableType): Field[] {
  const names = namesOf(columns);
  return columns.map(({ type, notNull }, i) => ({ ...names[i], type: plainType(type, '42ZB3'), nullable: !notNull }));
}

function outputsOf(parameters: readonly RoutineParameter[], varargs: boolean): Field[] {
  return parameters.flatMap(({ name, key, type, mode }, i) => {
    const isList = varargs && i === parameters.length - 1;
    return mode === 'IN' ? [] : { name, key, type: isList ? arrayOf(type, true) : type, nullable: true };
  });
}
