import { Names } from '../builder/names.js';
import type { ProcedureInfo, RoutineInfo } from '../ir/routine.js';
import type { DeclarationFile } from './file.js';
import { docComment, type Member, objectType } from './text.js';
import { arrayType, inputMember, inputType, resultType } from './value-types.js';

const SUFFIXES = { function: 'Function', 'table function': 'Function', procedure: 'Procedure', aggregate: 'Aggregate' };

/** The type that the routine's implementation must have. It belongs in a module that exports `createDatabase`. */
export function declareRoutine(file: DeclarationFile, routine: RoutineInfo): string {
  const { kind, label, external } = routine;
  const doc = docComment([`What the ${kind} ${label} expects of ${external.path}#${external.name}.`]);
  return `${doc}export type ${file.names.derive([label], SUFFIXES[kind])} = ${signatureOf(file, routine)};`;
}

function signatureOf(file: DeclarationFile, routine: RoutineInfo): string {
  const { runtime, open, exactNumbers } = file;
  const parameters = parametersOf(file, routine);
  if (routine.kind === 'procedure') {
    const context = `this: ${runtime}.ProcedureContext<${runtime}.Database<${file.tables}>>`;
    return `(${[context, ...parameters].join(', ')}) => ${outputsOf(file, routine)}`;
  }
  if (routine.kind === 'table function') {
    const row = objectType(
      routine.columns.map((column) => inputMember(column, open)),
      'readonly ',
    );
    return `(${parameters.join(', ')}) => Iterable<${open(row)}>`;
  }
  const result = `${inputType(routine.returns, true, open)} | undefined`;
  if (routine.kind === 'function') return `(${parameters.join(', ')}) => ${result}`;
  return `new () => ${runtime}.Aggregator<${resultType(routine.parameters[0].type, false, exactNumbers)}, ${result}>`;
}

function parametersOf({ exactNumbers }: DeclarationFile, { parameters, varargs, strict }: RoutineInfo): string[] {
  const names = new Names();
  return parameters.flatMap(({ key, type, mode }, i) => {
    if (mode === 'OUT') return [];
    const name = names.fresh(/^\d+$/.test(key) ? `argument${key}` : key);
    const given = resultType(type, !strict, exactNumbers);
    return varargs && i === parameters.length - 1 ? `...${name}: ${arrayType(given)}` : `${name}: ${given}`;
  });
}

function outputsOf({ open }: DeclarationFile, { columns, resultSets }: ProcedureInfo): string {
  const members: Member[] = columns.map((column) => inputMember(column, open));
  if (resultSets > 0) members.push({ key: 'resultSets', type: 'readonly Iterable<object>[]', optional: true });
  // `void` alone would let an async function pass.
  return members.length === 0 ? 'void | undefined' : `${objectType(members, 'readonly ')} | void`;
}
