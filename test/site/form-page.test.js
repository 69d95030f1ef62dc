// What a user adds later reaches the page of a template.
import { expect, test } from 'vitest';
import { optionNumbers } from '../../site/form/cell-values.js';
import { inVersion, share } from '../../site/form/data.js';
import { createSite } from '../../site/index.js';
import { Catalogue } from '../../src/catalogue/catalogue.js';
import { formsOfTables } from '../../src/model/form.js';
import { compileFiles } from '../../src/open/build.js';
import { act, axis, edition, row } from '../support/small-catalogue.js';

const EUR_LEX = 'https://eur-lex.europa.eu/legal-content/DE/TXT/?uri=CELEX:32099R0001';

const table = {
  code: 'S.02.01.01.01',
  entryPoints: ['ars'],
  z: [],
  columns: [{ code: 'C0010', path: [] }],
  rows: ['R0010', 'R0020'].map((code) => ({ code, path: [] })),
  crossedOut: { R0020: ['C0010'] },
};
const forms = {
  notes: { current: '2.0', taxonomies: [{ version: '2.0', acts: { supervision: '2099-1' } }] },
  releases: [
    {
      version: '2.0',
      released: '2099-01-01',
      entryPoints: [{ code: 'ars', filer: 'solo', frequency: 'annual', purpose: 'supervision' }],
      forms: formsOfTables('2.0', [table]),
    },
  ],
};
const acts = [
  act('old', 'repealed'),
  act('2099-1', 'in-force'),
  act('book', 'unknown', { type: 'taxonomy', taxonomy: '2.0' }),
];
const old = edition('old', 'lv', [
  axis('S.02.01.01', 'R0010', '<b>Vecs'),
  axis('S.02.01.01', 'R0090', 'Zudis'),
  row('S.99.01', 'solo', ['C0010'], 'Sens'),
]);
const workbook = edition('book', 'en', [axis('S.02.01.01', 'R0010', 'Plain')]);
const inForce = edition('2099-1', 'de', [row('S.02.01', 'solo', ['C0010/R0010'], 'Neu')]);

async function germanPage(editions, template = 'S.02.01') {
  const files = compileFiles({ acts, editions, forms });
  const site = createSite(new Catalogue((path) => files.get(path)), { interfaceLang: 'de' });
  return (await site.get(`templates/${template}.html`)).body;
}

test('without any text it draws the form, and says who files it and how to get the text', async () => {
  const page = await germanPage([]);
  for (const part of ['<td class="x">', 'Einzelunternehmen', EUR_LEX, 'href="../setup.html"'])
    expect(page).toContain(part);
});

test.each([
  ['no other language', [old, workbook], '<span class="unnamed">'],
  ['the act in force', [old, workbook, inForce], '<span lang="de">Neu</span>'],
])('the label comes from %s', async (_title, editions, label) => {
  const page = await germanPage(editions);
  expect(page).toContain(label);
  expect(page.includes(EUR_LEX)).toBe(!editions.includes(inForce));
});

test('a dropped row and a dropped template lead to their old text', async () => {
  expect(await germanPage([old])).toMatch(
    /id="history".*href="..\/acts\/old\/lv\/S.02.01.html\?variant=S.02.01.01#R0090"/,
  );
  expect(await germanPage([old], 'S.99.01')).toMatch(
    /enthält diesen Meldebogen nicht.*href="..\/acts\/old\/lv\/S.99.01.html"/,
  );
});

test('an option is paired with a filing code by its words alone, and never where two have those words', () => {
  const values = [
    ['s2c_XX:x1', 'Other'],
    ['s2c_XX:x2', 'Life insurer'],
    ['s2c_XX:x3', 'Composite'],
    ['s2c_XX:x4', 'Other'],
    ['s2c_XX:x5', ''],
  ];
  const options = ['Other', 'Non-life insurer', 'Mixed', 'life insurer.', '–'].map((label, at) => ({
    code: `${at + 1}`,
    label,
  }));
  expect([...optionNumbers(values, options)]).toEqual([['s2c_XX:x2', '4']]);
});

test('a table that two taxonomies have alike is stored once', () => {
  const [before, after] = [
    { code: 'a', tables: [[1], [2]] },
    { code: 'b', tables: [[3], [1]] },
  ];
  const shared = share([
    ['1.0', before],
    ['2.0', after],
  ]);
  expect(shared.tables).toEqual([[1], [2], [3]]);
  expect([inVersion(shared, '1.0'), inVersion(shared, '2.0')]).toEqual([before, after]);
});
