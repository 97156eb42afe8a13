import { SqlError } from '../sql-error.js';

export function severalRows(): never {
  throw new SqlError('21000', 'A subquery that is used as a value returned more than one row.');
}

export function runawayRecursion(name: string, limit: number): never {
  const advice = 'Add a condition that ends it, or raise the recursionLimit option.';
  throw new SqlError('54001', `The recursive query ${name} still had new rows after ${limit} rounds. ${advice}`);
}
