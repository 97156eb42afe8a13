import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { projectFolder } from '../harness/folders.js';

const PAGE = join(projectFolder, 'docs', 'performance.md');
const CHART = 'performance.svg';

/** Replaces what stands between a suite's markers in the page, and writes its chart beside that. */
export function writeToDocs(suite, markdown, chart) {
  if (chart) writeFileSync(join(PAGE, '..', CHART), chart);
  const picture = chart ? `![Warm query times of each engine, on a logarithmic scale](${CHART})\n\n` : '';
  writeFileSync(PAGE, fillMarkers(readFileSync(PAGE, 'utf8'), suite, picture + markdown));
}

export function fillMarkers(page, suite, markdown) {
  const [open, close] = [`<!-- bench:${suite} -->`, `<!-- /bench:${suite} -->`];
  const [start, end] = [page.indexOf(open), page.indexOf(close)];
  if (start < 0 || end < start) throw new Error(`The page lacks the markers ${open} and ${close}.`);
  return `${page.slice(0, start)}${open}\n\n${markdown}\n\n${page.slice(end)}`;
}
