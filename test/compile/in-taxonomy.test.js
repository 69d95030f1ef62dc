import { expect, test } from 'vitest';
import { Catalogue } from '../../src/catalogue/catalogue.js';
import { digestOf, marksByTemplate } from '../../src/curate/label-marks.js';
import { formsOfTables } from '../../src/model/form.js';
import { reasonIn } from '../../src/model/meaning.js';
import { compileFiles } from '../../src/open/build.js';
import { act, axis, edition, row } from '../support/small-catalogue.js';

const table = (variant, entryPoint, rows) => ({
  code: `S.99.01.${variant}.01`,
  entryPoints: [entryPoint],
  z: [],
  columns: [{ code: 'C0010', path: [] }],
  rows: rows.map((code) => ({ code, path: [] })),
  crossedOut: {},
});
const release = (version) => ({
  version,
  released: `202${version[0]}-01-01`,
  entryPoints: [
    { code: 'ars', filer: 'solo', frequency: 'annual', purpose: 'supervision' },
    { code: 'arg', filer: 'group', frequency: 'annual', purpose: 'supervision' },
  ],
  forms: formsOfTables(version, [table('01', 'ars', ['R0010', 'R0020']), table('04', 'arg', ['R0030'])]),
});
const forms = { notes: { current: '1.0', taxonomies: [] }, releases: [release('1.0'), release('2.0')] };
const drafts = [
  axis('S.99.01.01', 'R0010', 'Äpfel'),
  axis('S.99.01.01', 'R0020', 'Birnen'),
  axis('S.99.01.01', 'R0030', 'Quitten'),
  row('S.99.01', 'solo', ['C0010/R0020'], 'Birnen'),
  row('S.99.01', 'solo', ['C0010/R0030'], 'Quitten'),
  row('S.99.01', 'group', ['C0010/R0030'], 'Quitten'),
];
const labels = { 'S.99.01': { digest: digestOf(marksByTemplate(drafts).get('S.99.01')) } };
const change = {
  template: 'S.99.01',
  codes: 'C0010/R0020; R0020',
  sides: [{ acts: ['old'] }, { taxonomies: ['1.0'] }],
  affects: 'item',
  reason: 'Pears became plums.',
};
const shipped = compileFiles({
  acts: [act('old', 'repealed')],
  editions: [edition('old', 'de', drafts)],
  changes: [change],
  forms,
  checked: [{ act: 'old', lang: 'de', taxonomies: ['1.0'], labels }],
});

function catalogueWith(own, lang, ownDrafts) {
  const files = compileFiles({ acts: [own], editions: [edition(own.id, lang, ownDrafts)] }, (path) =>
    shipped.get(path),
  );
  return new Catalogue((path) => files.get(path) ?? shipped.get(path));
}
const records = new Catalogue((path) => shipped.get(path)).records();
const verdictsOf = (some, version) => some.map(({ inTaxonomy }) => inTaxonomy?.[version]);

test("gives each label its verdict, by its own variant or its scope's tables", () => {
  expect(verdictsOf(records, '1.0')).toEqual(['same', 'changed', 'absent', 'changed', 'absent', 'same']);
  expect(records[1].taxonomyReasons).toEqual({ '1.0': change.reason, '2.0': change.reason });
  expect(records[0]).not.toHaveProperty('taxonomyReasons');
});

test('says only what is absent of an act that nobody has read', () => {
  const unread = [undefined, undefined, 'absent', undefined, 'absent', undefined];
  const own = catalogueWith(act('mine', 'unknown'), 'de', drafts).records({ act: 'mine' });
  expect(verdictsOf(own, '1.0')).toEqual(unread);
  expect(own[0]).not.toHaveProperty('inTaxonomy');
});

test('keeps a changed label of a repealed act changed in a later taxonomy that nobody has read', () => {
  expect(verdictsOf(records, '2.0')).toEqual([undefined, 'changed', 'absent', 'changed', 'absent', undefined]);
});

test('does not let a repealed label name a code that a later taxonomy gives anew', () => {
  const later = { ...release('2.0'), forms: formsOfTables('2.0', [table('01', 'ars', ['R0030'])]) };
  const files = compileFiles({
    acts: [act('old', 'repealed')],
    editions: [edition('old', 'de', drafts.slice(0, 3))],
    forms: { ...forms, releases: [release('1.0'), later] },
  });
  const catalogue = new Catalogue((path) => files.get(path));
  expect(catalogue.records()[2].inTaxonomy).toEqual({ '1.0': 'absent', '2.0': 'changed' });
  expect(catalogue.name('S.99.01.01 R0030', 'de', { taxonomy: '2.0' })).toBeUndefined();
});

test("lets a user's change of meaning stop a shipped label, and mark the cell's future", () => {
  const sides = [{ acts: ['old'], taxonomies: ['1.0'] }, { taxonomies: ['2.0'] }];
  const changes = [{ ...change, codes: 'R0010', sides, translations: { de: 'Nun Pflaumen.' } }];
  const files = compileFiles({ editions: [], changes }, (path) => shipped.get(path));
  const catalogue = new Catalogue((path) => files.get(path) ?? shipped.get(path));
  const nameIn = (taxonomy) => catalogue.name('S.99.01.01 R0010', 'de', { taxonomy })?.name;
  expect(['1.0', '2.0'].map(nameIn)).toEqual(['Äpfel', undefined]);
  const cells = catalogue.forms.allCells('1.0', 'S.99.01.01');
  expect(cells.map((cell) => catalogue.forms.future(cell).aspects)).toEqual([['meaning'], []]);
  expect(['de', 'it'].map((lang) => reasonIn(change.reason, lang, changes))).toEqual([
    { text: 'Nun Pflaumen.', lang: 'de' },
    { text: change.reason, lang: 'en' },
  ]);
});

test('grades a changed label as differing from the workbook, under any id', () => {
  const english = [axis('S.99.01.01', 'R0010', 'Apples'), axis('S.99.01.01', 'R0020', 'Plums')];
  const catalogue = catalogueWith(act('mine', 'unknown', { type: 'taxonomy', taxonomy: '1.0' }), 'en', english);
  const { rows } = catalogue.compare('S.99.01', { scope: 'solo' });
  expect(rows.flatMap(({ codes, pairs }) => pairs.map(({ grade }) => `${codes} ${grade}`))).toEqual([
    'C0010/R0020 differs',
    'R0010 same-code',
    'R0020 differs',
  ]);
});
