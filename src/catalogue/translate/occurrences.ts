import { type Corpus, wordingsOf } from './corpus.js';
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

export const holdersOf = ({ corpus, finds }: Occurrences): Original[] =>
  corpus.data.originals.filter((original) => wordingsOf(original).some((text) => finds.has(text)));

/** The label that the typed words are a misspelling or another form of. */
export const nearestLabel = ({ finds }: Occurrences): string | undefined =>
  [...finds.values()].filter(({ match }) => match === 'similar').sort((a, b) => b.fit - a.fit)[0]?.text;
