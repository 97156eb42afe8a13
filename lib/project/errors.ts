import { SqlError } from '../../runtime/sql-error.js';

export function badSetting(origin: string, problem: string): SqlError {
  return new SqlError('XJ081', `${origin}: ${problem}`);
}

export function noSqlFiles(folder: string): SqlError {
  return new SqlError('58030', `There is no .sql file in ${folder}.`);
}

export function nothingToBuild(): SqlError {
  return new SqlError('XJ081', 'Name the .sql files or folders, here or under "include" in furlong.config.json.');
}

export function sameOutput(first: string, second: string, output: string): SqlError {
  const message = `${first} and ${second} would both be built to ${output}. Name a folder that holds both, or rename one.`;
  return new SqlError('58030', message);
}

export function staleFile(name: string, exists: boolean): SqlError {
  return new SqlError('58030', `${name} is ${exists ? 'out of date' : 'missing'}. Run furlong build.`);
}

export function orphanedFile(name: string): SqlError {
  return new SqlError('58030', `${name} was built from a file that is gone. Delete it.`);
}
