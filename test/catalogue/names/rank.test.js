import { expect, it } from 'vitest';
import { meansSomethingElse, rankTexts } from '../../../src/catalogue/names/rank.js';

const act = (id, standing, more) => ({ id, standing, type: 'base', variants: [], ...more });
const reader = {
  lang: 'de',
  scope: 'solo',
  variant: 'S.02.01.01',
  taxonomy: '2.0',
  workbook: 'book',
  changes: [],
  wordings: {},
  acts: [
    act('public', 'in-force', { variants: ['S.02.01.02'] }),
    act('new', 'in-force', { variants: ['S.02.01.01'] }),
    act('book', 'unknown', { type: 'taxonomy' }),
    act('next-book', 'unknown', { type: 'taxonomy' }),
    act('own', 'unknown'),
    act('patch', 'repealed', { adopted: '2016-01-01' }),
    act('old', 'repealed', { adopted: '2015-01-01' }),
  ],
};

function text(name, more) {
  const [act, lang, scope = 'solo'] = name.split(' ');
  return { name, act, lang, scope, kind: 'instruction', template: 'S.02.01', codes: ['C0010/R0010'], ...more };
}

const ranked = (texts, more) => rankTexts(texts, { ...reader, ...more }, 'C0010/R0010');

it('ranks by language, scope and act, and names every step down', () => {
  const expected = [
    ['new de'],
    ['public de', 'other-variant'],
    ['own de', 'unknown-standing'],
    ['patch de', 'older-act'],
    ['old de', 'older-act'],
    ['new de group', 'other-scope'],
    ['old de group', 'other-scope', 'older-act'],
    ['new en', 'other-language'],
    ['book en', 'other-language'],
    ['next-book en', 'other-language', 'other-taxonomy'],
    ['new it', 'other-language'],
    ['old lv', 'other-language', 'older-act'],
  ];
  const texts = expected.map(([name]) => text(name)).reverse();
  expect(ranked(texts).map(({ text, steps }) => [text.name, ...steps])).toEqual(expected);
});

it('puts a text whose meaning changed after every other language, with the reason', () => {
  const changed = text('old de', { inTaxonomy: { '2.0': 'changed' }, taxonomyReasons: { '2.0': 'Now a total.' } });
  const [first, last] = ranked([changed, text('old lv', { inTaxonomy: { '2.0': 'same', '3.0': 'changed' } })]);
  expect([first.text.name, meansSomethingElse(first)]).toEqual(['old lv', false]);
  expect(last).toMatchObject({ steps: ['changed', 'older-act'], reason: 'Now a total.' });
});

it.each([
  ['item', [{ scope: 'solo' }, { scope: 'group' }], 'new de group', ['changed', 'other-scope']],
  ['item', [{ scope: 'solo' }, { scope: 'group' }], 'new de', []],
  ['item', [{ acts: ['old'] }, { acts: ['public'] }], 'old de', ['changed', 'older-act']],
  ['item', [{ acts: ['old'] }, { acts: ['patch'] }], 'old de', ['older-act']],
  ['definition', [{ acts: ['old'] }, { acts: ['public'] }], 'old de', ['older-act', 'redefined']],
])('a recorded change of %s between %j gives %s the steps %j', (affects, sides, name, steps) => {
  const changes = [{ template: 'S.02.01', codes: 'C0010/R0010', sides, affects, reason: 'Because.' }];
  expect(ranked([text(name)], { changes })[0].steps).toEqual(steps);
});

it('takes no text from a variant that words the code otherwise', () => {
  const wordings = { R0010: { 'S.02.01.01': [1], 'S.02.01.02': [2], 'S.02.01.04': [1], 'S.02.01.07': [3] } };
  const label = (variant) => text('old de', { kind: 'axis', scope: null, template: variant });
  const texts = [
    text('new de'),
    text('public de'),
    text('new de group'),
    text('new de branch'),
    label('S.02.01.02'),
    label('S.02.01.04'),
  ];
  expect(texts.map((each) => meansSomethingElse(ranked([each], { wordings })[0]))).toEqual([
    false,
    true,
    false,
    true,
    true,
    false,
  ]);
});
