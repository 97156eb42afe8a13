import { SqlError } from '../../runtime/sql-error.js';

function reasonOf(problem: unknown): string {
  return (problem instanceof Error ? problem.message : String(problem)).slice(0, 300);
}

export function malformedXml(problem: unknown): SqlError {
  return new SqlError('2200M', `The text is not a well-formed XML document: ${reasonOf(problem)}`);
}

export function xmlTooDeep(limit: number): SqlError {
  return new SqlError('54001', `An XML document is nested more than ${limit} deep.`);
}

export function storedSequence(): SqlError {
  return new SqlError('2200L', 'An XML column holds only whole documents, and this result of XMLQUERY is not one.');
}

export function searchedSequence(): SqlError {
  return new SqlError('2200V', 'PASSING needs a whole document, and this result of XMLQUERY is not one.');
}

export function serializedAttribute(): SqlError {
  return new SqlError(
    '2200W',
    'An attribute cannot be serialized without its element. Select its value with string().',
  );
}

export function pathFailed(path: string, problem: unknown): SqlError {
  return new SqlError('10000', `Cannot use the XPath expression ${JSON.stringify(path)}: ${reasonOf(problem)}`);
}
