import { allTables } from '../../catalog/index.js';
import { measureTable } from '../../data/statistics.js';
import { statisticsKey } from '../../optimizer/index.js';
import { Project } from '../../project/project.js';
import { configOf } from '../config.js';
import { nothingToAnalyze } from '../errors.js';
import { deliver } from '../output/deliver.js';
import type { Context } from '../terminal.js';
import { Workbench, type WorkbenchFlags } from '../workbench.js';

export async function analyze(operands: string[], flags: WorkbenchFlags, context: Context): Promise<void> {
  const { workspace } = context;
  // The config file may name the statistics that are yet to be written.
  const project = new Project({ ...configOf(flags, workspace), stats: undefined }, workspace);
  const workbench = new Workbench(project, flags, context);
  const { session } = workbench;
  const loaded = new Set((await workbench.loadAll([...operands, ...(flags.table ?? [])])).map(({ id }) => id));
  const tables = allTables(session.catalog).filter((table) => loaded.has(table.id) || session.stored(table).size > 0);
  if (tables.length === 0) throw nothingToAnalyze();
  const stats = Object.fromEntries(tables.map((table) => [statisticsKey(table), measureTable(session, table)]));
  deliver(`${JSON.stringify(stats, null, 2)}\n`, flags.out, context);
}
