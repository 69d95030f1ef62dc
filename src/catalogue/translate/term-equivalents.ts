import type { HeadwordMatch } from '../terms/lexicon.js';
import type { Corpus } from './corpus.js';
import { placeOfOriginal } from './data.js';
import { alignedSegment } from './segments.js';
import { type Designation, evidenceOf, type TermPairs } from './term-pairs.js';
import type { TermEquivalent } from './types.js';

const isInformal = ({ role }: HeadwordMatch): boolean => role === 'synonym' || role === 'abbreviation';

const matchOf = (match: HeadwordMatch): TermEquivalent['match'] =>
  isInformal(match) ? 'synonym' : match.isExact ? 'exact' : 'similar';

/** The matches that are as good as the first, each concept once. */
export function likeliest(matches: readonly HeadwordMatch[]): HeadwordMatch[] {
  const [best] = matches;
  return matches
    .filter((match) => best && match.lang === best.lang && match.isExact === best.isExact)
    .filter((match) => best && isInformal(match) === isInformal(best))
    .filter((match, at, all) => all.findIndex(({ concept }) => concept === match.concept) === at);
}

/** The concept's terms in the language of a match, the one that was typed first. */
export const sourcesOf = (pairs: TermPairs, { concept, lang, text }: HeadwordMatch): Designation[] =>
  pairs.designations(concept, lang).sort((a, b) => Number(b.term === text) - Number(a.term === text));

/** The terms that the termbase has in a language for a typed one. */
export function fromTermbase(pairs: TermPairs, match: HeadwordMatch, lang: string): TermEquivalent[] {
  const sources = sourcesOf(pairs, match);
  return pairs.designations(match.concept, lang).map((target) => ({
    term: target.term,
    lang,
    official: target.place !== undefined,
    source: sources[0]?.term ?? match.text,
    officialSource: sources[0]?.place !== undefined,
    match: matchOf(match),
    concept: match.concept,
    ...pairs.evidence(sources, target),
    ...(target.place && { place: target.place }),
  }));
}

/** The words that aligned labels have for the first of some terms that they agree on. */
export function fromSegments(
  sources: readonly { term: string; corpus: Corpus }[],
  target: Corpus,
  match?: HeadwordMatch,
): TermEquivalent[] {
  for (const { term, corpus } of sources) {
    const segment = corpus !== target && alignedSegment(term, corpus, target);
    if (!segment) continue;
    const isByWayOfAnother = match !== undefined && match.lang !== corpus.lang;
    const isTyped = segment.source.toLowerCase() === term.toLowerCase();
    return [
      {
        term: segment.target,
        lang: target.lang,
        official: true,
        source: isByWayOfAnother ? match.text : segment.source,
        officialSource: !isByWayOfAnother,
        match: match ? matchOf(match) : isTyped ? 'exact' : 'similar',
        concept: match?.concept ?? null,
        ...evidenceOf(segment.pair),
        place: placeOfOriginal(segment.pair.records[1]),
      },
    ];
  }
  return [];
}
