import { QrtError } from '../../model/error.js';
import { isWord } from '../../model/inflection.js';
import { type Facets, SEARCH_FORMAT, type SearchData } from './data.js';
import { unpackLists, unpackReferences } from './packing.js';
import { unpackPlace } from './places.js';
import type { Place } from './types.js';
import { Vocabulary } from './vocabulary.js';
import { WordRules } from './wording.js';

/** One language, ready to be searched. Records, passages, tokens and terms are known by number. */
export type SearchIndex = ReturnType<typeof loadIndex>;

export function loadIndex(data: SearchData) {
  if (data.format !== SEARCH_FORMAT) {
    throw new QrtError('bad-format', `The search data has format ${data.format}; this version reads ${SEARCH_FORMAT}.`);
  }
  const rules = new WordRules(data.words);
  const folded = data.tokens.map((token) => (isWord(token) ? rules.fold(token) : ''));
  const terms = [...new Set(folded)].filter(Boolean).sort();
  const numbers = new Map(terms.map((term, number) => [term, number]));
  const termOfToken = Int32Array.from(folded.map((term) => numbers.get(term) ?? -1));
  const tokensOfPassage = unpackLists(data.passages);
  const wordsOfPassage = tokensOfPassage.through(termOfToken);
  const isPlainTerm = new Uint8Array(terms.length);
  data.tokens.forEach((token, at) => {
    if (/^\p{L}\p{Ll}+$/u.test(token)) isPlainTerm[termOfToken[at] ?? 0] = 1;
  });
  const headingsOfRecord = unpackReferences(data.headings);
  const textOfRecord = unpackReferences(data.texts);
  return {
    data,
    /** 1 for a term that is printed as a word, and not only as an abbreviation. */
    isPlainTerm,
    vocabulary: new Vocabulary(terms, rules),
    /** Negative for punctuation. */
    termOfToken,
    tokensOfPassage,
    /** The terms of all its words. */
    wordsOfPassage,
    /** The same without stop words. */
    termsOfPassage: tokensOfPassage.through(
      termOfToken.map((term, token) => (rules.isStopWord(folded[token] ?? '') ? -1 : term)),
    ),
    passagesOfTerm: wordsOfPassage.inverted(terms.length),
    headingsOfRecord,
    textOfRecord,
    recordsOfHeading: headingsOfRecord.inverted(tokensOfPassage.count),
    recordsOfSentence: textOfRecord.inverted(tokensOfPassage.count),
    facetsOfRecord: unpackReferences(data.faceting).items,
    groupOfRecord: unpackReferences(data.groups).items,
  };
}

export const facetsOf = (index: SearchIndex, record: number): Facets =>
  index.data.facetSets[index.facetsOfRecord[record] ?? 0] as Facets;

export function placeOf(index: SearchIndex, record: number): Place {
  const { lang, places, extras } = index.data;
  const facets = facetsOf(index, record);
  // A common word has hundreds of similar places, and spreading is slower than this.
  return Object.assign({ lang }, facets, unpackPlace(lang, facets, places[record] ?? ''), extras[record]);
}
