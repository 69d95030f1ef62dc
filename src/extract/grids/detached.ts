import { runsOf } from '../../util/runs.js';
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
type Candidate = { text: string; words: Words; at: number };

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

/** Past half the limit, a stretch ends where a list of codes does. Inside such a list it ends only if it must. */
function isFull({ length }: Stretch, previous: Item, next: Item): boolean {
  if (isBare(next)) return length > MAX_STRETCH;
  return length >= (isBare(previous) ? MAX_STRETCH / 2 : MAX_STRETCH);
}

const isLabelled = (item: Item): item is Row => isRow(item) && item.label !== '';

const stretchesOf = (items: readonly Item[]): Stretch[] =>
  runsOf(items, (item, last, stretch) => !isLabelled(item) && !isLabelled(last) && !isFull(stretch, last, item));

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

/** Each row that gets a label, with the words that are that label. */
function pairsIn(stretch: Stretch, evidence: Evidence): [Row, Words][] {
  const candidates = stretch.flatMap((words, at): Candidate[] =>
    isWords(words) ? [{ text: words.text, words, at }] : [],
  );
  const codes = candidates.length > 0 ? bareCodesOf(stretch, evidence) : [];
  const worth = (candidate: Candidate, code: BareCode): number => worthOfPair(candidate, code, evidence);
  const pairs = align(candidates, codes, worth, MARGIN);
  return pairs.map(([{ words }, { row }]) => [row, words]);
}

/**
 * Gives bare row codes their labels, where position, counts and evidence leave one answer. Needed by 2023/895
 * S.02.01.02.
 */
export function pairDetached(items: readonly Item[], evidence: Evidence): Item[] {
  const replacements = new Map<Item, Item[]>();
  for (const [row, label] of stretchesOf(items).flatMap((stretch) => pairsIn(stretch, evidence))) {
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
  const labelled = new Set(items.filter(isLabelled).map(({ code }) => code));
  const isUnsettled = (item: Item): boolean => isBare(item) && Boolean(item.listed) && !labelled.has(item.code);
  const disputed = stretchesOf(items).filter((stretch) => stretch.some(isUnsettled));
  return new Set(disputed.flat().filter(isWords));
}
