import { locateWords } from '../../model/inflection.js';
import type { Marked } from '../search/types.js';
import type { Corpus } from './corpus.js';
import type { TermEquivalent } from './types.js';

/** A shorter term is inside many a word by chance. */
const SHORTEST_PART = 6;

const inCompounds = (term: string, text: string): Marked['marks'] =>
  locateWords(text)
    .filter(([word]) => term.length >= SHORTEST_PART && word.toLowerCase().startsWith(term.toLowerCase()))
    .map(({ index, 0: word }) => [index, index + word.length]);

/** Where a text has the first of the terms that it holds, or else the compounds that begin with one. */
export function markTerms(
  text: string,
  terms: readonly TermEquivalent[],
  { lang, inflection }: Corpus,
): Marked['marks'] {
  const own = terms.filter((term) => term.lang === lang).map(({ term }) => term);
  for (const marksOf of [(term: string) => inflection.locate(term, text), (term: string) => inCompounds(term, text)]) {
    const marks = own.map(marksOf).find(({ length }) => length > 0);
    if (marks) return marks;
  }
  return [];
}
