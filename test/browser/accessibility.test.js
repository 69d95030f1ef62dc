import AxeBuilder from '@axe-core/playwright';
import { expect, test } from 'vitest';
import { createSite } from '../../site/index.js';
import { openCatalogue } from '../../src/open/open.js';
import { host, inBrowser, PHONE } from './harness.js';

const site = createSite(await openCatalogue());
const WCAG_22_AA = ['wcag2a', 'wcag2aa', 'wcag21a', 'wcag21aa', 'wcag22aa'];

/** One page of each kind, and what to wait for on it. The pages are short ones, because axe is slow. */
const PAGES = [
  ['index.html'],
  ['search.html?q=riserve+tecniche', '.hit'],
  ['acts/2023-895/it/index.html'],
  ['acts/2023-895/it/S.22.01.html#C0030-R0020'],
  ['acts/2015-2450/lv/S.06.03.html#C0020'],
  ['acts/branch-errata/et/S.06.02.html#C0121'],
  ['acts/2016-1868/de/articles.html'],
  ['acts/2016-1868/de/amendments.html'],
  ['acts/2015-2450/lv/codes.html'],
  ['acts/2023-895/it/obligations.html'],
  ['acts/2023-895/it/coverage.html'],
  ['compare/S.22.01.html'],
  ['translate.html?term=Bilanz&from=de&to=it', '.equivalents'],
  ['obligations.html?filer=group&frequency=quarterly'],
  ['coverage.html'],
  ['downloads.html'],
  ['api.html'],
];

async function violationsOn(page) {
  const { violations } = await new AxeBuilder({ page })
    .setLegacyMode()
    .options({ resultTypes: ['violations'], runOnly: WCAG_22_AA })
    .analyze();
  return violations.map(
    ({ id, nodes }) => `${id} (${nodes.length}): ${nodes[0].html.slice(0, 200)} ${nodes[0].failureSummary}`,
  );
}

inBrowser(
  'accessibility',
  () => host(site),
  (visit) => {
    test.each(PAGES)(
      '%s meets WCAG 2.2 AA, wide in light and on a phone in dark',
      async (path, ready = 'main') => {
        const page = await visit(path);
        await page.waitForSelector(ready);
        expect(await violationsOn(page)).toEqual([]);
        await page.setViewportSize(PHONE.viewport);
        await page.emulateMedia({ colorScheme: 'dark' });
        expect(await violationsOn(page)).toEqual([]);
        expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(PHONE.viewport.width);
      },
      180_000,
    );

    test('so does the list of suggestions', async () => {
      const page = await visit('api.html');
      await page.fill('#search', 'Bilanz');
      await page.waitForSelector('.hit');
      await page.keyboard.press('ArrowDown');
      expect(await violationsOn(page)).toEqual([]);
    });
  },
);
