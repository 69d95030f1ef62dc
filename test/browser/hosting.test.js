import { expect, test } from 'vitest';
import { site } from '../support/shipped-site.js';
import { arrive, host, inBrowser, isOnScreen, onDisk, suggested } from './harness.js';

/** The other suites have the site at the root of a host. */
const PLACES = {
  'under a sub-path': () => host(site, '/intranet/solvency/'),
  'opened from disk': () => onDisk(site, /^index|^assets\/(?!texts|forms)|^(assets|templates|compare)\/.*S\.02\.01/),
};

for (const [title, start] of Object.entries(PLACES)) {
  inBrowser(`the site ${title}`, start, (visit) => {
    test('a search for a word lands on its cell, then on another, then on its comparison', async () => {
      const page = await visit('index.html', { locale: 'it' });
      await page.locator('input[type="search"]').pressSequentially('attivita immateriali');
      await suggested(page, 'attivita immateriali');
      await page.locator('.hit[href*="templates/S.02.01"]').first().click();
      await arrive(page, 'R0030');
      expect(await page.innerText('#panel .cell-text')).toContain("Attività immateriali diverse dall'avviamento");
      expect(await isOnScreen(page.locator('.grid [aria-selected="true"]'))).toBe(true);

      await page.fill('input[type="search"]', 'Latente Steueransprueche');
      await page.locator('.hit[href*="templates/S.02.01"]:has-text("Latente Steueransprüche")').first().click();
      await arrive(page, 'R0040');
      await expect.poll(() => page.innerText('#panel .cell-text')).toContain('Attività fiscali differite');
      expect(await isOnScreen(page.locator('#C0010-R0040'))).toBe(true);

      await page.click('.about .button');
      await page.waitForSelector('.comparison .current:has-text("Attività fiscali differite")');
    });
  });
}
