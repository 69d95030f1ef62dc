import readExcel from 'read-excel-file/node';
import { expect, test } from 'vitest';
import { exportAs } from '../../src/export/formats.js';
import { catalogue, site } from '../support/shipped-site.js';
import { host, inBrowser } from './harness.js';

async function saved(page, type) {
  const [download] = await Promise.all([page.waitForEvent('download'), page.click(`button[data-sheet=${type}]`)]);
  return {
    name: download.suggestedFilename(),
    bytes: Buffer.concat(await (await download.createReadStream()).toArray()),
  };
}

inBrowser(
  'a form as a sheet',
  () => host(site),
  (visit) => {
    test('has the shown variant and language, under headings in the language of the interface', async () => {
      const page = await visit('templates/S.02.01.html?lang=it', { locale: 'de-DE', ready: 'button[data-sheet]' });
      const { name, bytes } = await saved(page, 'xlsx');
      expect(name).toBe('S.02.01.01-2.8.2-it.xlsx');
      const [heads, ...rows] = (await readExcel(bytes))[0].data;
      const cell = rows.find(([key]) => key === 'S.02.01.01.01 C0010/R0030');
      expect(Object.fromEntries(heads.map((head, at) => [head, cell[at]]))).toMatchObject({
        Typ: 'Betrag',
        'Bezeichnung (it)': 'Attività immateriali',
        'Hinweis (it)': catalogue.lookup('S.02.01 C0010/R0030', { lang: 'it', scope: 'solo' }).matches[0].text,
      });
    });

    test('is the same as the command writes, in the period that is shown', async () => {
      const page = await visit('templates/S.05.01.html?taxonomy=2.10.0', { locale: 'lv', ready: 'button[data-sheet]' });
      const options = { template: 'S.05.01.01', lang: 'lv', taxonomy: '2.10.0' };
      expect(String((await saved(page, 'csv')).bytes)).toBe(await exportAs(catalogue, 'sheet', options));
    });
  },
);
