import { weakMemo } from '../../util/memo.js';
import type { Corpus } from './corpus.js';
import type { Original } from './data.js';
import type { Find } from './finder.js';

/** Where one language has some typed words. */
export interface Occurrences {
  corpus: Corpus;
  finds: Map<string, Find>;
  /** Of the best find; above 1 where a label is those very words. */
  fit: number;
}

export function occurrencesIn(corpus: Corpus, typed: string): Occurrences {
  const finds = corpus.finder.find(typed);
  let best = 0;
  for (const { fit, match } of finds.values()) best = Math.max(best, fit + (match === 'exact' ? 1 : 0));
  return { corpus, finds, fit: best };
}

/** In each of some languages. Where a label is those very words, the languages that cannot have one are not searched. */
export function occurrencesInAll(corpora: readonly Corpus[], typed: string): Occurrences[] {
  const inCorpus = weakMemo((corpus: Corpus) => occurrencesIn(corpus, typed));
  const likely = corpora.filter(({ finder }) => finder.hasWordsOf(typed)).map(inCorpus);
  return likely.some(({ fit }) => fit > 1) ? likely : corpora.map(inCorpus);
}

export const holdersOf = ({ corpus, finds }: Occurrences): Original[] => corpus.holding(finds.keys());

/** The label that the typed words are a misspelling or another form of. */
export const nearestLabel = ({ finds }: Occurrences): string | undefined =>
  [...finds.values()].filter(({ match }) => match === 'similar').sort((a, b) => b.fit - a.fit)[0]?.text;
