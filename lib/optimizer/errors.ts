import { SqlError } from '../../runtime/sql-error.js';

export function invalidStatistics(path: readonly string[], problem: string): SqlError {
  const place = path.length === 0 ? 'The statistics' : `In the statistics, '${path.join('.')}'`;
  return new SqlError('XJ081', `${place} ${problem}.`);
}
