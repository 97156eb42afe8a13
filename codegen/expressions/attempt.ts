import { SqlError } from '../../runtime/sql-error.js';

/** The result, or undefined for a SQL error, which is then left for the code as it was written to raise. */
export function attempt<T>(compute: () => T): T | undefined {
  try {
    return compute();
  } catch (error) {
    if (error instanceof SqlError) return undefined;
    throw error;
  }
}
