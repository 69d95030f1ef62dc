import { describe, expect, it } from 'vitest';
import { Catalogue } from '../../../src/catalogue/catalogue.js';
import { compileFiles } from '../../../src/open/build.js';
import { catalogueOf } from '../../support/catalogue-of.js';
import { acts, axis, edition, editions, patch, row } from '../../support/small-catalogue.js';

const catalogue = catalogueOf(acts, [...editions, patch]);
const labels = (reference, options) => catalogue.lookup(reference, options).matches.map(({ label }) => label);

describe('lookup', () => {
  it('gives the act in force first, instructions before the grid, amendments last', () => {
    expect(labels('S.02.01 C0010/R0030')).toEqual([
      'Brevetti',
      'Brevetti del gruppo',
      'Brevetti (griglia)',
      'Valore',
      'Patenti',
      patch.entries[0].label,
    ]);
  });

  it('serves plain text, options and a link with each record', () => {
    expect(catalogue.lookup('s0201 r30').matches[0]).toMatchObject({
      text: 'Marchi e licenze.',
      options: [],
      source: { url: 'https://eur-lex.europa.eu/legal-content/IT/TXT/?uri=CELEX:39999R0001' },
    });
  });

  it.each([
    ['a variant with a group twin is solo', 'S.23.01.01 C0010/R0010', ['Capitale — totale', 'Capitale', 'Totale']],
    ['a group variant is group', 'S.23.01.22 C0010/R0010', ['Capitale del gruppo']],
    ['a variant without a twin is both', 'S.02.01.02 R0030', ['Brevetti', 'Brevetti del gruppo', 'Brevetti (griglia)']],
    ['a sheet adds its own instruction', 'S.02.01 Z0020 C0020 R0030', ['Brevetti', 'Fondo separato']],
    ['a column starts with its own label', 'S.23.01.01 C0010', ['Totale', 'Capitale — totale']],
    ['row and column of different tables make no cell', 'S.23.01 C0060/R0010', []],
    ['a vast range gives what exists', 'S.23.01.22 C0000-C9999/R0000-R9999', ['Capitale del gruppo']],
    ['an article', 'art 6', ['Modelli']],
  ])('%s', (_, reference, expected) => {
    expect(labels(reference, { lang: 'it' })).toEqual(expected);
  });

  it('leaves the grid of a solo variant out of a group look-up', () => {
    expect(labels('S.23.01 C0010/R0010', { scope: 'group' })).toEqual(['Capitale del gruppo']);
  });

  it.each([
    ['04', 'group'],
    ['05', 'group'],
    ['06', 'group'],
    ['22', 'group'],
    ['07', 'branch'],
    ['08', 'branch'],
    ['09', 'branch'],
  ])('a variant .%s takes only the instruction for %s', (number, scope) => {
    const variant = `S.99.01.${number}`;
    const rows = ['solo', 'group', 'branch'].map((each) => row('S.99.01', each, ['C0010'], each));
    const own = catalogueOf(acts, [edition('new', 'it', [...rows, axis(variant, 'C0010', 'grid')])]);
    const found = (...asked) => own.lookup(...asked).matches.map(({ label }) => label);
    expect(found(`${variant} C0010`).sort()).toEqual([scope, 'grid'].sort());
    expect(found('S.99.01 C0010', { scope: 'solo' })).toEqual(['solo']);
    expect(own.scopeOfVariant(variant)).toBe(scope);
  });

  it('does not answer for branches from an act that has no annex for them', () => {
    const annexed = catalogueOf([{ ...acts[1], annexScopes: { II: 'solo', III: 'group' } }], [editions[0]]);
    expect(annexed.lookup('S.02.01 R0030', { scope: 'branch' }).miss.reason).toBe('other-scope');
  });

  it('finds a CIC code, also within a whole one', () => {
    expect([labels('CIC 48'), labels('CIC XL48'), labels('CIC DE48')]).toEqual([
      ['Ceļu fondi'],
      ['Ceļu fondi', 'Nav biržā'],
      ['Ceļu fondi'],
    ]);
  });

  it('finds a cell inside a printed range and says that it is unconfirmed', () => {
    const flags = (code) => catalogue.lookup(`S.02.01 C0010/${code}`).matches.map((match) => match.flags?.[0].type);
    expect([flags('R0150'), flags('R0200'), flags('R0210')]).toEqual([['unconfirmed-code'], [undefined], []]);
  });

  it.each([
    ['S.23.01.22', /grid of S\.23\.01\.22 is missing/],
    ['S.02.01.02 C0020/R0030', /does not have C0020\/R0030/],
    ['S.23.01 C0060/R0020', /No instruction in the Italian text of new names C0060\/R0020/],
    ['S.02.01.99 R0030', /is no grid of S\.02\.01\.99/],
  ])('notes what the texts do not bear out of %s', (reference, note) => {
    expect(catalogue.lookup(reference, { lang: 'it' }).notes).toEqual([expect.stringMatching(note)]);
  });

  it.each([
    ['S.02.02 R0030', {}, { reason: 'unknown-template', nearest: ['S.02.01', 'S.06.02', 'S.23.01'] }],
    ['S.06.02 C0041', {}, { reason: 'unknown-code', nearest: ['S.06.02 C0040'] }],
    ['S.06.02 C0040/R0010', { lang: 'lv' }, { languages: expect.not.arrayContaining(['lv']) }],
    ['S.23.01 R0010', { lang: 'fr' }, { reason: 'other-language', languages: ['it', 'lv'] }],
    ['CIC 48', { act: 'new' }, { reason: 'other-act' }],
    ['S.23.01 R0010', { scope: 'group', lang: 'lv' }, { reason: 'other-scope' }],
  ])('explains no match for %s %j', (reference, options, miss) => {
    expect(catalogue.lookup(reference, options)).toMatchObject({ matches: [], miss });
  });

  it('refuses a filter that cannot be meant, and forgives case', () => {
    expect(() => catalogue.lookup('S.02.01', { act: 'newer' })).toThrow(/no act "newer"\. It has new, old, patch/);
    expect(() => catalogue.lookup('S.02.01', { lang: 'Italian' })).toThrow(/not a language code/);
    expect(labels('S.02.01 R0030', { lang: 'LV-lv', scope: 'Solo' })).toEqual(['Patenti']);
  });
});

describe('label', () => {
  it.each([
    ['S.02.01 C0010/R0030', 'it', undefined, 'Brevetti'],
    ['S.02.01 C0010/R0030', 'it', { scope: 'group' }, 'Brevetti del gruppo'],
    ['S.02.01', 'it', undefined, 'Bilancio'],
    ['S.23.01 R0010', 'it', undefined, 'Capitale'],
    ['S.23.01 R0010', 'lv', undefined, 'Kapitāls'],
    ['S.02.01 C0010/R0150', 'it', undefined, undefined],
    ['S.02.01 C0010/R0030', 'de', undefined, undefined],
  ])('of %s in %s %j is %s', (reference, lang, options, label) => {
    expect(catalogue.label(reference, lang, options)).toBe(label);
    expect(catalogue.label(reference, lang, options)).toBe(label);
  });

  it('remembers an answer for its own scope, act and language only', () => {
    const fresh = catalogueOf(acts, editions);
    const asked = [
      ['it', { scope: 'solo' }, 'Brevetti'],
      ['it', { scope: 'group' }, 'Brevetti del gruppo'],
      ['lv', { scope: 'solo' }, 'Patenti'],
      ['it', { act: 'new' }, 'Brevetti'],
      ['it', { act: 'old' }, undefined],
    ];
    for (const [lang, options, label] of asked) expect(fresh.label('S.02.01 C0010/R0030', lang, options)).toBe(label);
  });

  it('names a row as its grid does', () => {
    expect(catalogue.label('S.02.01 R0030', 'it')).toBe('Brevetti (griglia)');
  });
});

describe('contents', () => {
  it('lists every record once, and an amendment under each of its targets', () => {
    const ids = (records) => records.map(({ id }) => id).sort();
    expect(ids(catalogue.records())).toEqual(ids([...editions, patch].flatMap(({ entries }) => entries)));
    expect(ids(catalogue.records({ template: 'S.06.02', kind: 'amendment' }))).toEqual(['patch.de.1']);
  });

  it('describes templates', () => {
    expect(catalogue.templates({ act: 'new', template: 's2301' })).toMatchObject([
      {
        template: 'S.23.01',
        editions: [{ title: 'Fondi', scopes: ['solo', 'group'], variants: ['S.23.01.01', 'S.23.01.22'] }],
      },
    ]);
  });

  it('gives whole records for a search', () => {
    expect(catalogue.search('licenze')[0]).toMatchObject({
      label: 'Brevetti',
      match: { snippet: { marks: [[9, 16]] } },
    });
  });

  it('loads only the shards that are asked for', () => {
    const files = compileFiles({ acts, editions });
    const loaded = [];
    const lazy = new Catalogue((path) => loaded.push(path) && files.get(path));
    lazy.templates();
    lazy.label('S.02.01 R0030', 'it');
    lazy.records({ kind: 'obligation' });
    expect(loaded).toEqual([
      'index.json',
      'new/it/summaries.json',
      'old/lv/summaries.json',
      'forms/taxonomies.json',
      'new/it/S.02.01.json',
      'meaning-changes.json',
      'new/it/obligations.json',
    ]);
  });
});
