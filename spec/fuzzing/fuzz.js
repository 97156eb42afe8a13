import { compile, SqlError } from 'furlong';
import { createContext, Script } from 'node:vm';
import { parseSingleStatement } from '../../dist/grammar/index.js';
import { applyDdl, isDdl } from '../../dist/lib/catalog/ddl/index.js';
import { bind, isExecutable } from '../../dist/lib/compile/statement.js';
import { connectionTo, openSession } from '../../dist/lib/connection/index.js';
import { rolledOnce } from '../generator/dice.js';
import { mutate, tokensOf } from './mutations.js';

const LONGEST = 400;
const PATIENCE_MS = 60_000;
const ARGUMENTS = [1, 'a', null, 1.5, '2024-01-31', true, [1]];

const watchdog = { script: new Script('work()'), context: createContext() };

/** Throws if `work` hangs. */
function watched(work) {
  watchdog.context.work = work;
  watchdog.script.runInContext(watchdog.context, { timeout: PATIENCE_MS });
}

/** Mutates statements, and keeps the `faults`: anything thrown that is no SqlError, once for each place that throws. */
export class Fuzzer {
  counts = { mutants: 0, parsed: 0, bound: 0, compiled: 0, ran: 0 };
  faults = new Map();
  #seed;
  #runsPercent;
  #current;

  /** Of the mutants that bind, `runsPercent` are also compiled and run. */
  constructor(seed, runsPercent) {
    this.#seed = seed;
    this.#runsPercent = runsPercent;
  }

  /** Runs a script, and before each statement tries at least `perStatement` mutants of it. */
  fuzz(statements, dialect, perStatement) {
    const script = statements.filter(isShort).map(tokensOf);
    const names = namesIn(statements);
    let session = openSession({ dialect });
    for (const sql of statements) {
      rolledOnce(this.#seed++, (dice) => {
        const count = isShort(sql) ? Math.ceil(perStatement) : 0;
        const edit = (tokens) =>
          tokens.length > 0 ? mutate(dice, tokens, script, (token) => names.has(token.toUpperCase())) : tokens;
        const tokens = tokensOf(sql);
        const tryMutants = () => {
          for (let i = 0; i < count; i++)
            this.#tryMutant(session, (dice.chance(25) ? edit(edit(tokens)) : edit(tokens)).join(' '), dice);
        };
        if (count > 0) this.#attempt(() => watched(tryMutants));
      });
      if (!/^(CREATE|ALTER|DROP|RENAME|DECLARE|SET|INSERT)/i.test(sql)) continue;
      this.#current = sql;
      // The cases of a spec each start afresh.
      if (this.#attempt(() => connectionTo(session).execute(sql)) === 'X0Y32' && /^CREATE TABLE/i.test(sql)) {
        session = openSession({ dialect });
        this.#attempt(() => connectionTo(session).execute(sql));
      }
    }
  }

  #tryMutant(session, sql, dice) {
    const { counts } = this;
    const { settings } = session;
    this.#current = sql;
    counts.mutants++;
    this.#attempt(() => {
      const syntax = parseSingleStatement(sql, settings.dialect);
      counts.parsed++;
      const catalog = session.catalogIn(session.schema);
      if (isDdl(syntax)) applyDdl(syntax, { ...settings, catalog, hasRows: () => true });
      else if (isExecutable(syntax)) bind(syntax, sql, catalog, settings);
      else return;
      counts.bound++;
      if (dice.chance(this.#runsPercent)) this.#run(session, sql, dice);
    });
  }

  #run(session, sql, dice) {
    if (/^CREATE TABLE/i.test(sql)) this.#attempt(() => compile(sql, { dialect: session.settings.dialect }));
    const connection = connectionTo(session);
    connection.begin();
    try {
      const { parameters } = connection.prepare(sql);
      this.counts.compiled++;
      const values = parameters.map(({ name }) => [name, dice.pick(ARGUMENTS)]);
      connection.execute(sql, parameters[0]?.name ? Object.fromEntries(values) : values.map(([, value]) => value));
      this.counts.ran++;
    } finally {
      if (connection.inTransaction) connection.rollback();
    }
  }

  /** Gives the SQLSTATE that `work` raises, if any. */
  #attempt(work) {
    try {
      work();
    } catch (error) {
      if (error instanceof SqlError && /^\w{5}$/.test(error.sqlState)) return error.sqlState;
      const trace = String(error?.stack ?? error).split('\n', 4);
      const known = this.faults.get(trace[1]);
      if (!known || known.sql.length > this.#current.length)
        this.faults.set(trace[1], { sql: this.#current, trace: trace.join('\n') });
    }
    return undefined;
  }

  describeFaults() {
    return [...this.faults.values()].map(({ sql, trace }) => `${sql}\n${trace}`);
  }
}

export function isShort(sql) {
  return sql.length <= LONGEST;
}

/** The words that a script seems to use as names: those before a type or a dot, and after the likes of FROM. */
function namesIn(statements) {
  const pattern =
    /(?:\b(?:TABLE|VIEW|INDEX|FROM|JOIN|INTO|AS) +|\.)([a-z]\w*)|\b([a-z]\w*)(?=\.| +(?:\w*INT|\w*CHAR|DEC|DOUBLE|REAL|DATE|TIME|BOOL|TEXT))/gi;
  const names = [...statements.join('\n').matchAll(pattern)].map(([, after, before]) =>
    (after ?? before).toUpperCase(),
  );
  return new Set(names.filter((name) => !['SELECT', 'VALUES', 'AS', 'TABLE', 'LONG', 'LATERAL'].includes(name)));
}
