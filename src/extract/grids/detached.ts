import { squash } from '../markup/plain.js';
import { align } from './align.js';
import type { Evidence } from './evidence.js';
import { type Item, isBand, isBare, isRow, isWords, type Row, type Words } from './items.js';
import { hasCode } from './lines.js';

/** No page holds more. Cutting here keeps the work linear. */
const MAX_STRETCH = 240;
/**
 * What a pair is worth: for being one of a list, for standing side by side, for a perfect fit of the words (as much is
 * lost for none), and for words that head several rows.
 */
const WORTH = { listed: 1, adjacent: 2.5, fit: 2, heading: -0.75 };
const MARGIN = 0.25;

/** The runs of items between labelled rows. A label and its code are never further apart than that. */
function stretches(items: readonly Item[]): Item[][] {
  const found: Item[][] = [[]];
  items.forEach((item, at) => {
    const stretch = found.at(-1) ?? [];
    const isFull = stretch.length >= (isBare(items[at - 1]) ? MAX_STRETCH / 2 : MAX_STRETCH) && !isBare(item);
    if (isRow(item) && item.label) found.push([]);
    else if (isFull || stretch.length > MAX_STRETCH) found.push([item]);
    else stretch.push(item);
  });
  return found;
}

/** The words just before a code: in the line above, be it the stub of a line of column codes. */
function wordsBeside(stretch: readonly Item[], at: number): Words | undefined {
  const [further, before, row] = [stretch[at - 2], stretch[at - 1], stretch[at]];
  const listed = isRow(row) && row.listed;
  // The last of a list of labels stands beside the first of a list of codes, which says nothing.
  if (isWords(before)) return listed && isWords(further) ? undefined : before;
  return !listed && isBand(before) && isWords(further) && further.stub && hasCode(further.line) ? further : undefined;
}

function pairStretch(stretch: readonly Item[], evidence: Evidence): [Row, Words][] {
  const texts = stretch.flatMap((item, at) => (isWords(item) ? [{ item, at }] : []));
  const codes = stretch.flatMap((item, at) => (isBare(item) ? [{ item, at }] : []));
  if (texts.length === 0 || codes.length === 0) return [];
  const distinguishers = codes.map(({ item }, c) =>
    evidence.distinguisher(item.code, [codes[c - 1]?.item.code ?? '', codes[c + 1]?.item.code ?? '']),
  );
  const worth = (t: number, c: number): number => {
    const [words, row] = [texts[t], codes[c]];
    if (!words || !row) return 0;
    const [{ text, stub }, { code, listed }] = [words.item, row.item];
    const beside = wordsBeside(stretch, row.at);
    // A code on its own has its label beside it. Failing that, it is further up or directly after the code.
    if (!listed && (beside ? beside !== words.item : words.at > row.at + 1)) return -WORTH.fit;
    const place = beside === words.item ? WORTH.adjacent : listed && !stub ? WORTH.listed : 0;
    const next = codes[c + 1]?.item.code ?? '';
    const isHeading = evidence.isHeading(text) || [code, next].every((one) => evidence.names(one, text, 0.9));
    const fit = 2 * (evidence.fit(code, text) ?? 0.5) - 1;
    return place + WORTH.fit * (fit + (distinguishers[c]?.(text) ?? 0)) + (isHeading ? WORTH.heading : 0);
  };
  const wordings = texts.map(({ item }) => squash(item.text));
  return align(wordings, codes.length, worth, MARGIN).flatMap((t, c): [Row, Words][] => {
    const [row, words] = [codes[c]?.item, texts[t ?? -1]?.item];
    return row && words ? [[row, words]] : [];
  });
}

/** Gives bare row codes their labels, where position, counts and evidence leave one answer. */
export function pairDetached(items: readonly Item[], evidence: Evidence): Item[] {
  const labelled = new Map<Item, Item[]>();
  for (const [row, words] of stretches(items).flatMap((stretch) => pairStretch(stretch, evidence))) {
    // The row takes the place of its label, where it stands among its headings.
    labelled.set(words, [{ ...row, label: words.text, labelLine: words.line }]);
    labelled.set(row, []);
  }
  return items.flatMap((item) => labelled.get(item) ?? [item]);
}

/** The words that stand with a list of codes whose labels are unsettled. They may be labels, so they head nothing. */
export function disputedWords(items: readonly Item[]): Set<Item> {
  const labelled = new Set(items.flatMap((item) => (isRow(item) && item.label ? [item.code] : [])));
  const isOpen = (item: Item): boolean => isBare(item) && Boolean(item.listed) && !labelled.has(item.code);
  const disputed = stretches(items).filter((stretch) => stretch.some(isOpen));
  return new Set(disputed.flat().filter(isWords));
}
