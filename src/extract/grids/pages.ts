import { squash } from '../markup/plain.js';
import { type Band, type Item, isBand, isWords, type Row, type Words } from './items.js';
import { isExact } from './lines.js';

/** A band with what belongs to it. A variant that prints no column code has one page, without a band. */
export interface Page {
  /** Position among the pages. */
  place: number;
  band?: Band;
  /** The band's column codes. */
  codes: string[];
  captions: Words[];
  /** In an exact format: the last caption so far, squashed. Pages under different ones are of different tables. */
  under?: string;
  rows: Row[];
  /** A continuation mark stands between the start of the page before and this one. */
  afterMark: boolean;
}

/** Equal for pages that print the same columns in the same order. */
export const columnsKey = ({ codes }: Page): string => codes.join();

export const sharesRow = (one: Page, other: Page): boolean => {
  const codes = new Set(one.rows.map(({ code }) => code));
  return other.rows.some(({ code }) => codes.has(code));
};

/** No empty line parts the header from what stands above it. */
export const adjoins = ({ band }: Page): boolean => !band?.lines[0]?.afterGap;

/** The print itself shows that the page goes on from the one before. */
export const goesOn = (page: Page): boolean => page.afterMark || adjoins(page);

/**
 * A page for each band, still without rows. Its captions are the paragraphs just above it and the words in its stub;
 * a Z code may stand between. `marks` are the places of the lines that hold a continuation mark, in ascending order.
 */
export function pagesOf(items: readonly Item[], marks: readonly number[]): Page[] {
  const pages: Page[] = [];
  let captions: Words[] = [];
  let marksPassed = 0;
  for (const item of items) {
    if (isWords(item) && (item.stub || !item.line.tabular)) captions.push(item);
    else if (isBand(item)) {
      const start = item.lines[0]?.place ?? 0;
      const marksBefore = marksPassed;
      while ((marks[marksPassed] ?? start) < start) marksPassed++;
      const afterMark = marksPassed > marksBefore;
      const codes = item.columns.map(({ code }) => code);
      const caption = captions.findLast(({ stub }) => !stub);
      const under = caption && item.lines.some(isExact) ? squash(caption.text) : pages.at(-1)?.under;
      pages.push({ place: pages.length, band: item, codes, captions, under, rows: [], afterMark });
      captions = [];
    } else if (item.type !== 'z') captions = [];
  }
  return pages.length > 0 ? pages : [{ place: 0, codes: [], captions: [], rows: [], afterMark: false }];
}

/** The pages up to `reach` away from the one at `at`, nearest first. `first` is the side that wins a tie. */
export function pagesAround(pages: readonly Page[], at: number, reach: number, first: 'earlier' | 'later'): Page[] {
  const step = first === 'later' ? 1 : -1;
  const distances = Array.from({ length: reach }, (_, index) => index + 1);
  return distances
    .flatMap((distance) => [pages[at + step * distance], pages[at - step * distance]])
    .filter((page) => page !== undefined);
}
