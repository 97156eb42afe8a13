import { printable } from '../../files/printable.js';
import type { Screen } from '../terminal.js';

const CLEAR_LINE = '\r\x1b[K';
/** A load that is quicker than this shows nothing. */
const PATIENCE_MILLISECONDS = 300;
const BAR_WIDTH = 20;
const LONGEST_NAME = 30;

/** Shows on a terminal how far the work has got in each of its passes over a file, and wipes that away at the end. */
export function withProgress<Result>(
  screen: Screen,
  name: string,
  work: (progress?: (share: number) => void) => Result,
): Result {
  if (!screen.isTTY) return work();
  const start = performance.now();
  let [shown, latest, verb] = ['', 0, 'Scanning'];
  try {
    return work((share) => {
      if (share < latest) verb = 'Loading';
      latest = share;
      const bar = '█'.repeat(Math.round(share * BAR_WIDTH)).padEnd(BAR_WIDTH, '░');
      const line = `${verb} ${printable(name.slice(-LONGEST_NAME))} ${bar} ${Math.floor(share * 100)}%`;
      if (line !== shown && performance.now() - start > PATIENCE_MILLISECONDS)
        screen.write(CLEAR_LINE + (shown = line));
    });
  } finally {
    if (shown) screen.write(CLEAR_LINE);
  }
}
