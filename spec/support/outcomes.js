import { expect } from 'chai';
import { SqlError } from 'furlong';

/** The SqlError that `work` throws. Anything else, or no error, fails the spec. */
export function errorOf(work) {
  try {
    work();
  } catch (error) {
    if (error instanceof SqlError) return error;
    throw error;
  }
  return expect.fail('Expected a SqlError, but nothing was thrown.');
}

/** The result of `work`, or `{ error }` for a SqlError. */
export async function outcomeOf(work) {
  try {
    return await work();
  } catch (error) {
    if (error instanceof SqlError) return { error };
    throw error;
  }
}

function sorted(rows) {
  const keyOf = (row) => JSON.stringify(row, (_, value) => (typeof value === 'bigint' ? `${value}n` : value));
  return rows.toSorted((a, b) => (keyOf(a) < keyOf(b) ? -1 : 1));
}

const EXPECTATIONS = ['rows', 'changes', 'types', 'names', 'keys', 'nullable', 'parameters', 'sqlState'];

export function hasExpectation(step) {
  return EXPECTATIONS.some((key) => step[key] !== undefined);
}

/** Holds an outcome to whichever expectations the step has. Row order counts if the SQL has an ORDER BY. */
export function expectOutcome(outcome, step) {
  const { sql, ordered = /\bORDER\s+BY\b/i.test(sql) } = step;
  if (step.sqlState !== undefined) {
    expect(outcome.error?.sqlState, `${sql}: ${outcome.error?.message ?? 'no error'}`).to.equal(step.sqlState);
    if (step.message !== undefined) expect(outcome.error.message, sql).to.match(new RegExp(step.message));
    if (step.location !== undefined) expect(outcome.error.location, sql).to.include(step.location);
    return;
  }
  if (outcome.error) throw outcome.error;
  const arrange = ordered ? (rows) => rows : sorted;
  if (step.rows) expect(arrange(outcome.rows), sql).to.deep.equal(arrange(step.rows));
  if (step.changes !== undefined) expect(outcome.changes, sql).to.equal(step.changes);
  const described = {
    types: outcome.columns.map(({ type }) => type),
    names: outcome.columns.map(({ name }) => name),
    keys: outcome.columns.map(({ key }) => key),
    nullable: outcome.columns.map(({ nullable }) => nullable),
    parameters: outcome.parameters.map(({ type }) => type),
  };
  for (const [key, actual] of Object.entries(described)) {
    if (step[key]) expect(actual, `${key} of ${sql}`).to.deep.equal(step[key]);
  }
}
