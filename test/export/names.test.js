import i18next from 'i18next';
import { describe, expect, it } from 'vitest';
import { translationUnits } from '../../src/catalogue/translate/units.js';
import { exportAs } from '../../src/export/formats.js';
import { LabelBackend } from '../../src/export/i18next/backend.js';
import { openCatalogue } from '../../src/index.js';
import { linesOf } from '../../src/model/form.js';

const catalogue = await openCatalogue();
const { forms } = catalogue;
const LANGUAGES = ['en', 'de', 'it', 'lv', 'et'];
const keysOf = (byTable) => Object.entries(byTable).map(([table, own]) => `${table} ${Object.keys(own)}`);

describe.each(['2.8.2', '2.10.0'])('the names of %s', (taxonomy) => {
  const tables = forms.taxonomy(taxonomy).templates.flatMap((template) => forms.tables(template, taxonomy));

  it.each(LANGUAGES)('have every line, title and value in %s', (lang) => {
    const { names, titles, listOf, lists, values } = catalogue.nameBundle(lang, { taxonomy });
    expect(keysOf(names)).toEqual(tables.map((table) => `${table.code} ${linesOf(table).map(({ code }) => code)}`));
    expect(tables.filter(({ code }) => !titles[code] || !titles[code.slice(0, -3)])).toEqual([]);
    const listed = Object.values(listOf).flatMap(Object.values);
    expect([...new Set(listed)].flatMap((id) => lists[id]).filter((code) => !values[code])).toEqual([]);
  });
});

it('exports a bundle that tells headings and working names', async () => {
  const bundle = JSON.parse(await exportAs(catalogue, 'names', { lang: 'de', template: 'S.05.01.02' }));
  const table = 'S.05.01.02.01';
  expect(bundle).toMatchObject({
    taxonomy: '2.8.2',
    lang: 'de',
    headings: { [table]: { R0200: ['Gebuchte Prämien'] } },
  });
  expect(bundle.unofficial[table]).toEqual(
    Object.keys(bundle.names[table]).filter((code) => catalogue.name(`${table} ${code}`, 'de').origin === 'working'),
  );
  expect(bundle.unofficial[table]).toContain('R1210');
});

it.each([
  ['names', {}, 'Add --lang'],
  ['names', { lang: 'fr' }, 'no language "fr"'],
  ['names', { lang: 'de', act: '2023-895' }, 'does not take --act'],
  ['tmx', { from: 'de', to: 'it', taxonomy: '2.10.0' }, 'does not take --taxonomy'],
])('refuses %s with %o', async (format, options, message) => {
  await expect(exportAs(catalogue, format, options)).rejects.toThrow(message);
});

it('exports the cells of one taxonomy', async () => {
  const lines = await exportAs(catalogue, 'cells', { template: 'S.02.01.02', taxonomy: '2.10.0' });
  expect(new Set(lines.match(/(?<="taxonomy":")[\d.]+/g))).toEqual(new Set(['2.10.0']));
});

describe('the i18next backend', () => {
  const TABLE = 'S.14.02.01.01';
  class Backend extends LabelBackend {
    async load(path) {
      if (path === 'i18next/index.json') return { format: 1, languages: {}, names: { '2.8.2': ['de'] } };
      return catalogue.nameBundle('de', { template: 'S.14.02' });
    }
  }
  const start = (backend, instance = i18next.createInstance()) =>
    instance.use(Backend).init({ lng: 'de-AT', ns: [TABLE, 'titles'], fallbackLng: false, backend });

  it('marks a working name, unless told otherwise', async () => {
    const { name } = catalogue.name(`${TABLE} C0010`, 'de');
    expect((await start({ taxonomy: '2.8.2' }))(`${TABLE}:C0010`)).toBe(`${name}°`);
    const t = await start({ taxonomy: '2.8.2', mark: '' });
    expect([t(`${TABLE}:C0010`), t('titles:S.14.02')]).toEqual([name, catalogue.name('S.14.02', 'de').name]);
  });

  it('asks for the taxonomy rather than guess it', async () => {
    const [instance, faults] = [i18next.createInstance(), new Set()];
    await start(
      {},
      instance.on('failedLoading', (_lang, _namespace, error) => faults.add(error.message)),
    );
    expect([...faults]).toEqual(['Set backend.taxonomy to one of 2.8.2.']);
  });
});

it.each([
  ['de', 'it'],
  ['et', 'de'],
  ['lv', 'it'],
])('lets no working name into the memory or term base from %s to %s', async (from, to) => {
  const pair = { from, to };
  const exported = [await exportAs(catalogue, 'tmx', pair), await exportAs(catalogue, 'tbx', pair)].join();
  const segments = new Set(exported.match(/(?<=<(?:seg|term)>)[^<]+/g));
  expect(segments.size).toBeGreaterThan(400);
  for (const lang of [from, to]) {
    const printed = catalogue
      .records({ amended: false })
      .flatMap(({ label, text, parents = [] }) => [label, text, ...parents]);
    const everything = [...printed, JSON.stringify(catalogue.termData(lang))].join('\n').toLowerCase();
    const { names, unofficial } = catalogue.nameBundle(lang);
    const working = new Set(
      Object.entries(unofficial).flatMap(([table, codes]) => codes.map((code) => names[table][code])),
    );
    expect(working.size).toBeGreaterThan(500);
    // Ours may happen to be words that a text prints too.
    expect([...working].filter((name) => segments.has(name) && !everything.includes(name.toLowerCase()))).toEqual([]);
  }
});

it('gives each unit of an XLIFF file a resname of its own', async () => {
  const resnames = (await exportAs(catalogue, 'xliff', { from: 'de', to: 'et' })).match(/ resname="[^"]+"/g);
  expect(new Set(resnames).size).toBe(translationUnits(catalogue, { from: 'de', to: 'et' }).length);
});
