import { expect, it } from 'vitest';
import { translationData } from '../../../src/catalogue/translate/data.js';
import { Translator } from '../../../src/catalogue/translate/translator.js';
import { catalogue } from '../../support/bilingual-catalogue.js';

// By way of JSON, as on the site.
const translator = new Translator(JSON.parse(JSON.stringify(translationData(catalogue))));
const translate = (term, options) => translator.translate(term, options);
const summary = ({ equivalents }) => equivalents.map(({ target, match, grade }) => [target, match, grade]);

it('finds the source language, and ranks whole labels first and parallel ones before others', () => {
  const translation = translate('latente steuern');
  expect(translation.from).toBe('de');
  expect(summary(translation)).toEqual([
    ['Edasilükkunud maksud', 'exact', 'parallel'],
    ['Imposte differite', 'exact', 'same-code'],
    ['Imposte differite del gruppo', 'exact', 'same-code'],
    ['Imposte differite — netto', 'part', 'same-code'],
  ]);
});

it('names the cells and acts of both sides, and keeps to the scope where it can', () => {
  expect(translate('Imposte differite', { to: 'de' }).equivalents[0].cells).toMatchObject([
    {
      source: { act: 'new', scope: 'solo', template: 'S.02.01', codes: ['C0010/R0040'] },
      target: { act: 'old', scope: 'solo', lang: 'de' },
    },
  ]);
});

it.each(['latenten Steuer', 'Latnete Steuern'])('takes "%s" for a form of the label', (term) => {
  expect(summary(translate(term, { to: 'et' }))).toEqual([['Edasilükkunud maksud', 'similar', 'parallel']]);
});

it('pairs a grid label with a grid label where there is one', () => {
  expect(translate('Steuern im Raster', { to: 'it' }).equivalents).toMatchObject([
    { target: 'Imposte in griglia', doubts: [] },
  ]);
});

it('else pairs a name with that of its line, with a caution', () => {
  expect(translate('Steuern im Raster', { to: 'et' }).equivalents).toMatchObject([
    { target: 'Edasilükkunud maksud', grade: 'same-code', doubts: [expect.stringContaining('may say more')] },
  ]);
});

it('never gives the name of one row for that of a range', () => {
  expect(translate('Alle Zeilen', { to: 'it' }).equivalents).toEqual([]);
});

it('narrows a passage to its paragraph only where the paragraphs correspond', () => {
  expect(translate('ohne feste Gestalt').passages).toMatchObject([
    { source: { text: 'Beträge ohne feste Gestalt.', marks: [[8, 26]] }, target: 'Kindla kujuta summad.' },
    { source: { text: 'Erster Absatz.\nBeträge ohne feste Gestalt.' }, target: 'Importi senza forma fissa.' },
  ]);
});

it('limits each language by itself', () => {
  expect(translate('Latente Steuern', { limit: 1 }).equivalents.map(({ lang }) => lang)).toEqual(['et', 'it']);
});

it('shows a changed meaning with its reason, and does not count it as an equivalent', () => {
  expect(translate('Sonstige Kosten', { to: 'it' })).toMatchObject({
    equivalents: [{ grade: 'differs', reason: 'Expenses became a balance.' }],
    miss: { reason: 'only-differs' },
  });
});

it.each([
  ['Xylophon', {}, 'unknown-term', /matches no label/],
  ['Steuern Latente', {}, 'unknown-term', /matches no label/],
  ['Grundkapital', { from: 'et' }, 'unknown-term', /matches no Estonian label/],
  ['Grundkapital', { to: 'it' }, 'no-counterpart', /no equivalent in Italian.*S\.23\.01 C0010\/R0010/],
  ['Kogus', { to: 'de' }, 'no-counterpart', /no equivalent in German/],
  ['Imposte differite', { to: 'it' }, 'same-language', /in that language already/],
])('says why "%s" %o has no equivalent', (term, options, reason, message) => {
  expect(translate(term, options)).toMatchObject({
    equivalents: [],
    passages: [],
    miss: { reason, message: expect.stringMatching(message) },
  });
});

it.each([
  [' ', {}, /empty/],
  ['x'.repeat(1001), {}, /longer than 1000/],
  ['Art', { to: 'fr' }, /no language "fr"/],
  ['Art', { from: 'de', to: 'DE' }, /Both languages are German/],
])('refuses bad use %#', (term, options, message) => {
  expect(() => translate(term, options)).toThrow(message);
});
