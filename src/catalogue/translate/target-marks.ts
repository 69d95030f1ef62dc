import type { Words } from '../../model/inflection.js';
import type { Marked } from '../search/types.js';
import type { Corpus } from './corpus.js';
import type { TermEquivalent } from './types.js';

/** A shorter term is inside many a word by chance. */
const SHORTEST_PART = 6;

const inCompounds = (term: string, { lower, starts, ends }: Words): Marked['marks'] =>
  lower.flatMap((word, at) =>
    term.length >= SHORTEST_PART && word.startsWith(term.toLowerCase()) ? [[starts[at] ?? 0, ends[at] ?? 0]] : [],
  );

/** Where a text has the first of the terms that it holds, or else the compounds that begin with one. */
export function markTerms(
  text: string,
  terms: readonly TermEquivalent[],
  { lang, inflection }: Corpus,
): Marked['marks'] {
  const own = terms.filter((term) => term.lang === lang).map(({ term }) => term);
  const firstOf = (marksOf: (term: string) => Marked['marks']) => own.map(marksOf).find(({ length }) => length > 0);
  return (
    firstOf((term) => inflection.locate(term, text)) ??
    firstOf((term) => inCompounds(term, inflection.wordsOf(text))) ??
    []
  );
}
