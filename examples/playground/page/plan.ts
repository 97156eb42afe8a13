import { hierarchy, type HierarchyPointNode, tree } from 'd3-hierarchy';
import type { NamedPlan, PlanDescription } from '../protocol.js';
import { html, svg } from './dom.js';
import { formatCount } from './format.js';

const CARD = { width: 290, height: 52 };
const GAP = { x: 16, y: 26 };
/** A wide plan shrinks this far to fit, and then scrolls. */
const SMALLEST_SCALE = 0.75;

type Placed = HierarchyPointNode<PlanDescription>;

export function showPlans(area: HTMLElement, plans: readonly NamedPlan[]): void {
  const figures = plans.map(({ name, plan }) =>
    html('figure', 'plan', plans.length > 1 && html('h3', '', name), pictureOf(plan)),
  );
  area.replaceChildren(...figures);
  // A plan that is too wide starts with its root in view.
  for (const figure of figures) {
    const root = figure.querySelector('.operator')?.getBoundingClientRect();
    const frame = figure.getBoundingClientRect();
    if (root) figure.scrollLeft = (root.left + root.right - frame.left - frame.right) / 2;
  }
}

/** Rows flow upwards, along lines that are thicker the more rows they carry. */
function pictureOf(plan: PlanDescription): SVGElement {
  const layout = tree<PlanDescription>()
    .nodeSize([CARD.width + GAP.x, CARD.height + GAP.y])
    .separation(() => 1);
  const root = layout(hierarchy(plan));
  const nodes = root.descendants();
  const left = Math.min(...nodes.map(({ x }) => x)) - CARD.width / 2;
  const width = Math.max(...nodes.map(({ x }) => x)) + CARD.width / 2 - left;
  const height = Math.max(...nodes.map(({ y }) => y)) + CARD.height;
  const edges = root.links().map(({ source, target }) => edgeOf(source, target));
  const picture = svg('svg', { viewBox: `${left} 0 ${width} ${height}` }, ...edges, ...nodes.map(cardOf));
  picture.style.maxWidth = `${width}px`;
  picture.style.minWidth = `${width * SMALLEST_SCALE}px`;
  return picture;
}

function edgeOf(parent: Placed, { x, y, data }: Placed): SVGElement {
  const top = parent.y + CARD.height;
  const middle = (top + y) / 2;
  // Each input arrives at its own side of the parent.
  const end = parent.x + Math.max(-0.4 * CARD.width, Math.min(0.4 * CARD.width, (x - parent.x) / 2));
  const rows = data.actualRows ?? data.estimatedRows ?? 0;
  return svg('path', {
    d: `M${x} ${y + 2}C${x} ${middle} ${end} ${middle} ${end} ${top - 2}`,
    'stroke-width': Math.min(12, 1 + 1.6 * Math.log10(1 + rows)),
  });
}

function cardOf({ x, y, data, children }: Placed): SVGElement {
  const { operator, detail, role, estimatedRows, actualRows } = data;
  const counts = html(
    'span',
    'counts',
    actualRows !== undefined && html('b', 'actual', formatCount(actualRows)),
    estimatedRows !== undefined && html('span', 'estimate', `est. ${formatCount(estimatedRows)}`),
  );
  const card = html(
    'div',
    `operator ${children === undefined ? 'leaf' : children.length > 1 ? 'fork' : 'step'}`,
    html('div', 'heading', html('b', 'name', operator), role && html('span', 'role', role), counts),
    html('code', '', detail),
  );
  card.title = `${operator} ${detail}`;
  return svg('foreignObject', { x: x - CARD.width / 2, y, ...CARD }, card);
}
