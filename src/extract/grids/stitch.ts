import { squash } from '../markup/plain.js';
import type { Evidence } from './evidence.js';
import { append, type Band, type Item, isBand, isRow, isWords, type Row, type Words } from './items.js';

/** A band with what belongs to it. Rows that no header goes with have a page without a band. */
export interface Page {
  band?: Band;
  codes: string[];
  captions: Words[];
  rows: Row[];
  /** The page before it ends in a continuation mark. */
  continues: boolean;
}

/** How many bands away from its header a row can stray. */
const REACH = [1, -1, 2, -2, 3, -3, 4, -4, 5, -5, 6, -6];

/** The paragraphs just above a band and the words in its stub. A Z axis may stand between. */
function pagesOf(items: readonly Item[], marks: readonly number[]): Page[] {
  const pages: Page[] = [];
  let captions: Words[] = [];
  let [mark, marked] = [0, false];
  for (const item of items) {
    if (isWords(item) && (item.stub || !item.line.tabular)) captions.push(item);
    else if (isBand(item)) {
      const start = item.lines[0]?.place ?? 0;
      for (; (marks[mark] ?? start) < start; mark++) marked = true;
      pages.push({ band: item, codes: item.columns.map(({ code }) => code), captions, rows: [], continues: marked });
      [captions, marked] = [[], false];
    } else if (item.type !== 'z') captions = [];
  }
  return pages.length > 0 ? pages : [{ codes: [], captions: [], rows: [], continues: false }];
}

/**
 * A row belongs under the band above it. It goes to a band nearby that the instructions pair it with, if that band
 * has no rows of its own, or if the one above is a stale repeat that fits few of its rows.
 */
function placeRows(rows: readonly Row[], pages: readonly Page[], evidence: Evidence): void {
  const places = new Map(pages.map(({ band }, at) => [band, at]));
  const positionOf = (row: Row): number => places.get(row.band) ?? 0;
  const fits = (row: Row, page?: Page): boolean => Boolean(page && evidence.pairs(row.code, page.codes));
  const balance = new Map<Page | undefined, number>();
  for (const row of rows) {
    const page = pages[positionOf(row)];
    balance.set(page, (balance.get(page) ?? 0) + (fits(row, page) ? 1 : -1));
  }
  const inUse = (page?: Page): boolean => (balance.get(page) ?? -1) >= 0;
  for (const row of rows) {
    const above = pages[positionOf(row)];
    const isBetter = (page?: Page): boolean => fits(row, page) && !(inUse(above) && inUse(page));
    const better = fits(row, above) ? above : REACH.map((step) => pages[positionOf(row) + step]).find(isBetter);
    (better ?? above)?.rows.push(row);
  }
}

function haveOneTitle(a: Page, b: Page, { likeness }: Evidence): boolean {
  const [first, second] = [a, b].map(({ captions }) => captions.findLast(({ stub }) => !stub));
  const [one, other] = first && second ? [first, second] : [a.captions.at(-1), b.captions.at(-1)];
  if (!one || !other) return one === other || (!other && (b.continues || !b.band?.lines[0]?.afterGap));
  return likeness.oneTitle(one.text, other.text);
}

/** The page that a band without rows goes with: the one that it continues, or whose rows it shares. */
function hostOf(pages: readonly Page[], at: number, evidence: Evidence): Page | undefined {
  const [page, before] = [pages[at], pages[at - 1]];
  if (!page) return undefined;
  const sharesRows = (other: Page | undefined): boolean =>
    Boolean(other?.rows.some(({ code }) => evidence.pairs(code, page.codes)));
  const host = REACH.slice(0, 4)
    .map((step) => pages[at - step])
    .find(sharesRows);
  const goesOn = page.continues || !page.band?.lines[0]?.afterGap;
  return host ?? (goesOn && page.captions.every(({ stub }) => stub) ? before : undefined);
}

/** Whether a band adds columns to the one before it, which the instructions pair with its rows too. */
function widens(before: Page | undefined, page: Page, evidence: Evidence): boolean {
  const [row, own] = [page.rows[0], new Set(page.codes)];
  if (!before?.rows.length || !row || before.codes.some((code) => own.has(code))) return false;
  const isAdded = !page.band?.lines[0]?.afterGap || (own.size === 1 && page.captions.length === 0);
  return evidence.pairs(row.code, before.codes) === true && (isAdded || haveOneTitle(before, page, evidence));
}

/** Pairs of pages that are parts of one table. */
function joints(pages: readonly Page[], evidence: Evidence): [Page, Page | undefined][] {
  const found: [Page, Page | undefined][] = [];
  const [byColumns, byColumn, byRow] = [new Map<string, Page>(), new Map<string, Page>(), new Map<string, Page[]>()];
  for (const page of pages.toReversed()) if (page.rows.length > 0) byColumns.set(page.codes.join(), page);
  pages.forEach((page, at) => {
    const isRepeat = page.band?.columns.every(({ code, label }) => !label && byColumn.has(code));
    const twin = byColumns.get(page.codes.join());
    // A single column, such as a closing balance, can end several tables.
    const isFree = page.rows.length === 0 && (!twin || page.codes.length === 1);
    const host = isFree ? hostOf(pages, at, evidence) : undefined;
    found.push([page, host ?? twin]);
    if (widens(pages[at - 1], page, evidence)) found.push([page, pages[at - 1]]);
    if (isRepeat) found.push([page, byColumn.get(page.codes[0] ?? '')]);
    if (!twin && !host) byColumns.set(page.codes.join(), page);
    for (const code of page.codes) byColumn.set(code, page);
    for (const { code, label } of page.rows) {
      const key = `${code} ${squash(label).slice(0, 6)}`;
      const earlier = byRow.get(key)?.slice(-REACH.length) ?? [];
      found.push([page, earlier.findLast((other) => haveOneTitle(other, page, evidence))]);
      append(byRow, key, page);
    }
  });
  return found;
}

/** Sorts the bands and rows of a variant into tables. `marks` are the places of the lines that hold a continuation mark. */
export function stitch(items: readonly Item[], marks: readonly number[], evidence: Evidence): Page[][] {
  const pages = pagesOf(items, marks);
  placeRows(
    items.filter(isRow).sort((a, b) => a.line.place - b.line.place),
    pages,
    evidence,
  );
  const tableOf = new Map(pages.map((page) => [page, [page]]));
  for (const pair of joints(pages, evidence)) {
    const [smaller = [], larger = []] = pair
      .map((page) => (page && tableOf.get(page)) ?? [])
      .sort((a, b) => a.length - b.length);
    for (const page of smaller === larger ? [] : smaller) {
      larger.push(page);
      tableOf.set(page, larger);
    }
  }
  const tables = new Map<Page[] | undefined, Page[]>();
  for (const page of pages) append(tables, tableOf.get(page), page);
  return [...tables.values()];
}
