import type { SearchIndex } from './load.js';
import type { Marked } from './types.js';
import type { QueryWords } from './words.js';

const SNIPPET_LENGTH = 180;
const LEAD_IN = 50;

/** The text of a passage, with the query's words marked. Its stop words are marked only between two others. */
export function markPassage(index: SearchIndex, passage: number, query: QueryWords): Marked {
  const marks: [number, number][] = [];
  const bits = query.bitsOfPassage[passage] ?? 0;
  const hasTerm = (bits & query.termBits) !== 0;
  const isStopWord = (term: number): boolean => index.vocabulary.rules.isStopWord(index.vocabulary.terms[term] ?? '');
  let text = '';
  let afterWord = false;
  let inPhrase = false;
  for (const token of index.tokensOfPassage.at(passage)) {
    const term = index.termOfToken[token] ?? -1;
    const printed = index.data.tokens[token] ?? '';
    if (term >= 0 && afterWord) text += ' ';
    const start = text.length;
    text += printed;
    afterWord = term >= 0;
    const last = marks.at(-1);
    if (!afterWord) inPhrase &&= printed.length === 1;
    else if (!((query.bitsOfTerm[term] ?? 0) & bits))
      inPhrase &&= query.stopTerms.has(term) || (hasTerm && isStopWord(term));
    else {
      if (inPhrase && last) last[1] = text.length;
      else marks.push([start, text.length]);
      inPhrase = true;
    }
  }
  return { text, marks };
}

/** Cuts a long text, between words, to the part around its longest mark. */
export function excerpt({ text, marks }: Marked): Marked {
  if (text.length <= SNIPPET_LENGTH) return { text, marks };
  const [from, to] = marks.reduce((best, mark) => (mark[1] - mark[0] > best[1] - best[0] ? mark : best), [0, 0]);
  const start = text.lastIndexOf(' ', Math.min(from - LEAD_IN, text.length - SNIPPET_LENGTH)) + 1;
  const space = text.indexOf(' ', Math.max(to, start + SNIPPET_LENGTH));
  const end = space < 0 ? text.length : space;
  const opening = start > 0 ? '… ' : '';
  const shift = opening.length - start;
  return {
    text: opening + text.slice(start, end) + (end < text.length ? ' …' : ''),
    marks: marks
      .filter((mark) => mark[1] > start && mark[0] < end)
      .map((mark) => [Math.max(mark[0], start) + shift, Math.min(mark[1], end) + shift]),
  };
}

/** A marked text as its marked and unmarked pieces, in order. */
export function splitMarked({ text, marks }: Marked): { text: string; marked: boolean }[] {
  const cuts = [0, ...marks.flat(), text.length];
  return cuts
    .slice(1)
    .map((end, at) => ({ text: text.slice(cuts[at], end), marked: at % 2 === 1 }))
    .filter((piece) => piece.text !== '');
}
