import { readFileSync } from 'node:fs';
import readExcelFile from 'read-excel-file/node';
import { expect, test } from 'vitest';
import { annotate } from '../../src/index.js';
import { site } from '../support/shipped-site.js';
import { workbookOf } from '../support/workbook.js';
import { violationsOn } from './axe.js';
import { host, inBrowser, onDisk, PHONE } from './harness.js';

const MARKUP = '<img src=x>$t(nav.api)';
const WORKBOOK = workbookOf({
  'S.02.01.02': [
    ['Code', 'Amount', 'Note'],
    ['R0030', 1200.5, MARKUP.replace('<', '&lt;')],
    ['R0035', 12, null],
  ],
});

async function drop(page, name, bytes) {
  const dataTransfer = await page.evaluateHandle(
    ([fileName, content]) => {
      const transfer = new DataTransfer();
      transfer.items.add(new File([new Uint8Array(content)], fileName));
      return transfer;
    },
    [name, [...bytes]],
  );
  await page.dispatchEvent('.drop-zone', 'drop', { dataTransfer });
}

const choose = (page, name, text) =>
  page.setInputFiles('input[type="file"]', { name, mimeType: 'text/csv', buffer: Buffer.from(text) });

async function save(page) {
  const [download] = await Promise.all([page.waitForEvent('download'), page.click('#save')]);
  const chunks = await (await download.createReadStream()).toArray();
  return { name: download.suggestedFilename(), bytes: Buffer.concat(chunks) };
}

async function labelsAWorkbook(page) {
  const requests = [];
  page.on('request', (request) => requests.push(`${request.method()} ${request.url()}`));
  await drop(page, 'bilancio 2025.xlsx', WORKBOOK);
  await page.waitForSelector('#save');
  expect(await page.innerText('#status')).toBe('Codici etichettati: 1 su 2');
  expect(await page.innerText('.findings')).toMatch(/Senza etichetta.*S\.02\.01\.02!A3.*non contiene R0035/s);
  expect(await page.locator('.preview tr:has-text("R0030") td').allInnerTexts()).toEqual([
    'R0030',
    '1200,5',
    MARKUP,
    'Attività immateriali',
  ]);

  const { name, bytes } = await save(page);
  const [{ data }] = await readExcelFile(bytes);
  expect(name).toBe('bilancio 2025.it.xlsx');
  expect(data.slice(1)).toEqual([
    ['R0030', 1200.5, MARKUP, 'Attività immateriali'],
    ['R0035', 12, null, null],
  ]);
  expect(requests.filter((request) => !/^GET (?:blob:.*|.*\/assets\/[\w./-]+\.js)$/.test(request))).toEqual([]);
}

inBrowser(
  'labelling a file from disk',
  () =>
    onDisk(
      site,
      /^annotate|^assets\/(?:[^/]+|locales\/.*|catalogue\/(?:[^/]+|.*(?:summaries|taxonomies|names|lists|S\.02\.01).*))$/,
    ),
  (visit) => {
    test('a dropped workbook is saved with its labels', async () => {
      await labelsAWorkbook(await visit('annotate.html', { locale: 'it' }));
    });
  },
);

inBrowser(
  'labelling a file',
  () => host(site, '/atlas/'),
  (visit) => {
    test('a dropped workbook is saved with its labels, and the report is accessible and follows the language', async () => {
      const page = await visit('annotate.html', { locale: 'it', ...PHONE });
      await labelsAWorkbook(page);
      expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(PHONE.viewport.width);
      expect(await violationsOn(page)).toEqual([]);
      await page.selectOption('#interface-language', 'de');
      await page.waitForSelector('.findings:has-text("R0035 gibt es im heutigen Meldebogen")');
    });

    test('asks for an open separator and template, saves what the command does, and forgets them for the next file', async () => {
      const page = await visit('annotate.html');
      const text = 'R0030,a;b\nR0040,c;d\n';
      await choose(page, 'open.csv', text);
      await page.waitForSelector('#status:has-text("Semicolon, Comma")');
      await page.selectOption('#field-separator', 'comma');
      await page.waitForSelector('#field-template:focus');
      expect(await page.locator('#field-template optgroup').first().innerText()).toContain('S.02.01');
      await page.selectOption('#field-template', 'S.02.01');
      await page.selectOption('#field-variant', 'S.02.01.02');
      const options = { lang: 'en', separator: 'comma', template: 'S.02.01.02' };
      const { content } = await annotate(Buffer.from(text), options);
      expect((await save(page)).bytes).toEqual(Buffer.from(content));

      await choose(page, 'next.csv', 'Name,Amount\n');
      await page.waitForSelector('#status:has-text("no row, column or Z code")');
      expect(await page.locator('#save, #file-choices select, .preview').filter({ visible: true }).count()).toBe(0);
      expect(await page.inputValue('#field-separator')).toBe('');
    });

    test('shows progress on a large file, which the next file can interrupt', async () => {
      const page = await visit('annotate.html');
      // A busy browser may draw no frame while the bar is part of the way.
      await page.$eval('progress', (bar) => {
        const note = () => !bar.hidden && bar.value > 0 && bar.value < 1 && document.body.classList.add('under-way');
        new MutationObserver(note).observe(bar, { attributes: true });
      });
      await choose(page, 'S.02.01.csv', `Code;Amount\n${'R0030;1\n'.repeat(400_000)}`);
      await page.waitForSelector('.under-way');
      await choose(page, 'balance-sheet.csv', readFileSync('examples/balance-sheet.csv'));
      expect((await save(page)).name).toBe('balance-sheet.en.csv');
      expect(await page.innerText('#status')).toBe('Codes labelled: 2 of 3');
    });
  },
);
