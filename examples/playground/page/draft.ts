// Keeps the editors' texts across a reload. A browser may refuse storage, and the playground works without it.
import { INPUTS, type Request } from '../protocol.js';

const KEY = 'furlong-playground';

export function saveDraft(request: Request): void {
  try {
    localStorage.setItem(KEY, JSON.stringify(request));
  } catch {
    // The draft is lost on a reload, and nothing else.
  }
}

export function loadDraft(): Request | undefined {
  try {
    const draft = JSON.parse(localStorage.getItem(KEY) ?? '') as Request;
    return INPUTS.every((input) => typeof draft.texts[input] === 'string') ? draft : undefined;
  } catch {
    return undefined;
  }
}
