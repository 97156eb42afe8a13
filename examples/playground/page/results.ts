import type { Result } from '../protocol.js';
import { html } from './dom.js';
import { formatRows, formatTime } from './format.js';

const NUMERIC_TYPE = /^(SMALLINT|INTEGER|BIGINT|DECIMAL|NUMERIC|REAL|DOUBLE)\b(?!.*ARRAY)/;

export function drawResults(results: readonly Result[], { titled }: Readonly<{ titled: boolean }>): HTMLElement[] {
  if (results.length === 0) return [html('p', 'note', 'Write a query to see its rows.')];
  return results.map((result) =>
    html(
      'section',
      'result',
      titled && html('h3', '', result.name, html('span', 'note', summaryOf(result))),
      result.columns.length > 0 && tableOf(result),
      result.count > result.rows.length &&
        result.columns.length > 0 &&
        html('p', 'note', `and ${formatRows(result.count - result.rows.length)} more`),
    ),
  );
}

export function summaryOf({ columns, count, ms }: Result): string {
  const rows = columns.length > 0 ? formatRows(count) : `${formatRows(count)} changed`;
  return `${rows} · ${ms < 0.005 ? 'under 0.005 ms' : formatTime(ms)}`;
}

function tableOf({ columns, rows }: Result): HTMLElement {
  const alignments = columns.map(({ type }) => (NUMERIC_TYPE.test(type) ? 'numeric' : ''));
  const head = columns.map(({ key, type }, i) => html('th', alignments[i], key, html('small', '', type)));
  const body = rows.map((row) =>
    html('tr', '', ...row.map((text, i) => html('td', alignments[i], text ?? html('span', 'null', 'NULL')))),
  );
  return html('table', '', html('thead', '', html('tr', '', ...head)), html('tbody', '', ...body));
}
