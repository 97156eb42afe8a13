import { byId } from './dom.js';

/** Makes each tab list of the page work, by mouse and by arrow keys. */
export function activateTabs(): void {
  for (const list of document.querySelectorAll('[role=tablist]')) {
    const tabs = [...list.querySelectorAll<HTMLElement>('[role=tab]')];
    const select = (chosen: HTMLElement): void => {
      for (const tab of tabs) {
        tab.setAttribute('aria-selected', String(tab === chosen));
        tab.tabIndex = tab === chosen ? 0 : -1;
        byId(tab.getAttribute('aria-controls') ?? '', HTMLElement).hidden = tab !== chosen;
      }
    };
    tabs.forEach((tab, i) => {
      tab.addEventListener('click', () => select(tab));
      tab.addEventListener('keydown', ({ key }) => {
        if (key !== 'ArrowLeft' && key !== 'ArrowRight') return;
        const next = tabs[(i + (key === 'ArrowLeft' ? tabs.length - 1 : 1)) % tabs.length];
        select(next);
        next.focus();
      });
    });
    select(tabs[0]);
  }
}

/** The tab that shows a panel, if it has one. */
export function tabOf(panelId: string): HTMLElement | null {
  return document.querySelector(`[role=tab][aria-controls=${panelId}]`);
}
