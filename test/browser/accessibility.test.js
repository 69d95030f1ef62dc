import { expect, test } from 'vitest';
import { site } from '../support/shipped-site.js';
import { OF_APPEARANCE, thinOut, violationsOn } from './axe.js';
import { host, inBrowser, PHONE, WIDE } from './harness.js';

/** One page of each kind, and what to wait for on it. */
const PAGES = [
  ['index.html'],
  ['search.html?q=riserve+tecniche', '.hit'],
  ['templates/S.22.01.html?lang=it#C0030-R0020', '#panel:has(.cell-text):has(.future)'],
  ['templates/S.14.03.html', '.grid'],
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
  ['changes.html?template=S.28.01', '.checklist'],
  ['annotate.html'],
  ['glossary.html'],
  ['coverage.html'],
  ['downloads.html'],
  ['api.html'],
];

inBrowser(
  'accessibility',
  () => host(site),
  (visit) => {
    test.each(PAGES)(
      '%s meets WCAG 2.2 AA, wide in light and on a phone in dark',
      async (path, ready = 'main') => {
        const page = await visit(path, { ...PHONE, colorScheme: 'dark' });
        await page.waitForSelector(ready);
        expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(PHONE.viewport.width);
        await thinOut(page);
        expect(await violationsOn(page, OF_APPEARANCE)).toEqual([]);
        await page.setViewportSize(WIDE.viewport);
        // Further down, axe would judge whatever happens to lie half under the pinned bar.
        await page.evaluate(() => scrollTo(0, 0));
        await page.emulateMedia({ colorScheme: 'light' });
        expect(await violationsOn(page)).toEqual([]);
      },
      180_000,
    );

    test('one faulty row among many sound ones is found', async () => {
      const page = await visit('search.html');
      await page.$eval('main', (main) => {
        const sound = '<li><button>Start</button></li>'.repeat(20);
        main.innerHTML = `<ul>${sound}<li><button></button></li>${sound}</ul>`;
      });
      await thinOut(page);
      expect(await page.locator('main li').count()).toBeLessThan(10);
      expect(await violationsOn(page)).toContainEqual(expect.stringMatching(/^button-name \(1\)/));
    });

    test('the list of suggestions meets WCAG 2.2 AA', async () => {
      const page = await visit('api.html');
      await page.fill('#search', 'Bilanz');
      await page.waitForSelector('.hit');
      await page.keyboard.press('ArrowDown');
      expect(await violationsOn(page)).toEqual([]);
    });
  },
);
