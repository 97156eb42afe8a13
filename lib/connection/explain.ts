import type { BoundStatement } from '../../codegen/ir/statement.js';
import { locate, parseSingleStatement } from '../../grammar/index.js';
import { abortStatement, beginStatement } from '../../runtime/storage/statement.js';
import { noPlan } from '../compile/errors.js';
import { NO_FILE } from '../compile/options.js';
import { isExecutable } from '../compile/statement.js';
import { type ActualRows, describePlan, explain, type PlanDescription } from '../optimizer/index.js';
import { loadCounting } from './load.js';
import type { Session } from './session.js';
import { planFor } from './statement.js';

export interface ExplainOptions {
  /** Runs the statement to count each operator's rows. Whatever it changes is undone. */
  readonly analyze?: boolean;
  readonly params?: unknown;
}

export type Explanation = Readonly<{ text: string; plan: PlanDescription }>;

/** The plan that a connection would use, for the command line and the playground. */
export function explainStatement(session: Session, sql: string, options: ExplainOptions = {}): Explanation {
  try {
    const syntax = parseSingleStatement(sql, session.settings.dialect);
    if (!isExecutable(syntax)) throw noPlan(syntax.span);
    const { statement } = planFor(session, syntax, sql, session.schema);
    const actualRows = options.analyze ? countRows(session, statement, options.params) : undefined;
    return { text: explain(statement, actualRows), plan: describePlan(statement, actualRows) };
  } catch (error) {
    throw locate(error, sql, NO_FILE);
  }
}

function countRows({ database, settings }: Session, statement: BoundStatement, params: unknown): ActualRows {
  const { activation, counts } = loadCounting(statement, settings);
  const mark = beginStatement(database);
  try {
    activation.run(database, params);
    return counts();
  } finally {
    abortStatement(database, mark);
  }
}
