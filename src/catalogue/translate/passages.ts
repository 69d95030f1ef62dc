import type { Find } from './finder.js';
import type { Pair } from './pairs.js';

/** Translations of one paragraph seldom differ more in length than this. */
const WIDEST_RATIO = 1.7;

export type Passage = Pick<Pair, 'source' | 'target'> & { cut: number };

/** The code or list mark that a paragraph opens with: `R0567`, `C0010/R0561`, `10 –`, `yyf)`. */
const markOf = (paragraph: string): string | undefined =>
  /^(?:[A-Z]{1,2}\d{4}\S*|\d+(?= ?[–—-] )|\(?[a-z]{1,4}\))/.exec(paragraph)?.[0];

/**
 * The paragraphs of two texts, where they evidently correspond: as many on each side, and each with the same mark as
 * its partner, or about as long.
 */
export function sameParagraphs(source: string, target: string): [string[], string[]] | undefined {
  const [ours, theirs] = [source.split('\n'), target.split('\n')];
  const correspond = ours.every((paragraph, at) => {
    if (markOf(paragraph) && markOf(paragraph) === markOf(theirs[at] ?? '')) return true;
    const lengths = [paragraph.length + 20, (theirs[at]?.length ?? 0) + 20];
    return Math.max(...lengths) <= WIDEST_RATIO * Math.min(...lengths);
  });
  return ours.length === theirs.length && correspond ? [ours, theirs] : undefined;
}

/** Narrows two texts to the paragraphs that hold a find, cutting so many characters off the source's start. */
export function narrow({ source, target }: Pair, { wording, runs }: Find): Passage | undefined {
  const [ours, theirs] = (source.includes('\n') && sameParagraphs(source, target)) || [];
  if (!ours || !theirs) return undefined;
  const paragraphAt = (piece = 0): number => wording.pieces.slice(0, piece).filter((each) => each === '\n').length;
  let first = paragraphAt(runs[0]?.first);
  let end = paragraphAt(runs.at(-1)?.last) + 1;
  // A sentence can run on through a list, and the languages cut it at different words.
  const endsSentence = (at: number): boolean =>
    [ours[at], theirs[at]].every((text) => /[.?!]\P{L}{0,2}$/u.test(text ?? ''));
  while (first > 0 && !endsSentence(first - 1)) first--;
  while (end < ours.length && !endsSentence(end - 1)) end++;
  const cut = ours.slice(0, first).reduce((length, paragraph) => length + paragraph.length + 1, 0);
  return { source: ours.slice(first, end).join('\n'), target: theirs.slice(first, end).join('\n'), cut };
}
