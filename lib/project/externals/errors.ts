import { SqlError } from '../../../runtime/sql-error.js';

export function moduleNotFound(path: string): SqlError {
  const advice = /^[./]/.test(path) ? '' : ` If it is a file beside this one, write ./${path}.`;
  return new SqlError('42X51', `Cannot find the module ${path}.${advice}`);
}

export function moduleNotParsed(name: string, problem: string): SqlError {
  return new SqlError('42X51', `Cannot read ${name} as JavaScript: ${problem}.`);
}

export function exportNotFound(path: string, name: string, similar: string | undefined): SqlError {
  return new SqlError(
    '42X50',
    `The module ${path} has no export named ${name}.${similar ? ` Did you mean ${similar}?` : ''}`,
  );
}

export function moduleNotLoaded(path: string, cause: unknown): SqlError {
  const reason = cause instanceof Error ? cause.message : String(cause);
  return new SqlError('42X51', `Cannot load the module ${path}: ${reason}`, { cause });
}

export function ambiguousModule(path: string): SqlError {
  return new SqlError(
    '42X51',
    `${path} is a different module in different schema files, which a connection cannot tell apart.`,
  );
}
