import { parse } from 'csv-parse/sync';
import readExcel from 'read-excel-file/node';
import { expect, it } from 'vitest';
import { exportAs } from '../../src/export/formats.js';
import { openCatalogue } from '../../src/index.js';

const catalogue = await openCatalogue();
const rowsOf = async (options) => parse(await exportAs(catalogue, 'sheet', options), { bom: true, columns: true });
const byKey = (rows) => Object.fromEntries(rows.map((row) => [Object.values(row)[0], row]));

it('has a row a cell, in two languages, under headings in the first', async () => {
  const options = { template: 'S.02.01.02', lang: 'it,de' };
  const rows = await rowsOf(options);
  expect(rows).toHaveLength(catalogue.forms.allCells('2.8.2', 'S.02.01.02').length);
  const [instruction] = catalogue.lookup('S.02.01 C0010/R0030', { lang: 'it', scope: 'solo' }).matches;
  expect(byKey(rows)['S.02.01.02.01 C0010/R0030']).toMatchObject({
    Tipo: 'Importo',
    Barrata: 'no',
    'Nome (it)': 'Attività immateriali',
    'Nome (de)': 'Immaterielle Vermögenswerte',
    'Origine del nome (it)': 'ufficiale',
    'Istruzioni (it)': instruction.text,
    'Fonte (it)': 'Implementing Regulation (EU) 2023/895, Annex II, S.02.01',
    'Fonte (de)': expect.stringMatching(/2015\/2452, Annex III, S.02.01 \(.*Abrogato/),
    'Link (it)': instruction.source.url,
  });
  const [{ data }] = await readExcel(Buffer.from(await exportAs(catalogue, 'sheet', { ...options, out: 'a.XLSX' })));
  expect(data.slice(1).map((row) => row.map((cell) => cell ?? ''))).toEqual(rows.map(Object.values));
});

it('gives a whole filing, each key once, with no list cut short', async () => {
  const rows = await rowsOf({ entryPoint: 'QRS', lang: 'en', taxonomy: '2.10.0' });
  const cells = catalogue.forms.allCells('2.10.0').filter(({ entryPoints }) => entryPoints.includes('qrs'));
  expect(Object.keys(byKey(rows))).toHaveLength(rows.length);
  expect(rows.filter(({ Column }) => !Column.startsWith('Z'))).toHaveLength(cells.length);
  expect(rows.filter((row) => row['Crossed out'] === 'yes')).toHaveLength(
    cells.filter((cell) => cell.crossedOut).length,
  );
  expect(rows.filter((row) => !row['Name (en)'])).toEqual([]);
  expect(byKey(rows)['S.01.02.01.01 C0010/R0050']['Allowed values (en)']).toContain('s2c_GA:LV = Latvia°');
  expect(Math.max(...rows.map((row) => row['Allowed values (en)'].length))).toBeLessThan(32_767);
});

it('says which names are ours, and gives no instruction whose code meant something else', async () => {
  const rows = byKey(await rowsOf({ template: 'S.05.01.02', lang: 'de' }));
  expect(rows['S.05.01.02.01 C0200/R1210']).toMatchObject({
    'Herkunft der Bezeichnung (de)': 'nicht amtliche Arbeitsbezeichnung°',
    'Zeilenbezeichnung (de)': expect.stringMatching(/°$/),
  });
  const changed = catalogue
    .records({ lang: 'lv', kind: 'instruction' })
    .find(({ inTaxonomy, text, scope }) => inTaxonomy?.['2.8.2'] === 'changed' && scope === 'solo' && text.length > 80);
  const sheet = await rowsOf({ template: changed.template, lang: 'lv', scope: 'solo' });
  const own = sheet.filter((row) => changed.codes.some((code) => row.Atslēga.includes(code)));
  expect(own.length).toBeGreaterThan(0);
  expect(own.filter((row) => row['Norādījumi (lv)'].includes(changed.text))).toEqual([]);
});

it.each([
  [{ lang: 'de' }, '--template or --entry-point'],
  [{ lang: 'de', template: 'S.99.01' }, 'Taxonomy 2.8.2 has no S.99.01.'],
  [{ lang: 'de', template: 'S.23.01.04', entryPoint: 'qrs' }, 'has no S.23.01.04 in qrs'],
  [{ lang: 'de', entryPoint: 'xyz' }, 'It has ars'],
  [{ lang: 'de,xx', template: 'S.02.01' }, 'no language "xx"'],
])('refuses %o', async (options, message) => {
  await expect(rowsOf(options)).rejects.toThrow(message);
});
