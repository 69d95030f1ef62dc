// `qrt site` and its pages, beside those of the release: a built checkout of commit 9ba6778, named in QRT_RELEASE.
import { mkdtempSync, readFileSync, rmSync, statSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { chromium } from 'playwright-core';
import { shippedCatalogue } from '../src/open/open.js';
import { packagePath } from '../src/platform/package-root.js';
import { findChromium, NO_BROWSER } from './chromium.js';
import { type Measurement, milliseconds, runNode } from './measure.js';
import { ACT_PAGES, type BuiltSite, FORM_PAGES, kilobytes, pageFigures } from './site/pages.js';
import { typing } from './site/typing.js';

const RELEASE = 'the release';
const MOST_SEARCH_KB = 400;

/** The whole command, from its start. */
function build(checkout: string, folder: string): BuiltSite {
  const command = join(checkout, 'dist', 'src', 'cli', 'qrt.cjs');
  const seconds = milliseconds(() => runNode(command, 'site', '--no-labels', '--out', folder)) / 1000;
  return { folder, seconds, paths: JSON.parse(readFileSync(join(folder, '.qrt-site.json'), 'utf8')).files };
}

const megabytes = ({ folder, paths }: BuiltSite): number =>
  paths.reduce((sum, path) => sum + statSync(join(folder, path)).size, 0) / 1e6;

function buildFigures(site: BuiltSite, release: BuiltSite | undefined): Measurement[] {
  const time = { work: `qrt site, ${site.paths.length} files`, value: site.seconds, unit: 's' };
  const size = { work: 'Size of the site', value: megabytes(site), unit: 'MB' };
  if (!release) return [time, size];
  const beside = (own: Measurement, value: number, share: number, target: string): Measurement => ({
    ...own,
    peer: { name: RELEASE, value },
    target,
    met: own.value <= share * value,
  });
  return [beside(time, release.seconds, 1, 'no slower'), beside(size, megabytes(release), 1, 'no larger')];
}

function searchData({ folder }: BuiltSite): Measurement[] {
  const catalogue = shippedCatalogue();
  return catalogue.languages().map((lang) => {
    const value = kilobytes(readFileSync(join(folder, `assets/search/${lang}.js`)));
    return {
      work: `Search data, gzipped, ${lang}`,
      value,
      unit: 'kB',
      peer: { name: 'its records as JSON', value: kilobytes(JSON.stringify(catalogue.records({ lang }))) },
      target: `at most ${MOST_SEARCH_KB} kB`,
      met: value <= MOST_SEARCH_KB,
    };
  });
}

export async function run(): Promise<Measurement[]> {
  const executablePath = findChromium();
  if (!executablePath) throw new Error(`Cannot measure the site: ${NO_BROWSER}`);
  const checkout = process.env.QRT_RELEASE;
  const folder = mkdtempSync(join(tmpdir(), 'qrt-bench-'));
  try {
    const release = checkout ? build(checkout, join(folder, 'release')) : undefined;
    const site = build(packagePath(), join(folder, 'site'));
    const browser = await chromium.launch({ executablePath });
    try {
      return [
        ...buildFigures(site, release),
        ...(await pageFigures(browser, site, FORM_PAGES)),
        ...(await pageFigures(browser, site, ACT_PAGES)),
        ...searchData(site),
        ...(await typing(browser, site.folder)),
      ];
    } finally {
      await browser.close();
    }
  } finally {
    rmSync(folder, { recursive: true });
  }
}
