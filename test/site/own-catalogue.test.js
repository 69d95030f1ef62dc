// A site for a catalogue that a user has widened: a taxonomy with grids alone, and a text that tries to be markup.
import rehypeParse from 'rehype-parse';
import { unified } from 'unified';
import { visit } from 'unist-util-visit';
import { expect, test } from 'vitest';
import { createSite } from '../../site/index.js';
import { catalogueOf } from '../support/catalogue-of.js';

const HOSTILE = '</script><img src=x onerror=alert(1)>"\' {{count}} $t(nav.api)';
const balance = {
  lines: 1,
  inEntries: 1,
  furniture: {},
  unaccounted: 0,
  reports: [{ lines: [1, 1], reason: HOSTILE }],
};

function edition(act, lang, drafts) {
  const base = {
    act,
    lang,
    scope: null,
    template: 'S.02.01.02',
    codes: [],
    label: '',
    markdown: '',
    source: { lines: [1, 1] },
  };
  return {
    act,
    lang,
    balance,
    entries: drafts.map((draft, index) => ({ ...base, id: `${act}.${lang}.${index}`, ...draft })),
  };
}

const axis = (code, label, parents) => ({
  kind: 'axis',
  axis: code[0] === 'R' ? 'row' : 'column',
  table: 1,
  codes: [code],
  label,
  parents,
});
const instruction = (cell, label, markdown) => ({
  kind: 'instruction',
  scope: 'solo',
  template: 'S.02.01',
  codes: [cell],
  label,
  markdown,
});

const site = createSite(
  catalogueOf(
    [
      {
        id: 'ours',
        name: HOSTILE,
        subject: HOSTILE,
        note: HOSTILE,
        credit: HOSTILE,
        type: 'base',
        standing: 'repealed',
        sources: [],
      },
      { id: 'taxonomy', name: 'Taxonomy', type: 'taxonomy', standing: 'unknown', sources: [] },
    ],
    [
      edition('ours', 'it', [
        { kind: 'template', label: HOSTILE, grid: 'partial' },
        { kind: 'template', template: 'S.02.01.01', label: 'Perduto', grid: 'lost' },
        axis('C0010', 'Valore', ['Totale']),
        axis('C0020', '', ['Totale']),
        axis('R0030', 'Attività immateriali', [HOSTILE]),
        {
          ...instruction('C0010/R0030', HOSTILE, `${HOSTILE} R0040`),
          flags: [{ type: 'doubtful-word', detail: HOSTILE }],
        },
        {
          ...instruction('C0010/R0040', 'Imposte', 'Vedi C0010/R0030. Non C0010/R0030 del modello S.99.01.'),
          printed: { label: 'Imposste' },
          repairs: [{ rule: 'spelling', printed: 'Imposste', repaired: 'Imposte' }],
        },
      ]),
      edition('taxonomy', 'en', [
        { kind: 'template', label: 'Balance sheet' },
        axis('C0010', 'Value'),
        axis('R0030', 'Intangible assets'),
      ]),
    ],
  ),
);

const read = async (path) => (await site.get(path)).body;
const words = (html) => html.replace(/<[^>]*>/g, ' ').replace(/\s+/g, ' ');
const italian = await read('acts/ours/it/S.02.01.html');

test('words of the catalogue never become markup or interface strings', async () => {
  for (const path of site.paths().filter((each) => each.endsWith('.html'))) {
    visit(
      unified()
        .use(rehypeParse)
        .parse(await read(path)),
      'element',
      ({ tagName, properties, children }) => {
        expect(properties.onError, path).toBeUndefined();
        if (tagName === 'script') expect(children, path).toEqual([]);
      },
    );
  }
  expect(italian).toContain('&#x3C;img src=x onerror=alert(1)>"\' {{count}} $t(nav.api)</span></h1>');
});

test('lost grids, missing labels and repairs are shown as such', () => {
  for (const notice of [
    'grid of this variant is missing',
    'Part of this grid is missing',
    'label missing',
    'Imposste → Imposte',
  ]) {
    expect(words(italian)).toContain(notice);
  }
  expect(italian).toMatch(/<th scope="col" colspan="2"><span lang="it">Totale/);
});

test('a named cell is a link with one in return, unless it belongs to a template that is not at hand', () => {
  expect(italian).toContain('Vedi <a href="#C0010-R0030">C0010/R0030</a>. Non C0010/R0030 del modello S.99.01.');
  expect(italian).toMatch(/Referred to by:<\/span> <a href="#C0010-R0040">/);
});

test('an act with grids alone gets its page, and stands beside the other language', async () => {
  expect(words(await read('acts/taxonomy/en/S.02.01.html'))).toMatch(/R0030 Intangible assets .* no instructions/);
  expect(words(await read('compare/S.02.01.html'))).toMatch(/R0030 Same code Intangible assets .*Attività immateriali/);
  expect(await read('downloads/qrt-atlas-glossary.csv')).toContain('Intangible assets');
  // A handful of units is no memory.
  expect(await read('downloads.html')).not.toContain('qrt-atlas-en-it.tmx');
});

test('the interface can be written in another language, but not in one that we lack', async () => {
  const empty = catalogueOf([], []);
  expect((await createSite(empty, { interfaceLang: 'et' }).get('')).body).toMatch(
    /^<!doctype html><html [^>]*lang="et".*Vormid/,
  );
  expect(() => createSite(empty, { interfaceLang: 'xx' })).toThrow(/Choose one of de, en, et, it, lv/);
});
