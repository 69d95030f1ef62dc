import { describe, expect, it, vi } from 'vitest';
import { EnglishWords } from '../../../src/catalogue/search/english-words.js';
import { splitMarked } from '../../../src/catalogue/search/marks.js';
import { search } from '../../../src/catalogue/search/search.js';
import { Termbase } from '../../../src/catalogue/terms/termbase.js';
import { loadLanguage } from '../../../src/platform/languages.js';
import { indexesOf, record } from './records.js';

const CONCEPTS = [
  { id: 'own funds', abbreviations: ['OF'], terms: ['Eigenmittel'], synonyms: ['Polster'] },
  { id: 'deferred tax assets', abbreviations: ['DTA'], terms: ['latente Steueransprüche'] },
  { id: 'internal model', abbreviations: ['IM'], terms: ['internes Modell'] },
  { id: 'value', terms: ['Wert'] },
  { id: 'trade payables', terms: ['Schulden aus Handel'] },
  { id: 'bank payables', terms: ['Schulden bei Banken'] },
  { id: 'hail', synonyms: ['Hagel'] },
];

const namingOf = ({ id, terms = [], synonyms = [] }) => [id, { terms: terms.map((term) => ({ term })), synonyms }];

const termbase = new Termbase(
  CONCEPTS.map(({ id, abbreviations = [] }) => ({ id, name: id, abbreviations })),
  (lang) => {
    const { search: words, inflection } = loadLanguage(lang);
    return { lang, words, inflection, namings: Object.fromEntries(lang === 'de' ? CONCEPTS.map(namingOf) : []) };
  },
);

const ENGLISH = record('en', { lang: 'en', act: 'later', codes: ['C0010/R0070'], label: 'Pedal cycles' });

const backgroundWith = (meaningChanges = []) => ({
  english: new EnglishWords(termbase),
  indexOf: vi.fn(() => indexesOf([ENGLISH])[0]),
  meaningChanges,
});

const GERMAN = [
  record('funds', { codes: ['C0010/R0010'], label: 'Eigenmittel' }),
  record('cushions', { codes: ['C0010/R0020'], label: 'Polster und Kissen aus Lagerbeständen' }),
  record('taxes', { codes: ['C0010/R0030'], label: 'Summe der latenten Steueransprüche' }),
  record('group-taxes', { template: 'S.23.01', codes: ['C0010/R0160'], label: 'Latente Steueransprüche der Gruppe' }),
  record('model', { codes: ['C0010/R0040'], label: 'Internes Modell' }),
  record('value', { codes: ['C0010/R0050'], label: 'Wert im Lager' }),
  record('debts', { codes: ['C0010/R0060'], label: 'Übrige Schulden' }),
  record('bikes', { codes: ['C0010/R0070'], label: 'Fahrräder' }),
];
const indexes = indexesOf(GERMAN);
const find = (query) => search(indexes, query, {}, backgroundWith());
const ids = ({ hits }) => hits.map(({ id }) => id);

describe('a query through the termbase', () => {
  it.each([
    ['an English name', 'own funds', 'funds'],
    ['an abbreviation', 'OF', 'funds'],
    ['an abbreviation alone in small letters', 'of', 'funds'],
    ['an abbreviation that is a stop word of the texts', 'IM', 'model'],
    ['an abbreviation beside a word of the texts', 'dta Gruppe', 'group-taxes'],
    ['a name beside a template', 'S.23.01 deferred tax assets', 'group-taxes'],
    ['a mistyped name', 'internal modle', 'model'],
    ['an unfinished name', 'internal mo', 'model'],
    ['a word that several names share', 'payables', 'debts'],
    ['a question', 'Wo trage ich die Fahrräder ein?', 'bikes'],
  ])('finds %s', (_, query, id) => {
    const found = find(query);
    expect([ids(found)[0], found.weak]).toEqual([id, false]);
  });

  it.each([
    ['value of Lager', 'funds'],
    ['VALUE OF LAGERBESTAND', 'funds'],
    ['value im Lager', 'model'],
  ])('takes no plain word of "%s" for an abbreviation', (query, id) => {
    expect(ids(find(query))).toContain('value');
    expect(ids(find(query))).not.toContain(id);
  });

  it('puts the typed word before its synonym', () => {
    expect(ids(find('Polster'))).toEqual(['cushions', 'funds']);
  });

  it('says how it was read, and marks the term', () => {
    const { readings, hits } = find('deferred tax assets');
    expect(readings).toEqual([{ typed: 'deferred tax assets', as: 'latente Steueransprüche', lang: 'de' }]);
    const { label } = hits.find(({ id }) => id === 'taxes');
    expect(splitMarked(label).filter(({ marked }) => marked)).toMatchObject([{ text: 'latenten Steueransprüche' }]);
    expect(find('Eigenmittel').readings).toEqual([]);
  });
});

describe('weak', () => {
  it.each(['Fahrräder Mautpflicht', 'S.02.01 hail', 'S.02.01 C0090/R0070'])(
    'is set for the poor hits of "%s"',
    (query) => {
      const { hits, weak } = find(query);
      expect([hits.length > 0, weak]).toEqual([true, true]);
    },
  );

  it('is set where nothing is found, and not for a code or a typo', () => {
    expect(['hail', 'S.02.01 R0070', 'S.02.01', 'Fahrräedr'].map((query) => find(query).weak)).toEqual([
      true,
      false,
      false,
      false,
    ]);
  });
});

describe('with an English text', () => {
  const both = indexesOf([...GERMAN, ENGLISH]);

  it("a hit leads to the same cell in the reader's language", () => {
    expect(search(both, 'cycles', { lang: 'de' }, backgroundWith())).toMatchObject({
      hits: [{ id: 'bikes' }],
      weak: false,
      readings: [{ typed: 'cycles', as: 'Pedal cycles', lang: 'en' }],
    });
    expect(ids(search(both, 'cycles', { prefer: 'de' }, backgroundWith()))).toEqual(['en', 'bikes']);
  });

  it("English is not loaded where the reader's language has the typed words", () => {
    const background = backgroundWith();
    expect(ids(search(indexes, 'Fahrräder', { lang: 'de' }, background))).toEqual(['bikes']);
    expect(background.indexOf).not.toHaveBeenCalled();
  });

  it('a hit leads nowhere where the code means something else there', () => {
    const sides = [{ acts: ['base'] }, { acts: ['later'] }];
    const change = { template: 'S.02.01', codes: 'C0010/R0070', sides, affects: 'item' };
    expect(search(both, 'cycles', { lang: 'de' }, backgroundWith([change]))).toMatchObject({ hits: [], weak: true });
  });
});
