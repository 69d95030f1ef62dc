import { readFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import { translatorOf } from '../../../src/catalogue/translate/of-catalogue.js';
import { translate as translateShipped } from '../../../src/open/everyday.js';
import { axis, edition } from '../../support/small-catalogue.js';
import { editions, termbaseCatalogue } from '../../support/termbase.js';

const translator = translatorOf(termbaseCatalogue());
const translate = (term, to, from) => translator.translate(term, { to, from });

it('gives a term for a term, with a cell where both stand, and marks both sides', () => {
  expect(translate('Risikomarge', 'it')).toMatchObject({
    terms: [
      { term: 'margine di rischio', official: true, grade: 'same-code', cell: { target: { codes: ['C0010/R0010'] } } },
    ],
    equivalents: [{ source: { marks: [[8, 20]] }, targetMarks: [[7, 25]] }],
    passages: [{ targetMarks: [[7, 25]] }],
  });
});

it('says so where no cell has both terms', () => {
  const [term] = translate('Sonderverbänden', 'it').terms;
  expect(term).toMatchObject({ term: 'fondo separato', match: 'similar', grade: 'concept' });
  expect(term.cell).toBeUndefined();
});

it.each([
  ['risk margin', 'en', 'exact'],
  ['Risk Margins (RM)', 'en', 'similar'],
  ['RM', 'en', 'synonym'],
  ['Risikozuschlag', 'de', 'synonym'],
])('takes "%s" for the risk margin', (typed, from, match) => {
  expect(translate(typed, 'it')).toMatchObject({ from, terms: [{ term: 'margine di rischio', match }] });
});

it('says whether the words that it took the typed ones for are official', () => {
  expect(['RM', 'Risikozuschlag'].map((typed) => translate(typed, 'it').terms[0].officialSource)).toEqual([
    false,
    true,
  ]);
});

it('never offers a synonym', () => {
  expect(translate('risk margin', 'de').terms.map(({ term }) => term)).toEqual(['Risikomarge']);
});

it('calls an English name our own until a text has it', () => {
  expect(translate('Risikomarge', 'en').terms).toMatchObject([{ term: 'risk margin', official: false }]);
  const imported = termbaseCatalogue([edition('book', 'en', [axis('S.02.01.02', 'R0010', 'Risk margin')])]);
  expect(translatorOf(imported).translate('Risikomarge', { to: 'en' })).toMatchObject({
    terms: [{ term: 'risk margin', official: true, grade: 'same-code' }],
    equivalents: [{ target: 'Risk margin', doubts: [expect.stringContaining('row or column of the grid')] }],
  });
});

it('answers from aligned labels only where they agree', () => {
  expect(translate('Puffer', 'it').terms).toMatchObject([{ term: 'Cuscinetto', concept: null }]);
  expect(translate('Rest', 'it').terms).toEqual([]);
});

it.each(['Risikomarge', 'risk margin'])('leads from "%s" to a language that the termbase lacks', (typed) => {
  expect(translate(typed, 'fr').terms).toMatchObject([{ term: 'Marge de risque', grade: 'parallel' }]);
});

it("takes a user's terms first, but none that no entry holds", () => {
  const { id } = editions[1].entries[1];
  const own = { id: 'risk-margin', subject: 'own', name: 'risk margin', terms: { it: { cuscinetto: id, finto: id } } };
  const { terms } = translatorOf(termbaseCatalogue([], [own])).translate('Risikomarge', { to: 'it' });
  expect(terms.map(({ term }) => term)).toEqual(['cuscinetto', 'margine di rischio']);
});

it('answers the questions of terms.tsv from the shipped termbase', () => {
  const questions = readFileSync(new URL('terms.tsv', import.meta.url), 'utf8')
    .split(/\r?\n/)
    .filter((line) => line && !line.startsWith('#'))
    .map((line) => line.toLowerCase().split('\t'));
  const wrong = questions.filter(
    ([typed, from, to, answers]) =>
      !answers.split('|').includes(translateShipped(typed, { from, to }).terms[0]?.term.toLowerCase()),
  );
  expect(questions).toHaveLength(50);
  expect(wrong).toEqual([]);
});
