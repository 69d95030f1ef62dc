// How long typing a search holds up a page.
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import type { Browser } from 'playwright-core';
import type { Measurement } from '../measure.js';

const TYPED_ON = 'templates/S.27.01.html';
const QUERIES = ['parapdrosinasanas atgustamas summas', 'latente steueransprueche', 's0201 r30'];
const KEY_INTERVAL_MS = 80;
const LONGEST_PAUSE_MS = 50;

interface TraceEvent {
  name: string;
  pid: number;
  tid: number;
  /** Microseconds by the clock, and of the thread's own processor time. */
  dur?: number;
  tdur?: number;
  args: { name?: string };
}

/** The tasks of the page's thread in a Chromium trace. */
function pageTasks(trace: Buffer): TraceEvent[] {
  const events: TraceEvent[] = JSON.parse(trace.toString()).traceEvents;
  const threads = events.filter(({ name, args }) => name === 'thread_name' && args.name === 'CrRendererMain');
  const tasks = events.filter(
    ({ name, pid, tid }) => name === 'RunTask' && threads.some((thread) => thread.pid === pid && thread.tid === tid),
  );
  if (!tasks.some(({ tdur }) => tdur)) throw new Error('The trace holds no timed task of the page');
  return tasks;
}

export async function typing(browser: Browser, folder: string): Promise<Measurement[]> {
  const page = await browser.newPage({ viewport: { width: 1440, height: 900 } });
  await page.goto(pathToFileURL(join(folder, TYPED_ON)).href);
  await page.waitForFunction(() => document.querySelector('.ready') !== null, undefined, { polling: 100 });
  await page.waitForTimeout(2000);
  // From the first key, so that loading every language's search data is part of it.
  await browser.startTracing(page, { categories: ['disabled-by-default-devtools.timeline'] });
  for (const query of QUERIES) {
    await page.keyboard.press('Control+k');
    await page.keyboard.type(query, { delay: KEY_INTERVAL_MS });
    await page.waitForFunction(() => document.querySelector('.hit') !== null, undefined, { polling: 100 });
  }
  const tasks = pageTasks(await browser.stopTracing());
  return Object.entries({ tdur: 'processor time', dur: 'by the clock' } as const).map(([field, how]) => {
    const value = tasks.reduce((most, task) => Math.max(most, task[field as 'dur' | 'tdur'] ?? 0), 0) / 1000;
    const work = `Longest task while typing a search on the largest page, ${how}`;
    return { work, value, unit: 'ms', target: `under ${LONGEST_PAUSE_MS} ms`, met: value < LONGEST_PAUSE_MS };
  });
}
