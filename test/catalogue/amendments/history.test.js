import { expect, it } from 'vitest';
import { columnOf } from '../../../site/compare/choice.js';
import { Atlas } from '../../../site/model/atlas.js';
import { Catalogue } from '../../../src/catalogue/catalogue.js';
import { gradePair } from '../../../src/catalogue/compare/grade.js';
import { lookup } from '../../../src/index.js';
import { compileFiles } from '../../../src/open/build.js';
import { catalogueOf } from '../../support/catalogue-of.js';
import { acts, axis, edition, editions, patch, row } from '../../support/small-catalogue.js';

const point = (number, action, part, template, code, more) => ({
  kind: 'amendment',
  template,
  action,
  part,
  extent: 'whole',
  within: 'instructions',
  targets: [{ template, codes: [code] }],
  source: { lines: [number, number], point: `(${number})` },
  ...more,
});

const latvianPatch = edition('patch', 'lv', [
  point(1, 'replace', 'label', 'S.02.01', 'C0010/R0030', { markdown: 'Licences', scopes: ['solo', 'group'] }),
  point(2, 'delete', 'row', 'S.23.01', 'C0020/R0010'),
  point(3, 'renumber', 'row', 'S.23.01', 'C0010/R0010', { renumbered: [{ from: 'R0010', to: 'R0011' }] }),
  point(4, 'insert', 'row', 'S.06.02', 'C0041', { after: 'C0040' }),
  row('S.06.02', 'solo', ['C0041'], 'Jauns kods', { source: { lines: [4, 4], point: '(4)' } }),
]);

const inGerman = catalogueOf(acts, [...editions, patch]);
const inLatvian = catalogueOf(acts, [...editions, latvianPatch]);
const kinds = (reference, options) =>
  inLatvian.lookup(reference, { lang: 'lv', ...options }).matches.map(({ kind }) => kind);

it('an entry of the amended act has its history, in look-up and export alike', () => {
  const [record] = inGerman.lookup('S.06.02 C0040').matches;
  expect(record.history).toMatchObject([{ act: 'patch', action: 'replace', languages: ['de'] }]);
  expect(inGerman.records().find(({ id }) => id === record.id).history).toEqual(record.history);
  expect(inGerman.records({ act: 'new' }).filter(({ history }) => history)).toEqual([]);
});

it('an amendment in another language is not applied, and the look-up says so', () => {
  expect(inGerman.lookup('S.06.02 C0040', { lang: 'lv', amended: true })).toMatchObject({
    matches: [{ label: 'Kods', history: [{ languages: ['de'] }] }],
    notes: [expect.stringMatching(/patch amends old, but is not at hand in Latvian/)],
  });
});

it('a replacement is applied, or left out on request', () => {
  const label = (amended) => inLatvian.label('S.02.01 C0010/R0030', 'lv', { amended });
  expect([label(true), label(false), label(true)]).toEqual(['Licences', 'Patenti', 'Licences']);
});

it('a deleted or renumbered code leads to the point that says so', () => {
  expect(kinds('S.23.01 C0020/R0010', { amended: true })).toEqual(['amendment']);
  expect(kinds('S.23.01 C0010/R0011', { amended: false })).toEqual(['amendment']);
  expect(kinds('S.23.01 C0010/R0011', { amended: true })).toEqual(['instruction', 'amendment']);
});

it('an inserted row stands in the base act, once', () => {
  const rows = (filter) =>
    inLatvian.records({ template: 'S.06.02', kind: 'instruction', amended: true, ...filter }).map(({ label }) => label);
  expect([rows({}), rows({ act: 'old' })]).toEqual([
    ['Kods', 'Jauns kods'],
    ['Kods', 'Jauns kods'],
  ]);
});

it("a lone grid label of an amending act does not stand before an earlier act's instruction", () => {
  const amendingFirst = catalogueOf(acts.toReversed(), [
    editions[1],
    edition('patch', 'lv', [axis('S.06.02.01', 'C0040', 'Aile')]),
  ]);
  expect(amendingFirst.lookup('S.06.02 C0040', { amended: false }).matches.map(({ label }) => label)).toEqual([
    'Kods',
    'Aile',
  ]);
});

it('a point for solo and group does not answer for branches', () => {
  expect([kinds('S.02.01 R0030', { scope: 'group' }), kinds('S.02.01 R0030', { scope: 'branch' })]).toEqual([
    ['amendment'],
    [],
  ]);
});

it('an amendment laid over a catalogue reaches the entries under it', () => {
  const under = compileFiles({ acts, editions });
  const over = compileFiles({ editions: [patch] }, (path) => under.get(path));
  expect(new Catalogue((path) => over.get(path) ?? under.get(path)).records()).toEqual(inGerman.records());
});

it('the shipped Latvian text knows what the German amendment changes', () => {
  const [{ history }] = lookup('S.02.02 C0020/R0130', { lang: 'lv', scope: 'solo' }).matches;
  expect(history).toMatchObject([
    { act: '2016-1868', action: 'replace', detail: expect.stringMatching(/German only/) },
  ]);
});

it('the amended text is the default, says so, and is no translation of the first print', () => {
  const reference = 'S.02.01 C0010/R0030';
  expect(inLatvian.label(reference, 'lv')).toBe('Licences');
  const [record] = inLatvian.lookup(reference, { lang: 'lv' }).matches;
  expect(record).toMatchObject({ label: 'Licences', flags: [{ type: 'amended' }] });
  expect(gradePair(record, { ...record, lang: 'de', flags: [] }, []).grade).toBe('same-code');
  const compared = (amended) => inLatvian.compare(reference, { lang: 'lv', amended }).rows[0].records[0].label;
  expect([compared(undefined), compared(false)]).toEqual(['Licences', 'Patenti']);
});

it('an amending act that is asked for still has the rows that it quotes', () => {
  expect(inLatvian.records({ act: 'patch', kind: 'instruction' })).toMatchObject([{ label: 'Jauns kods' }]);
});

it("the site's panel has the amended text, and the act's page the first print", () => {
  const atlas = new Atlas(inLatvian);
  const key = atlas.textsOf('S.02.01').find(({ act }) => act === 'old');
  const labels = ({ records }) =>
    records.filter(({ codes }) => codes.includes('C0010/R0030')).map(({ label }) => label);
  expect([labels(columnOf(atlas, key))[0], labels(atlas.templateText(key))[0]]).toEqual(['Licences', 'Patenti']);
});

it('search finds an inserted row', () => {
  expect(inLatvian.search('Jauns kods', { lang: 'lv' })[0].label).toBe('Jauns kods');
});
