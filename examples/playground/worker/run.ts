import type { BoundStatement } from '../../../dist/codegen/ir/statement.js';
import { createHost } from '../../../dist/lib/connection/host.js';
import { connect } from '../../../dist/lib/connection/connect.js';
import { loadCounting } from '../../../dist/lib/connection/load.js';
import type { ActualRows } from '../../../dist/lib/optimizer/index.js';
import type { AnyActivation } from '../../../dist/runtime/activation/activation.js';
import type { Request, Result } from '../protocol.js';
import { DATA_MODULE, type Module } from './modules.js';
import type { Sources } from './sources.js';

const SHOWN_ROWS = 200;
const SHOWN_CHARACTERS = 2000;
/** A browser's clock is too coarse to time one quick run, so runs are timed in batches. */
const BATCH_MS = 5;
const WARM_MS = 100;
const SLOWEST_REPEATED_MS = 600;

export interface RunContext {
  readonly request: Request;
  /** The generated module. */
  readonly module: Module;
  readonly data: Module;
  readonly sources: Sources;
  readonly params: unknown;
}

/** Runs the very code that the page shows. The plan's rows are counted in a run of their own, so as not to slow it. */
export function runStatement(
  name: string,
  statement: BoundStatement,
  context: RunContext,
): Readonly<{ result: Result; actualRows?: ActualRows }> {
  const { body, parameters } = statement;
  const activation = context.module[name] as AnyActivation;
  const { columns } = activation;
  const sources = context.sources.database ?? context.sources.tables;
  const params = parameters.length > 0 ? context.params : undefined;
  const actualRows = body.kind === 'Query' && body.isCall ? undefined : countRows(statement, params, context);

  const rows: (string | null)[][] = [];
  let count = 0;
  const start = performance.now();
  if (columns.length === 0) count = activation.run(sources, params).changes;
  else {
    activation.each(sources, params, (row) => {
      if (count++ < SHOWN_ROWS) rows.push(columns.map(({ key }) => toText((row as Module)[key])));
    });
  }
  const firstMs = performance.now() - start;
  const canRepeat = body.kind === 'Query' && !body.isCall && firstMs < SLOWEST_REPEATED_MS;
  const ms = canRepeat ? bestTime(() => activation.each(sources, params, () => true)) : firstMs;
  return { result: { name, columns, rows, count, ms }, actualRows };
}

/** Whatever the statement changes is undone. */
function countRows(statement: BoundStatement, params: unknown, { request, data, sources }: RunContext): ActualRows {
  const host = createHost({ [DATA_MODULE]: data }, connect);
  const { activation, counts } = loadCounting(statement, { ...request, host });
  const { database, tables } = sources;
  // A rollback would not give back the identity and sequence values that were drawn.
  const before = database?.snapshot();
  if (statement.body.kind === 'Query') activation.each(database ?? tables, params, () => true);
  else activation.run(database, params);
  if (before) database?.restore(before);
  return counts();
}

function bestTime(work: () => void): number {
  const deadline = performance.now() + WARM_MS;
  let best = meanTime(work);
  while (performance.now() < deadline) best = Math.min(best, meanTime(work));
  return best;
}

function meanTime(work: () => void): number {
  const start = performance.now();
  let runs = 0;
  do {
    work();
    runs++;
  } while (performance.now() - start < BATCH_MS);
  return (performance.now() - start) / runs;
}

function toText(value: unknown): string | null {
  if (value === null) return null;
  const text = typeof value === 'string' ? value : toLiteral(value);
  return text.length > SHOWN_CHARACTERS ? `${text.slice(0, SHOWN_CHARACTERS)}…` : text;
}

function toLiteral(value: unknown): string {
  if (typeof value === 'string') return JSON.stringify(value);
  if (typeof value !== 'object' || value === null) return String(value);
  if (value instanceof Uint8Array)
    return `X'${Array.from(value, (byte) => byte.toString(16).padStart(2, '0')).join('')}'`;
  if (Array.isArray(value)) return `[${value.map(toLiteral).join(', ')}]`;
  const properties = Object.entries(value).map(([key, part]) => `${key}: ${toLiteral(part)}`);
  return `{ ${properties.join(', ')} }`;
}
