import { type HeadwordMatch, isInformal } from '../terms/lexicon.js';
import type { Corpus } from './corpus.js';
import { placeOfOriginal } from './data.js';
import { alignedSegment } from './segments.js';
import type { Sense } from './senses.js';
import { evidenceOf, type TermPairs } from './term-pairs.js';
import type { TermEquivalent } from './types.js';

const matchOf = (match: HeadwordMatch): TermEquivalent['match'] =>
  isInformal(match) ? 'synonym' : match.isExact ? 'exact' : 'similar';

function fromTermbase(pairs: TermPairs, match: HeadwordMatch, lang: string): TermEquivalent[] {
  const sources = pairs.sourcesOf(match);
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

/** The words that aligned labels have for a term, where they agree. */
function fromSegments(term: string, ours: Corpus, theirs: Corpus, match?: HeadwordMatch): TermEquivalent | undefined {
  const segment = ours !== theirs && alignedSegment(term, ours, theirs);
  if (!segment) return undefined;
  const isByWayOfAnother = match !== undefined && match.lang !== ours.lang;
  const isTyped = segment.source.toLowerCase() === term.toLowerCase();
  return {
    term: segment.target,
    lang: theirs.lang,
    official: true,
    source: isByWayOfAnother ? match.text : segment.source,
    officialSource: !isByWayOfAnother,
    match: match ? matchOf(match) : isTyped ? 'exact' : 'similar',
    concept: match?.concept ?? null,
    ...evidenceOf(segment.pair),
    place: placeOfOriginal(segment.pair.records[1]),
  };
}

/** From the termbase; failing that from aligned labels, by way of any language that has a term for the concept. */
export function termsIn(pairs: TermPairs, lang: string, { from, matches }: Sense, typed: string): TermEquivalent[] {
  const terms = matches.flatMap((match) => fromTermbase(pairs, match, lang));
  const [[match], target] = [matches, pairs.corpus(lang)];
  if (terms.length > 0 || !target) return terms;
  for (const corpus of pairs.corpora.toSorted((a, b) => Number(b.lang === from) - Number(a.lang === from))) {
    const named = match
      ? pairs.termbase.terms(match.concept, corpus.lang)
      : corpus.lang === from
        ? [{ term: typed }]
        : [];
    for (const { term } of named) {
      const aligned = fromSegments(term, corpus, target, match);
      if (aligned) return [aligned];
    }
  }
  return [];
}
