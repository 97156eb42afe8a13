import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { chromium } from 'playwright-core';

const NAMES = ['chromium', 'chromium-browser', 'google-chrome', 'chrome.exe'];

/** The browser that `CHROMIUM` names, or else the first on the PATH. */
export function launchChromium() {
  const onPath = NAMES.flatMap((name) => (process.env.PATH ?? '').split(delimiter).map((folder) => join(folder, name)));
  const executablePath = process.env.CHROMIUM || onPath.find(existsSync);
  if (!executablePath) throw new Error('These tests need Chromium: put it on the PATH, or set CHROMIUM to its file.');
  return chromium.launch({ executablePath, args: ['--disable-gpu', '--disable-quic'] });
}
