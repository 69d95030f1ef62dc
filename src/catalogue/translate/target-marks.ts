import { marksOf, runsOf } from '../../model/inflection.js';
import type { Marked } from '../search/types.js';
import type { Corpus } from './corpus.js';
import type { TermEquivalent } from './types.js';

/** A shorter term is inside many a word by chance. */
const SHORTEST_PART = 6;

function inCompounds(term: string, text: string, pieces: readonly string[]): Marked['marks'] {
  const compounds = term.length < SHORTEST_PART ? [] : pieces.filter((word) => word.startsWith(term.toLowerCase()));
  return marksOf(text, runsOf(pieces, [{ fits: new Map(compounds.map((word) => [word, 1])) }]));
}

/** Where a text has the first of the terms that it holds, or else the compounds that begin with one. */
export function markTerms(
  text: string,
  terms: readonly TermEquivalent[],
  { lang, inflection }: Corpus,
): Marked['marks'] {
  const own = terms.filter((term) => term.lang === lang).map(({ term }) => term);
  const firstOf = (locate: (term: string) => Marked['marks']) => own.map(locate).find(({ length }) => length > 0);
  return (
    firstOf((term) => inflection.locate(term, text)) ??
    firstOf((term) => inCompounds(term, text, inflection.piecesOf(text))) ??
    []
  );
}
