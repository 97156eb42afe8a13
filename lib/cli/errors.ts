import { SqlError } from '../../runtime/sql-error.js';

function usage(message: string): SqlError {
  return new SqlError('XJ081', message);
}

export function noSuchStatement(name: string, names: readonly string[]): SqlError {
  return usage(`No statement is named ${name}.${names.length > 0 ? ` The names are ${names.join(', ')}.` : ''}`);
}

export function whichStatement(file: string, names: readonly string[]): SqlError {
  return usage(`${file} has several statements. Choose one with --name: ${names.join(', ')}.`);
}

export function noStatement(file: string): SqlError {
  return usage(`${file} holds no statement.`);
}

export function unusedParameter(given: string, names: readonly string[]): SqlError {
  const known = names.length > 0 ? ` The parameters are ${names.join(', ')}.` : '';
  return usage(`No parameter takes --param ${given}.${known}`);
}

export function missingParameter(name: string | undefined, position: number): SqlError {
  const [label, example] = name === undefined ? [position, ''] : [`:${name}`, `${name}=`];
  return new SqlError('07000', `The parameter ${label} has no value. Give it one with --param ${example}VALUE.`);
}

export function badParameter(label: string, { sqlState }: SqlError, text: string, type: string): SqlError {
  return new SqlError(sqlState, `The parameter ${label} is ${type}, which '${text}' is not.`);
}

export function stdinTaken(): SqlError {
  return usage('Standard input can be read only once.');
}

export function nothingToAnalyze(): SqlError {
  return usage('Name the data files to analyze.');
}

export function wouldOverwrite(name: string): SqlError {
  return new SqlError('58030', `${name} exists already. Delete it first, or name another file.`);
}

export function sameTable(name: string): SqlError {
  return usage(`Two files would both be the table ${name}. Name one of them, as in other=file.csv.`);
}

export function unknownShellCommand(name: string): SqlError {
  return usage(`There is no command ${name}. Try .help.`);
}

export function shellUsage(syntax: string): SqlError {
  return usage(`Usage: ${syntax}`);
}

export function noSuchTable(name: string, hint: string): SqlError {
  return new SqlError('42X05', `No table or view is named ${name}.${hint}`);
}
