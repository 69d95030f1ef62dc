import type { SearchWords } from '../../model/language/search.js';
import type { CatalogueRecord } from '../types.js';
import { extrasOf, type Facets, SEARCH_FORMAT, type SearchData } from './data.js';
import { groupRecords } from './groups.js';
import { packLists, packReferences } from './packing.js';
import { packPlace } from './places.js';
import { sentencesOf, tokensOf, WordRules } from './wording.js';

/** Numbers strings in order of first use. */
function numberOf(numbers: Map<string, number>, text: string): number {
  const number = numbers.get(text) ?? numbers.size;
  numbers.set(text, number);
  return number;
}

function headingsOf(record: CatalogueRecord): string[] {
  const listCode = record.kind === 'list-item' && record.list === 'cic' ? [`CIC ${record.number}`] : [];
  return [record.label, ...(record.parents ?? []), ...listCode];
}

function textOf(record: CatalogueRecord): string[] {
  const unquoted = record.options.map(({ label }) => label).filter((label) => !record.text.includes(label));
  return [...sentencesOf(record.text), ...unquoted];
}

function packPassages(passages: readonly string[]): Pick<SearchData, 'tokens' | 'passages'> {
  const tokenised = passages.map(tokensOf);
  const counts = new Map<string, number>();
  for (const passage of tokenised) for (const token of passage) counts.set(token, (counts.get(token) ?? 0) + 1);
  // Alphabetical within each order of magnitude: frequent tokens get short numbers, and the list still compresses.
  const band = (token: string): number => Math.floor(Math.log2((counts.get(token) ?? 0) + 4));
  const tokens = [...counts.keys()].sort().sort((a, b) => band(b) - band(a));
  const numbers = new Map(tokens.map((token, number) => [token, number]));
  return { tokens, passages: packLists(tokenised.map((passage) => passage.map((token) => numbers.get(token) ?? 0))) };
}

/** Compiles the records of one language for search. Where hits score the same, they keep the order given here. */
export function buildSearchData(lang: string, records: readonly CatalogueRecord[], words: SearchWords): SearchData {
  const passages = new Map<string, number>();
  const headings = records.map((record) => headingsOf(record).map((text) => numberOf(passages, text)));
  const texts = records.map((record) => textOf(record).map((text) => numberOf(passages, text)));
  const facetSets = new Map<string, number>();
  const faceting = records.map(({ kind, act, scope, template }) =>
    numberOf(facetSets, JSON.stringify({ kind, act, scope, template })),
  );
  return {
    format: SEARCH_FORMAT,
    lang,
    words,
    ...packPassages([...passages.keys()]),
    facetSets: [...facetSets.keys()].map((facets): Facets => JSON.parse(facets)),
    places: records.map((record) => packPlace(lang, record)),
    headings: packReferences(headings),
    texts: packReferences(texts),
    faceting: packReferences([faceting]),
    groups: packReferences([groupRecords(records, new WordRules(words))]),
    extras: Object.fromEntries(records.map((record, number) => [number, extrasOf(record)]).filter(([, own]) => own)),
  };
}
