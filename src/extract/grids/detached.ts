// Converters tear row labels from their codes: a label on one line and its code on the next, or a list of labels
// before or after a list of codes, with headings mixed in. Each possible pair is given a worth, and `align` finds the
// best pairing that keeps the printed order.
import { squash } from '../markup/plain.js';
import { align } from './align.js';
import type { Evidence } from './evidence.js';
import { type Item, isBand, isBare, isRow, isWords, type Row, type Words } from './items.js';
import { hasCode } from './lines.js';

/** What a pair is worth. Leaving a code without a label is worth 0. */
const WORTH = {
  /** Won for words that match what is known of the code, lost for words that share nothing with it. */
  fit: 2,
  /** More than `fit`: words right beside a code are its label, even where the instructions word it otherwise. */
  beside: 2.5,
  /** Pairs two lists of which nothing is known. Less than `fit`, since their lengths can agree by chance. */
  listed: 1,
  /** Breaks a tie against a heading. Too small to undo `listed`, since a row can have the words of a heading. */
  heading: -0.75,
  /** A loss, so that the pair is never made. */
  ruledOut: -2,
};
/** The lead that a label needs over any other answer. It is what is left of `listed` after `heading`. */
const MARGIN = 0.25;
/** Halfway on the scale from 0 to 1: where nothing is known of a code, its words neither win nor lose. */
const UNKNOWN_FIT = 0.5;
/** Instructions name a heading when they hold nearly all of it. Less would catch labels that merely look alike. */
const NAMED_SHARE = 0.9;
/** No page holds more items. Cutting here keeps the work linear. */
const MAX_STRETCH = 240;

/** The items between two labelled rows. A label and its code are never further apart than that. */
type Stretch = readonly Item[];

/** Words that may be a label. `at` is the index in the stretch. */
interface Candidate {
  words: Words;
  at: number;
}

/** A row code that wants a label. */
interface BareCode {
  row: Row;
  at: number;
  /** The words just before it, if their place marks them as its label. */
  beside?: Words;
  /** The bare code after it, or ''. */
  nextCode: string;
  /** From 0 to 1: how much a text has of what tells this row from its neighbours in the instructions. */
  distinction: (text: string) => number;
}

interface Pair {
  row: Row;
  label: Words;
}

/** Past half the limit, a stretch ends where a list of codes does. Inside such a list it ends only if it must. */
function isFull({ length }: Stretch, previous: Item | undefined, next: Item): boolean {
  if (isBare(next)) return length > MAX_STRETCH;
  return length >= (isBare(previous) ? MAX_STRETCH / 2 : MAX_STRETCH);
}

function stretchesOf(items: readonly Item[]): Stretch[] {
  const stretches: Item[][] = [[]];
  items.forEach((item, at) => {
    const current = stretches.at(-1) ?? [];
    if (isRow(item) && item.label) stretches.push([]);
    else if (isFull(current, items[at - 1], item)) stretches.push([item]);
    else current.push(item);
  });
  return stretches;
}

/**
 * The words in the line above a code, be it the stub of a line of column codes. Needed by 2015/2450 S.23.02.01 R0110.
 */
function wordsBeside({ listed }: Row, at: number, stretch: Stretch): Words | undefined {
  const [further, before] = [stretch[at - 2], stretch[at - 1]];
  // The last of a list of labels stands beside the first of a list of codes, which says nothing.
  if (isWords(before)) return listed && isWords(further) ? undefined : before;
  const isStubOfCodes = isBand(before) && isWords(further) && further.stub && hasCode(further.line);
  return !listed && isStubOfCodes ? further : undefined;
}

function bareCodesOf(stretch: Stretch, evidence: Evidence): BareCode[] {
  const bare = stretch.flatMap((row, at) => (isBare(row) ? [{ row, at }] : []));
  return bare.map(({ row, at }, index) => {
    const [previousCode = '', nextCode = ''] = [bare[index - 1]?.row.code, bare[index + 1]?.row.code];
    const distinction = evidence.distinguisher(row.code, [previousCode, nextCode]);
    return { row, at, beside: wordsBeside(row, at, stretch), nextCode, distinction };
  });
}

/** A code on its own has its label beside it. Failing that, the label is further up or directly after the code. */
function canLabel({ words, at }: Candidate, code: BareCode): boolean {
  if (code.row.listed) return true;
  return code.beside ? code.beside === words : at <= code.at + 1;
}

function worthOfPlace(words: Words, { row, beside }: BareCode): number {
  if (words === beside) return WORTH.beside;
  return row.listed && !words.stub ? WORTH.listed : 0;
}

function worthOfWording(text: string, { row, distinction }: BareCode, evidence: Evidence): number {
  const agreement = 2 * (evidence.fit(row.code, text) ?? UNKNOWN_FIT) - 1;
  return WORTH.fit * (agreement + distinction(text));
}

/**
 * Some variant prints the words as a heading, or the instructions name them for this row and the next alike. Needed by
 * 2015/2450 S.17.01.01 R0390.
 */
function looksLikeHeading(text: string, { row, nextCode }: BareCode, evidence: Evidence): boolean {
  return evidence.isHeading(text) || [row.code, nextCode].every((code) => evidence.names(code, text, NAMED_SHARE));
}

function worthOfPair(candidate: Candidate, code: BareCode, evidence: Evidence): number {
  if (!canLabel(candidate, code)) return WORTH.ruledOut;
  const { words } = candidate;
  const asHeading = looksLikeHeading(words.text, code, evidence) ? WORTH.heading : 0;
  return worthOfPlace(words, code) + worthOfWording(words.text, code, evidence) + asHeading;
}

function pairsIn(stretch: Stretch, evidence: Evidence): Pair[] {
  const candidates = stretch.flatMap((words, at): Candidate[] => (isWords(words) ? [{ words, at }] : []));
  if (candidates.length === 0) return [];
  const codes = bareCodesOf(stretch, evidence);
  const wordings = candidates.map(({ words }) => squash(words.text));
  const worth = (text: number, code: number): number =>
    worthOfPair(candidates[text] as Candidate, codes[code] as BareCode, evidence);
  const picks = align(wordings, codes.length, worth, MARGIN);
  return codes.flatMap(({ row }, index) => {
    const picked = candidates[picks[index] ?? -1];
    return picked ? [{ row, label: picked.words }] : [];
  });
}

/**
 * Gives bare row codes their labels, where position, counts and evidence leave one answer. Needed by 2023/895
 * S.02.01.02.
 */
export function pairDetached(items: readonly Item[], evidence: Evidence): Item[] {
  const replacements = new Map<Item, Item[]>();
  for (const { row, label } of stretchesOf(items).flatMap((stretch) => pairsIn(stretch, evidence))) {
    // The row takes the place of its label, where it stands among its headings.
    replacements.set(label, [{ ...row, label: label.text, labelLine: label.line }]);
    replacements.set(row, []);
  }
  return items.flatMap((item) => replacements.get(item) ?? [item]);
}

/**
 * The words that stand with a list of codes whose labels are unsettled. They may be labels, so they head nothing. No
 * known template has such words; without this, a wrong heading would stand in place of a gap.
 */
export function disputedWords(items: readonly Item[]): Set<Item> {
  const labelled = new Set(items.flatMap((item) => (isRow(item) && item.label ? [item.code] : [])));
  const isUnsettled = (item: Item): boolean => isBare(item) && Boolean(item.listed) && !labelled.has(item.code);
  const disputed = stretchesOf(items).filter((stretch) => stretch.some(isUnsettled));
  return new Set(disputed.flat().filter(isWords));
}
