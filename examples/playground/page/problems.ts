import { FILE_NAMES, type Input, type Problem } from '../protocol.js';
import { html } from './dom.js';
import type { Editor } from './editor.js';

/** A problem's place is a button that selects it in its editor. */
export function drawProblems(problems: readonly Problem[], editors: Readonly<Record<Input, Editor>>): HTMLElement[] {
  return problems.map(({ severity, message, sqlState, place }) => {
    const link = place && html('button', '', `${FILE_NAMES[place.input]}:${editors[place.input].lineAt(place.start)}`);
    if (place) link?.addEventListener('click', () => editors[place.input].reveal(place));
    return html('li', severity, link, html('span', 'message', message), sqlState && html('small', '', sqlState));
  });
}
