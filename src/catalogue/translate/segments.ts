import { STANDS } from '../../model/concordance.js';
import { groupsOf } from '../../util/group-by.js';
import type { Corpus } from './corpus.js';
import { byStanding, type Pair, wordingKey } from './pairs.js';

/** This share of the labels must have the same words in the term's place. */
const LEAST_AGREEMENT = 2 / 3;

/** What one label has where its counterpart has the term. */
export interface AlignedSegment {
  source: string;
  target: string;
  pair: Pair;
}

const segmentsOf = (label: string): string[] => label.split(/ [-–—] |: /).map((part) => part.replace(/[:.]$/, ''));

function align(term: string, pair: Pair, { inflection }: Corpus): AlignedSegment[] {
  const [ours, theirs] = [segmentsOf(pair.source), segmentsOf(pair.target)];
  if (ours.length !== theirs.length) return [];
  return ours.flatMap((source, at) =>
    inflection.isTerm(term, source) ? [{ source, target: theirs[at] ?? '', pair }] : [],
  );
}

/** Two acts may order the segments differently, so one label alone settles only a translation or a whole name. */
const isSureAlone = ({ pair }: AlignedSegment): boolean =>
  !pair.caveat && (pair.grade === 'parallel' || segmentsOf(pair.source).length === 1);

/** The segment that another language's labels have in the place of a term, where they agree on one. */
export function alignedSegment(term: string, ours: Corpus, theirs: Corpus): AlignedSegment | undefined {
  const pairs = [...ours.concordance().ofTerm(term).holders]
    .flatMap(([original, stands]) => (stands === STANDS.inText ? [] : ours.pairsWith(theirs)(original)))
    .filter(({ part, grade }) => part !== 'text' && grade !== 'differs')
    .sort(byStanding);
  const votes = groupsOf(pairs, wordingKey).flatMap(([pair]) => (pair ? align(term, pair, ours) : []));
  const [most = []] = groupsOf(votes, ({ target }) => target.toLowerCase()).sort((a, b) => b.length - a.length);
  const isAgreed = most.length >= LEAST_AGREEMENT * votes.length && (most.length > 1 || most.some(isSureAlone));
  return isAgreed ? most[0] : undefined;
}
