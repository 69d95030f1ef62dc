import { expect, it } from 'vitest';
import { openCatalogue } from '../../src/index.js';
import { Attester } from '../../src/model/attestation.js';
import { loadLanguage } from '../../src/platform/languages.js';

const concepts = [
  { id: 'not', terms: { it: { non: '' } } },
  { id: 'minority-interests', terms: { it: { 'interessi di minoranza': '' } } },
];

const found = (term, ...labels) =>
  new Attester(
    labels.map((label) => ({ id: label, kind: 'axis', lang: 'it', label, markdown: '' })),
    loadLanguage('it').inflection,
    concepts,
  ).find(term);

it.each([
  ['commissione', 'Atto della Commissione', 'Importo delle commissioni dovute'],
  ['versato', 'Capitale non versato', 'Capitale sociale già versato'],
  ['versato', 'Capitale non-versato', 'Capitale sociale già versato'],
  ['interessi', 'Interessi di minoranza', 'Interessi maturati nel periodo'],
])('"%s" is not attested by "%s" where another entry has it', (term, misleading, plain) => {
  expect([found(term, misleading, plain), found(term, misleading)]).toEqual([plain, misleading]);
});

it.each([
  ['it', 'commission', /commissioni dovute/],
  ['et', 'health-similar-to-life', /(?<!mitte-)SLT tervisekindlustus/],
])('the shipped %s term for %s cites an entry with that sense', async (lang, concept, words) => {
  const catalogue = await openCatalogue();
  const [{ entry }] = catalogue.termData(lang).namings[concept].terms;
  expect(catalogue.records({ lang }).find(({ id }) => id === entry).text).toMatch(words);
});
