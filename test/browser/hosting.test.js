import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect, test } from 'vitest';
import { writeSite } from '../../site/write.js';
import { site } from '../support/shipped-site.js';
import { arrive, host, inBrowser, isOnScreen } from './harness.js';

async function onDisk() {
  const folder = mkdtempSync(join(tmpdir(), 'qrt site '));
  // The whole site takes long to write, and these tests stay with one template.
  const paths = site
    .paths()
    .filter((path) => /^index|^assets\/(?!texts|forms)|^(assets|templates|compare)\/.*S\.02\.01/.test(path));
  await writeSite({ ...site, paths: () => paths }, folder);
  return { base: `${pathToFileURL(folder)}/`, close: () => rmSync(folder, { recursive: true }) };
}

const PLACES = {
  'at the root of a host': () => host(site),
  'under a sub-path': () => host(site, '/intranet/solvency/'),
  'opened from disk': onDisk,
};

for (const [title, start] of Object.entries(PLACES)) {
  inBrowser(`the site ${title}`, start, (visit) => {
    test('a search for a word lands on its cell, then on another, then on its comparison', async () => {
      const page = await visit('index.html');
      await page.locator('input[type="search"]').pressSequentially('attivita immateriali');
      await page.locator('.hit[href*="templates/S.02.01"]').first().click();
      await arrive(page, 'R0030');
      expect(await page.innerText('#panel .cell-text')).toContain("Attività immateriali diverse dall'avviamento");
      expect(await isOnScreen(page.locator('.grid [aria-selected="true"]'))).toBe(true);

      await page.fill('input[type="search"]', 'Latente Steueransprueche');
      await page.locator('.hit[href*="templates/S.02.01"][href*="lang=de"]').first().click();
      await arrive(page, 'S.02.01.html?scope=group&lang=de#C0010-R0040');
      expect(await page.innerText('#panel .cell-text')).toContain('Latente Steueransprüche');
      expect(await isOnScreen(page.locator('#C0010-R0040'))).toBe(true);

      await page.click('.about .button');
      await page.waitForSelector('.comparison .current:has-text("Attività fiscali differite")');
    });
  });
}
