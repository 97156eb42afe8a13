import type { CompileError } from '../compile-error.js';
import { repeatedClause } from '../errors.js';
import type { Span } from '../syntax/index.js';

/** One of several clauses that can come in any order, but each only once. */
export interface Clause<Settings = unknown> {
  readonly clause: string;
  readonly setting?: Partial<Settings>;
  readonly span: Span;
}

export function mergeClauses<Settings>(
  clauses: readonly Clause<Settings>[],
  repeated: (clause: string, span: Span) => CompileError = repeatedClause,
): Partial<Settings> {
  const seen = new Set<string>();
  const settings: Partial<Settings> = {};
  for (const { clause, setting, span } of clauses) {
    if (seen.has(clause)) throw repeated(clause, span);
    seen.add(clause);
    Object.assign(settings, setting);
  }
  return settings;
}

export function hasClause(clauses: readonly Clause[], name: string): boolean {
  return clauses.some(({ clause }) => clause === name);
}
