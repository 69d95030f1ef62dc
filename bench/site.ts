// The weight of the site's pages and search data, and how long typing holds up a page in Chromium.
import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { gzipSync } from 'node:zlib';
import { chromium } from 'playwright-core';
import { createSite } from '../site/index.js';
import { writeSite } from '../site/write.js';
import type { Catalogue } from '../src/catalogue/catalogue.js';
import { openCatalogue } from '../src/open/open.js';
import { findChromium, NO_BROWSER } from './chromium.js';
import { type Measurement, median, percentile } from './measure.js';

const PAGE_ASSETS = ['site.css', 'site.js', 'early.js', 'icon.svg', 'locales/en.js'];
const TYPED_ON = 'templates/S.27.01.html';
const QUERIES = ['parapdrosinasanas atgustamas summas', 'latente steueransprueche', 's0201 r30'];
const KEY_INTERVAL_MS = 80;
const LIMITS = { page: 100, searchData: 400, pause: 50 };

const kilobytes = (content: string | Uint8Array): number => gzipSync(content).length / 1000;

function weights(catalogue: Catalogue, folder: string, paths: string[]): Measurement[] {
  const weightOf = (path: string): number => kilobytes(readFileSync(join(folder, path)));
  const assets = PAGE_ASSETS.reduce((sum, file) => sum + weightOf(`assets/${file}`), 0);
  // A page loads its first variant and that variant's labels, of which the heaviest language counts.
  const loadedBy = (template: string): number => {
    const own = paths.filter((path) => path.startsWith(`assets/forms/${template}`));
    const variant = own.toSorted()[0]?.split('.').slice(0, 4).join('.');
    const [tables = 0, ...labels] = own.filter((path) => path.startsWith(`${variant}.`)).map(weightOf);
    return tables + Math.max(0, ...labels);
  };
  const pages = paths
    .filter((path) => path.startsWith('templates/'))
    .map((path) => weightOf(path) + loadedBy(basename(path, '.html')) + assets);
  const page = (which: string, value: number): Measurement => ({
    work: `Template page with its assets, gzipped, ${which}`,
    value,
    unit: 'kB',
  });
  const searchData = catalogue.languages().map((lang): Measurement => {
    const value = weightOf(`assets/search/${lang}.js`);
    const peer = { name: 'its records as JSON', value: kilobytes(JSON.stringify(catalogue.records({ lang }))) };
    return {
      work: `Search data, gzipped, ${lang}`,
      value,
      unit: 'kB',
      peer,
      target: `at most ${LIMITS.searchData} kB`,
      met: value <= LIMITS.searchData,
    };
  });
  return [
    { ...page('median', median(pages)), target: `at most ${LIMITS.page} kB`, met: median(pages) <= LIMITS.page },
    page('95th percentile', percentile(pages, 0.95)),
    page('largest', Math.max(...pages)),
    ...searchData,
  ];
}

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

async function typing(folder: string): Promise<Measurement[]> {
  const executablePath = findChromium();
  if (!executablePath) throw new Error(`Cannot measure typing: ${NO_BROWSER}`);
  const browser = await chromium.launch({ executablePath });
  try {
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
      return { work, value, unit: 'ms', target: `under ${LIMITS.pause} ms`, met: value < LIMITS.pause };
    });
  } finally {
    await browser.close();
  }
}

export async function run(): Promise<Measurement[]> {
  const catalogue = await openCatalogue();
  const site = createSite(catalogue);
  const folder = mkdtempSync(join(tmpdir(), 'qrt-bench-'));
  try {
    const start = performance.now();
    const { pages } = await writeSite(site, folder);
    const build = { work: `Writing the site, ${pages} pages`, value: (performance.now() - start) / 1000, unit: 's' };
    return [build, ...weights(catalogue, folder, site.paths()), ...(await typing(folder))];
  } finally {
    rmSync(folder, { recursive: true });
  }
}
