import { readdirSync } from 'node:fs';
import { resolve } from 'node:path';
import { allRelations } from '../../catalog/index.js';
import { keySql } from '../../data/ddl.js';
import { COMMANDS } from './commands.js';
import { writtenName } from './describe.js';
import type { Shell } from './shell.js';

/** The candidates, and the end of the line that each of them would replace. */
type Completion = [candidates: string[], replaced: string];

const KEYWORDS = `ALTER AND AVG BEGIN BETWEEN CASE CAST COALESCE COMMIT COUNT CREATE DELETE DESC DISTINCT DROP ELSE END
  EXCEPT EXISTS FROM GROUP HAVING INDEX INSERT INTEGER INTERSECT INTO JOIN LEFT LIKE LIMIT MAX MERGE MIN NOT NULL OFFSET
  ORDER OVER PARTITION PRIMARY RETURNING ROLLBACK SELECT SET SUM TABLE THEN UNION UPDATE USING VALUES VARCHAR VIEW WHEN
  WHERE WITH`.split(/\s+/);

export function complete(line: string, { workbench, context }: Shell): Completion {
  const path = /^\s*\.(?:load|read)\s+(?:[^\s=/]+=)?(.*)$/.exec(line)?.[1];
  if (path !== undefined) return completePath(path, context.workspace.cwd);
  if (/^\s*\.\w*$/.test(line)) return matching([...COMMANDS.keys()], line.trimStart());

  const { catalog, settings } = workbench.session;
  const word = /"?[\p{L}\p{N}_]*$/u.exec(line)?.[0] ?? '';
  const before = line.slice(0, line.length - word.length);
  const relations = allRelations(catalog);
  const tables = relations.map(writtenName);
  if (/(\b(FROM|JOIN|INTO|UPDATE|TABLE)|^\s*\.describe)\s+$/i.test(before)) return matching(tables, word);

  const qualifier = /([\p{L}\p{N}_]+)\.$/u.exec(before)?.[1].toUpperCase();
  const qualified = relations.filter(({ name }) => name === qualifier);
  const columns = (qualified.length > 0 ? qualified : relations).flatMap((relation) =>
    relation.kind === 'Synonym' ? [] : relation.columns.map(({ key }) => keySql(key, settings.dialect)),
  );
  const keywords =
    word === '' ? [] : KEYWORDS.map((keyword) => (word === word.toLowerCase() ? keyword.toLowerCase() : keyword));
  return matching(qualifier ? columns : [...columns, ...tables, ...keywords], word);
}

function matching(candidates: readonly string[], word: string): Completion {
  const wanted = word.toUpperCase();
  return [[...new Set(candidates.filter((candidate) => candidate.toUpperCase().startsWith(wanted)))], word];
}

function completePath(path: string, cwd: string): Completion {
  const start = path.slice(path.lastIndexOf('/') + 1);
  try {
    const entries = readdirSync(resolve(cwd, path.slice(0, path.length - start.length)), { withFileTypes: true });
    const names = entries.map((entry) => entry.name + (entry.isDirectory() ? '/' : ''));
    return [names.filter((name) => name.startsWith(start) && (start !== '' || !name.startsWith('.'))), start];
  } catch {
    return [[], start];
  }
}
