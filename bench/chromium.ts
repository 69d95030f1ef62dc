import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';

const BROWSERS = ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable'];

export const NO_BROWSER = 'no Chromium found: put one on PATH or name it in QRT_CHROMIUM';

/** The browser for benchmarks and browser tests. */
export function findChromium(): string | undefined {
  const folders = (process.env.PATH ?? '').split(delimiter);
  const onPath = BROWSERS.flatMap((name) => folders.map((folder) => join(folder, name)));
  return (process.env.QRT_CHROMIUM ? [process.env.QRT_CHROMIUM] : onPath).find(existsSync);
}
