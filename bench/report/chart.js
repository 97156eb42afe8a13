import { figure } from './figures.js';

const WIDTH = 860;
const LEFT = 170;
const RIGHT = WIDTH - 130;
const ROW = 22;

const CIRCLE = 'M-5 0a5 5 0 1 0 10 0a5 5 0 1 0-10 0';
const SQUARE = 'M-4-4h8v8h-8z';
const DIAMOND = 'M0-6l6 6l-6 6l-6-6z';
const TRIANGLE = 'M0-5l5.5 9.5h-11z';

/** Furlong's marks are filled and the peers' are hollow, so that the chart reads without its colours. */
const MARKS = {
  arrays: [CIRCLE, '#2f7de1'],
  'no-stats': [TRIANGLE, '#7fb2f0'],
  tables: [SQUARE, '#8b6be0'],
  columns: [DIAMOND, '#12a594'],
  duckdb: [CIRCLE, '#8b949e'],
  sqlite: [SQUARE, '#d9822b'],
  sqljs: [DIAMOND, '#b8960c'],
  alasql: [TRIANGLE, '#d6455d'],
};

const STYLE = `
  text { font: 13px system-ui, sans-serif; fill: #1f2328; dominant-baseline: central }
  .title { font-weight: 600 } .quiet { fill: #656d76 } .page { fill: #fff } .band { fill: #f6f8fa }
  line { stroke: #d8dee4 } .baseline { stroke: #656d76 }
  @media (prefers-color-scheme: dark) {
    text { fill: #e6edf3 } .quiet { fill: #9198a1 } .page { fill: #0d1117 } .band { fill: #161b22 }
    line { stroke: #30363d } .baseline { stroke: #9198a1 }
  }`;

/** A dot plot of warm times against the baseline's: each engine's mean, which is also the legend, then each query. */
export function drawChart(series, queries, baseline) {
  const drawn = series.filter(({ warm }) => warm.byQuery.size > 0).toSorted((a, b) => a.warm.mean - b.warm.mean);
  const powers = drawn.flatMap(({ warm }) => [...warm.byQuery.values()].map(Math.log10));
  const [low, high] = [Math.floor(Math.min(-1, ...powers)), Math.ceil(Math.max(1, ...powers))];
  const xOf = (ratio) => Math.round(LEFT + ((Math.log10(ratio) - low) / (high - low)) * (RIGHT - LEFT));
  const ticks = Array.from({ length: high - low + 1 }, (_, i) => Number(`1e${low + i}`));

  const mark = ({ name, peer }, ratio, y) => {
    const [path, colour] = MARKS[name];
    const paint = `fill="${peer ? 'none' : colour}" stroke="${colour}" stroke-width="1.5"`;
    return `<path transform="translate(${xOf(ratio)} ${y})" d="${path}" ${paint}/>`;
  };
  const panel = (top, title, rows) => {
    const yOf = (i) => top + 34 + i * ROW;
    const [start, end] = [yOf(-0.5), yOf(rows.length - 0.5)];
    const band = (i) => `<rect class="band" x="12" y="${yOf(i - 0.5)}" width="${WIDTH - 24}" height="${ROW}"/>`;
    return [
      `<text class="title" x="20" y="${top + 6}">${title}</text>`,
      ...rows.flatMap((_, i) => (i % 2 === 0 ? band(i) : [])),
      ...ticks.flatMap((tick) => [
        `<line${tick === 1 ? ' class="baseline"' : ''} x1="${xOf(tick)}" x2="${xOf(tick)}" y1="${start}" y2="${end}"/>`,
        `<text class="quiet" x="${xOf(tick)}" y="${end + 12}" text-anchor="middle">${tick}×</text>`,
      ]),
      ...rows.flatMap(({ label, draw }, i) => [`<text x="20" y="${yOf(i)}">${label}</text>`, ...draw(yOf(i))]),
    ];
  };

  const means = drawn.map((engine) => {
    const { mean, byQuery } = engine.warm;
    const caveat = byQuery.size < queries.length ? ` (${byQuery.size} of ${queries.length} queries)` : '';
    const value = (y) => `<text x="${xOf(mean) + 12}" y="${y}">${figure(mean)}${caveat}</text>`;
    return { label: engine.label, draw: (y) => [mark(engine, mean, y), value(y)] };
  });
  const each = queries.map(({ name }) => ({
    label: name,
    draw: (y) =>
      drawn
        .toReversed()
        .flatMap((engine) => (engine.warm.byQuery.has(name) ? mark(engine, engine.warm.byQuery.get(name), y) : [])),
  }));
  const secondTop = 84 + means.length * ROW;
  const height = secondTop + 58 + each.length * ROW;
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" width="${WIDTH}" height="${height}" viewBox="0 0 ${WIDTH} ${height}">`,
    `<style>${STYLE}\n</style>`,
    `<rect class="page" width="${WIDTH}" height="${height}" rx="8"/>`,
    ...panel(18, `Warm time relative to ${baseline}, geometric mean (further left is faster)`, means),
    ...panel(secondTop, 'Each query', each),
    '</svg>\n',
  ].join('\n');
}
