import { matchesAny } from '../../model/language/common.js';
import type { Language } from '../../model/language.js';
import { plain } from './plain.js';
import type { Segment } from './segments.js';

interface Seam {
  offset: number;
  afterFullStop: boolean;
}

const opensSentence = (word: string, language: Language): boolean =>
  language.instructions.sentenceStarts.includes(word);

/** Where only names have capitals, any other capital before running words that end in a full stop opens a sentence. */
function looksLikeSentence(rest: string, { instructions: { names } }: Language): boolean {
  return names.length > 0 && /^\p{L}{3,},? \p{Ll}\S* \S+ .*\./u.test(rest) && !matchesAny(names, rest.slice(0, 40));
}

/** Where a new sentence begins in a list item: after its first word from `from` on, outside brackets and quotes. */
export function findSeam(text: string, from: number, language: Language): Seam | undefined {
  let brackets = 0;
  for (const { 0: token, index } of text.matchAll(/[()]|(?<= )["“„«]?\p{Lu}\p{Ll}*(?=[ .,'’])/gu)) {
    if (token === '(') brackets += 1;
    else if (token === ')') brackets = Math.max(0, brackets - 1);
    else if (index > from && brackets === 0) {
      const before = text.slice(Math.max(0, index - 8), index);
      const afterFullStop = /(?:\p{Ll}{5}|[)”"»])\. $/u.test(before);
      const opens = opensSentence(token, language) || looksLikeSentence(text.slice(index, index + 2000), language);
      if (afterFullStop || (opens && !/[:,/–—] $/.test(before))) return { offset: index, afterFullStop };
    }
  }
  return undefined;
}

/** Splits where a sentence begins with no full stop before it: there the converter lost the end of a paragraph. */
export function splitLostParagraphs(segment: Segment, language: Language): Segment[] {
  if (segment.item) return [segment];
  const starts = [...segment.text.matchAll(/(?<=[\p{Ll}\d] )\p{Lu}\p{Ll}+(?= )/gu)]
    .filter(([word]) => opensSentence(word, language))
    .map(({ index }) => index);
  return [0, ...starts].map((start, index) => ({ ...segment, text: segment.text.slice(start, starts[index]).trim() }));
}

const LIST_ITEM = /^(?:[–—•-] |\(?\w{1,3}\) |[ivx]{2,4}\. |(?:\d{1,2}|[A-Z])\.? ?[–—] )/;

/** Whether text after a page break goes on with the sentence before it. Tags are no evidence: they fall anywhere. */
export function continuesSentence(before: string, after: string, language: Language): boolean {
  const [end, start] = [plain(before.slice(-400)), plain(after.slice(0, 400))];
  if (LIST_ITEM.test(start) || /^\s*<(?:[uo]l|li)\b/.test(after) || /[:;!?]$/.test(end)) return false;
  if (/^\p{Ll}/u.test(start)) return true;
  return !/(?<!\d)\.["”»)]?$/.test(end) && !opensSentence(/^\p{L}+/u.exec(start)?.[0] ?? '', language);
}

/** Joins two parts of a cell that a page break separated. */
export function joinAcrossPages(before: string, after: string, language: Language): string {
  if (!before || !after) return before || after;
  const ending = /(?:\s*<\/(?:p|li|ul|ol)>){1,12}$/.exec(before.slice(-120))?.[0] ?? '';
  const open = before.slice(0, before.length - ending.length);
  // The converter sometimes completes a sentence and then prints its last word again.
  if (/^\p{Ll}+\.$/u.test(after) && open.endsWith(` ${after}`)) return before;
  if (!continuesSentence(before, after, language)) return `${before}<p>${after}`;
  const rest = after.replace(/^<p>/, '');
  const closing = ending.includes('</li>') ? ending : '';
  return `${open} ${rest.replace(/<\/p>|$/, (end) => closing + end)}`;
}
