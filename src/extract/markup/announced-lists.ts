// Lists whose markers would also fit notes or steps are closed lists only by what stands around them.
import { matchesAny } from '../../model/language/common.js';
import type { Language } from '../../model/language.js';
import { leading } from '../../util/runs.js';
import { plain } from './plain.js';
import { cutItems, type Segment } from './segments.js';

/** `1.`, `1)` and `(1)` number anything, so a lead-in must speak of options. */
const NUMBER = /^\(?(\d{1,2}[a-z]?)[.)] +/;
/** `1- Firms` and `7.1 Storms` are codes after any colon. */
const CODE_NUMBER = /^(\d{1,2}[a-z]?(?=- )|\d{1,2}\.\d{1,2})(?:-|\.?(?: [–—-])?) +/;
const WORD_CODE = /^(\p{Lu}\p{L}*) [–—-] /u;
/** A further option in the same paragraph: after punctuation, or so short a word that it is no noun. */
const NEXT_WORD_CODE = /(?<=[.;] )\p{Lu}\p{L}* [–—-] |(?<=\p{Ll} )\p{Lu}\p{Ll}{1,2} [–—-] /gu;
const LETTER_CODE = /^([A-Z]{2})(?: ?:| [–—-]) /;

interface List {
  marked: Segment[];
  /** How many of the given segments it stands for. */
  length: number;
}

const NO_LIST: List = { marked: [], length: 0 };

function asOption(segment: Segment, marker: RegExp, depth = Math.max(segment.depth, 1)): Segment {
  const [printed = '', code = ''] = marker.exec(segment.text) ?? [];
  return { ...segment, depth, item: true, option: { code, labelAt: printed.length } };
}

/** In a coded list, an option with a marker of another style is known by the number of its neighbour. */
export function adoptOddOptions(segments: readonly Segment[]): Segment[] {
  return segments.map((segment, index) => {
    const marker = segment.option ? undefined : [NUMBER, CODE_NUMBER].find((style) => style.test(segment.text));
    const number = Number(marker?.exec(segment.text)?.[1]);
    const step = [-1, 1].find((step) => Number(segments[index + step]?.option?.code) === number + step);
    return marker && step ? asOption(segment, marker, segments[index + step]?.depth) : segment;
  });
}

/** The segments of the list that `rest` begins with: those that fit, and any explanations nested in them. */
function runOf(rest: readonly Segment[], fits: (segment: Segment) => boolean): Segment[] {
  const [first] = rest;
  if (!first || !fits(first)) return [];
  const isNested = ({ depth, item }: Segment): boolean =>
    depth > first.depth || (first.item && !item && depth === first.depth);
  return leading(rest, (segment) => fits(segment) || isNested(segment));
}

/** A few words on a line of their own, as opposed to the sentence that follows a list. */
function isBareChoice({ text }: Segment): boolean {
  const words = plain(text).split(' ').length;
  return LETTER_CODE.test(text) || (!text.endsWith(':') && words <= (text.endsWith('.') ? 2 : 8));
}

function splitWordCodes(segment: Segment): Segment[] {
  const offsets = [...segment.text.matchAll(NEXT_WORD_CODE)].map(({ index }) => index);
  return WORD_CODE.test(segment.text) ? cutItems(segment, [0, ...offsets]) : [segment];
}

/** The list after a lead-in, with its options marked. */
function listAfter(leadIn: Segment, rest: readonly Segment[], language: Language): List {
  const announces = matchesAny(language.instructions.closedList, leadIn.text);
  const isOpen = plain(leadIn.text).endsWith(':');
  const markers = [...(announces || isOpen ? [CODE_NUMBER] : []), ...(announces ? [NUMBER, WORD_CODE] : [])];
  for (const marker of markers) {
    const fits = (segment: Segment): boolean => segment.depth === rest[0]?.depth && marker.test(segment.text);
    const run = runOf(rest, fits);
    const marked = run.flatMap((segment) =>
      fits(segment)
        ? (marker === WORD_CODE ? splitWordCodes(segment) : [segment]).map((part) => asOption(part, marker))
        : segment,
    );
    const codes = marked.flatMap(({ option }) => option?.code ?? []);
    // Words before a dash are codes only if every item has one of its own.
    const isWhole = marker !== WORD_CODE || (new Set(codes).size === codes.length && !rest[run.length]?.item);
    if (codes.length > 1 && isWhole) return { marked, length: run.length };
  }
  const fits = rest[0]?.item ? ({ item }: Segment): boolean => item : isBareChoice;
  const run = announces && (isOpen || rest[0]?.item) ? runOf(rest, fits) : [];
  const marked = run.map((segment) => (fits(segment) ? asOption(segment, LETTER_CODE) : segment));
  // With no codes to go by, items that resume after prose or lead in to others are not known to be one list.
  const resumes = rest[0]?.item && rest.slice(run.length).some(({ item }) => item);
  const isOneList =
    marked.some(({ option }) => option?.code) || !(resumes || run.some(({ text }) => text.endsWith(':')));
  return isOneList && (run.length > 1 || run[0]?.item) ? { marked, length: run.length } : NO_LIST;
}

/** Marks the options of the lists that a lead-in announces, and counts those lists. */
export function markAnnouncedLists(
  segments: readonly Segment[],
  language: Language,
): { segments: Segment[]; lists: number } {
  const result: Segment[] = [];
  let lists = 0;
  for (let index = 0; index < segments.length; index += 1) {
    const leadIn = segments[index] as Segment;
    const mayLead = leadIn.text.includes(':') || matchesAny(language.instructions.closedList, leadIn.text);
    const list = mayLead ? listAfter(leadIn, segments.slice(index + 1), language) : NO_LIST;
    result.push(leadIn, ...list.marked);
    lists += Number(list.length > 0);
    index += list.length;
  }
  return { segments: result, lists };
}
