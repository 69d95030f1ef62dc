// The weight and first paint of the largest and the median page of a template.
import { readFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { gzipSync } from 'node:zlib';
import type { Browser } from 'playwright-core';
import { type Measurement, median } from '../measure.js';

const PAGE_ASSETS = ['site.css', 'early.js', 'icon.svg'];
const MOST_KB = 100;
const PAINT = { slowdown: 4, rounds: 3, mostTimes: 2 };

export interface BuiltSite {
  folder: string;
  paths: string[];
  seconds: number;
}

export interface PageKind {
  name: string;
  pattern: RegExp;
  /** Its script and further styles, and its interface strings in the language that takes most room. */
  loads: string[];
}

export const FORM_PAGES: PageKind = {
  name: 'template page',
  pattern: /^templates\//,
  loads: ['form.js', 'features.css', 'locales/lv.form.js'],
};
export const ACT_PAGES: PageKind = {
  name: 'page of a template in one act',
  pattern: /^acts\/.*\d\d\.\d\d.*\.html$/,
  loads: ['act.js', 'locales/lv.act.js'],
};

export const kilobytes = (content: string | Uint8Array): number => gzipSync(content).length / 1000;

interface Weighed {
  path: string;
  weight: number;
}

/** With all that they load before the reader does anything, the lightest first. */
function weigh({ folder, paths }: BuiltSite, { pattern, loads }: PageKind): Weighed[] {
  const weightOf = (path: string): number => kilobytes(readFileSync(join(folder, path)));
  const assets = [...loads, ...PAGE_ASSETS].reduce((sum, file) => sum + weightOf(`assets/${file}`), 0);
  // A form loads its first variant and that variant's labels, of which the heaviest language counts.
  const formOf = (template: string): number => {
    const own = paths.filter((path) => path.startsWith(`assets/forms/${template}`));
    const variant = `${own.toSorted()[0]?.split('.').slice(0, 4).join('.')}.`;
    const labels = own.filter((path) => path.startsWith(variant) && path !== `${variant}js`).map(weightOf);
    return own.length > 0 ? weightOf(`${variant}js`) + Math.max(0, ...labels) : 0;
  };
  return paths
    .filter((path) => pattern.test(path))
    .map((path) => {
      const form = FORM_PAGES.pattern.test(path) ? formOf(basename(path, '.html')) : 0;
      return { path, weight: weightOf(path) + form + assets };
    })
    .sort((a, b) => a.weight - b.weight);
}

/** In a window that has seen nothing. */
async function firstPaint(browser: Browser, file: string): Promise<number> {
  const page = await browser.newPage({ viewport: { width: 1440, height: 900 }, locale: 'en-GB' });
  const session = await page.context().newCDPSession(page);
  await session.send('Emulation.setCPUThrottlingRate', { rate: PAINT.slowdown });
  await page.goto(pathToFileURL(file).href, { waitUntil: 'commit' });
  const painted = await page.waitForFunction(
    () => performance.getEntriesByName('first-contentful-paint')[0]?.startTime,
    undefined,
    { polling: 200 },
  );
  const time = Number(await painted.jsonValue());
  await page.close();
  return time;
}

export async function pageFigures(browser: Browser, site: BuiltSite, kind: PageKind): Promise<Measurement[]> {
  const pages = weigh(site, kind);
  const [middle, largest] = [pages[Math.floor(pages.length / 2)], pages.at(-1)];
  if (!middle || !largest) throw new Error(`The site has no ${kind.name}`);
  const times = new Map([middle, largest].map((page) => [page, [] as number[]]));
  for (let round = 0; round < PAINT.rounds; round++) {
    for (const [{ path }, own] of times) own.push(await firstPaint(browser, join(site.folder, path)));
  }
  const [usual = 0, slowest = 0] = [...times.values()].map(median);
  return [
    { work: `Median ${kind.name} with its assets, gzipped`, value: middle.weight, unit: 'kB' },
    {
      work: `Largest ${kind.name} with its assets, gzipped`,
      value: largest.weight,
      unit: 'kB',
      target: `at most ${MOST_KB} kB`,
      met: largest.weight <= MOST_KB,
    },
    {
      work: `Its first contentful paint, processor slowed ${PAINT.slowdown} times`,
      value: slowest,
      unit: 'ms',
      peer: { name: 'the median page', value: usual },
      target: `at most ${PAINT.mostTimes} times the peer`,
      met: slowest <= PAINT.mostTimes * usual,
    },
  ];
}
