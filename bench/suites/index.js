import { bundle } from './bundle.js';
import { compile } from './compile.js';
import { load } from './load.js';
import { points } from './points.js';
import { queries } from './queries.js';
import { scaling } from './scaling.js';

/**
 * A suite lists the `engines` that it can measure. Its `run(options)` is given those of them that were chosen, and
 * resolves to `{ blocks, chart?, failed? }`: paragraphs and tables, an SVG, and whether Furlong got anything wrong.
 * With none of its engines a suite is skipped, unless it `runsAlone`.
 */
export const suites = { queries, points, scaling, compile, load, bundle };
