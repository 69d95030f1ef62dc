import readWorkbook from 'read-excel-file/node';
import { expect, test } from 'vitest';
import { fact, xmlOf } from '../filing/sample.js';
import { site } from '../support/shipped-site.js';
import { violationsOn } from './axe.js';
import { host, inBrowser, onDisk } from './harness.js';

const MARKUP = '<img src=x>$t(nav.api)';
const ASSETS = 60;
const XML = xmlOf(
  [
    fact('S.02.01.02.01', 'C0010/R0030', '1234567.50'),
    ...Array.from({ length: ASSETS }, (_, nth) => fact('S.06.02.01.02', 'C0190', `${MARKUP} ${nth + 1}`, nth)),
  ],
  { entryPoint: 'qrs' },
);

async function drop(page, text) {
  const dataTransfer = await page.evaluateHandle((content) => {
    const transfer = new DataTransfer();
    transfer.items.add(new File([content], 'report.xbrl'));
    return transfer;
  }, text);
  await page.dispatchEvent('.drop-zone', 'drop', { dataTransfer });
}

inBrowser(
  'a filing, on a site that is opened from disk',
  () =>
    onDisk(
      site,
      /^(?:filing|annotate)\.html|^assets\/(?:[^/]+|(?:locales|values|catalogue)\/.*|.*S\.0(?:2\.01|6\.02).*)$/,
    ),
  (visit) => {
    test('is shown in its forms, where a figure opens its instruction, and is saved as a workbook', async () => {
      const page = await visit('filing.html', { locale: 'it' });
      await drop(page, XML);
      await page.click('td:text-is("1.234.567,50")');
      await page.waitForSelector('#panel .cell-text');
      expect(await page.innerText('#panel')).toMatch(/C0010\/R0030.*Attività immateriali/s);
      expect(await page.innerText('#about')).toContain('non è una validazione');

      await page.selectOption('#field-variant', { index: 1 });
      await page.selectOption('#field-records', `51–${ASSETS}`);
      await page.waitForSelector(`td:text-is("${MARKUP} ${ASSETS}")`);
      expect(await page.locator('.grids tbody tr').count()).toBe(ASSETS - 50);

      const [download] = await Promise.all([page.waitForEvent('download'), page.click('#save')]);
      const sheets = await readWorkbook(Buffer.concat(await (await download.createReadStream()).toArray()));
      expect(download.suggestedFilename()).toBe('report.it.xlsx');
      expect(sheets.find(({ sheet }) => sheet === 'S.02.01.02').data.flat()).toContain(1234567.5);

      await drop(page, XML.slice(0, -50));
      await page.waitForSelector('#status:has-text("cut off")');
      expect(await page.isVisible('#opened')).toBe(false);
    });

    test('that is dropped on the page for spreadsheets is sent on', async () => {
      const page = await visit('annotate.html');
      await drop(page, XML);
      expect(await page.getAttribute('#status a', 'href')).toMatch(/filing\.html$/);
    });
  },
);

inBrowser(
  'a filing, on a hosted site',
  () => host(site),
  (visit) => {
    test('is accessible, as a form and as a list', async () => {
      const page = await visit('filing.html');
      await drop(page, XML);
      await page.waitForSelector('td.figure');
      expect(await violationsOn(page)).toEqual([]);
      await page.selectOption('#field-variant', { index: 1 });
      await page.waitForSelector('.records');
      expect(await violationsOn(page)).toEqual([]);
    });
  },
);
