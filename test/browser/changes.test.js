import readXlsxFile from 'read-excel-file/node';
import { expect, test } from 'vitest';
import { createSite } from '../../site/index.js';
import { openCatalogue } from '../../src/index.js';
import { host, inBrowser } from './harness.js';

const site = createSite(await openCatalogue());

inBrowser(
  'the checklist',
  () => host(site, '/atlas/'),
  (visit) => {
    test('is chosen in words, follows the language and is saved as shown', async () => {
      const page = await visit('changes.html', { ready: '.checklist' });
      await page.selectOption('[name="entryPoint"]', { label: 'Solo, quarterly' });
      await page.waitForSelector('#checklist:not(:has-text("S.27.01")):has-text("No longer filed quarterly.")');
      await page.selectOption('#interface-language', 'de');
      await page.waitForSelector('#checklist :text("Wird nicht mehr vierteljährlich gemeldet.")');
      const [download] = await Promise.all([page.waitForEvent('download'), page.click('#save')]);
      const pieces = await (await download.createReadStream()).toArray();
      const [{ sheet, data }] = await readXlsxFile(Buffer.concat(pieces));
      expect([sheet, data.length - 1]).toEqual(['Checkliste', await page.locator('.checklist > li').count()]);
    });

    test('leads to a cell before and after, and says when a template does not exist', async () => {
      const page = await visit('changes.html?template=s.27.01.01', { ready: '.checklist' });
      const links = page.locator('.checklist li li:has-text("C0520") a');
      expect(await links.evaluateAll((all) => all.map(({ href }) => href.replace(/.*atlas\/|\?.*&/g, ' ')))).toEqual([
        ' templates/S.27.01.html taxonomy=2.8.2#C0520',
        ' templates/S.27.01.html taxonomy=2.10.0#C0520',
      ]);
      await page.fill('[name="template"]', 'S.27.01, S.99.01');
      await page.waitForSelector('#status:text("No form has the code S.99.01.")');
    });

    test('who reports what follows the period', async () => {
      const page = await visit('obligations.html?filer=solo&frequency=quarterly');
      const mcr = page.locator('[data-taxonomies]:visible tr:visible a[href*="S.28.01"]');
      expect(await mcr.count()).toBeGreaterThan(0);
      await page.selectOption('[name="taxonomy"]', '2.10.0');
      expect(await mcr.count()).toBe(0);
      expect(await page.locator('[data-taxonomies]:visible tbody tr:visible').count()).toBeGreaterThan(0);
      expect(await page.locator('#deadlines tbody tr:visible').innerText()).toContain('5 weeks (Article 35b)');
    });
  },
);
