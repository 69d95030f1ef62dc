// A converter gives a variant as a run of headers and rows, with no sign of where a table ends. Three steps find out:
// cut the run into pages, put each row on a page, and gather the pages that are joined.

import { groupBy, groupsOf } from '../../util/group-by.js';
import type { Evidence } from './evidence.js';
import { type Item, isRow, type Row } from './items.js';
import { isExact } from './lines.js';
import { findPagePairs, type PagePair } from './page-pairs.js';
import { type Page, pagesAround, pagesOf } from './pages.js';

/**
 * How many pages away from its header a row can stray. A converter may print the headers of several small tables
 * first and their rows after them. The limit keeps a row from a distant table that uses the same codes.
 */
const REACH = 6;

/** A row, and the index of the page whose header stands above it. */
interface PrintedRow {
  row: Row;
  at: number;
}

/** In the order of their codes' lines. Rows above the first header count as under it. */
function printedRows(items: readonly Item[], pages: readonly Page[]): PrintedRow[] {
  const indexOfBand = new Map(pages.map(({ band }, at) => [band, at]));
  return items
    .filter(isRow)
    .sort((a, b) => a.line.place - b.line.place)
    .map((row) => ({ row, at: indexOfBand.get(row.band) ?? 0 }));
}

/**
 * The pages that fit at least half of the rows under them. Any other has no rows, or is a stale repeat. Needed by
 * 2023/895 S.05.01.02.
 */
function pagesInUse(rows: readonly PrintedRow[], pages: readonly Page[], evidence: Evidence): Set<Page> {
  const under = groupBy(rows, ({ at }) => at);
  const isInUse = ({ codes }: Page, own: readonly PrintedRow[] = []): boolean =>
    own.length > 0 && 2 * own.filter(({ row }) => evidence.pairs(row.code, codes)).length >= own.length;
  return new Set(pages.filter((page, at) => isInUse(page, under.get(at))));
}

/**
 * A row stays under the header above it, unless it fits one nearby and not that one. It never moves between two pages
 * in use: there the print is sound, and a misprint in the instructions is likelier. Needed by 2015/2450 S.25.02.01
 * R0430.
 */
function placeRows(rows: readonly PrintedRow[], pages: readonly Page[], evidence: Evidence): void {
  const fits = (row: Row, page: Page): boolean => evidence.pairs(row.code, page.codes) === true;
  const inUse = pagesInUse(rows, pages, evidence);
  const headed = new Set(rows.map(({ at }) => at));
  const fitsEach = (row: Row, { codes }: Page): boolean => codes.every((code) => evidence.pairs(row.code, [code]));
  /**
   * A table of one row can come before its header, which has just those columns of the last that the row fills. Needed
   * by 2015/2450 S.23.03.04.
   */
  const isOwnHeader = (row: Row, above: Page, below: Page): boolean =>
    !headed.has(below.place) &&
    below.codes.length > 1 &&
    fitsEach(row, below) &&
    !fitsEach(row, above) &&
    below.codes.every((code) => above.codes.includes(code));
  const pageOf = ({ row, at }: PrintedRow, isLast: boolean): Page => {
    const [above, below] = [pages[at] as Page, pages[at + 1]];
    if (isExact(row.line)) return above;
    if (isLast && below && isOwnHeader(row, above, below)) return below;
    const canTake = (page: Page): boolean => fits(row, page) && !(inUse.has(above) && inUse.has(page));
    return (fits(row, above) ? undefined : pagesAround(pages, at, REACH, 'later').find(canTake)) ?? above;
  };
  for (const [index, printed] of rows.entries())
    pageOf(printed, rows[index + 1]?.at !== printed.at).rows.push(printed.row);
}

/** The groups of pages that the pairs connect. Groups, and the pages in each, are in printed order. */
function gather(pages: readonly Page[], pairs: readonly PagePair[]): Page[][] {
  const groupOf = new Map(pages.map((page) => [page, [page]]));
  for (const pair of pairs) {
    // Moving the smaller group keeps the work near linear.
    const [smaller = [], larger = []] = pair.map((page) => groupOf.get(page) ?? []).sort((a, b) => a.length - b.length);
    if (smaller === larger) continue;
    for (const page of smaller) {
      larger.push(page);
      groupOf.set(page, larger);
    }
  }
  return groupsOf(pages, (page) => groupOf.get(page));
}

/** The pages of each table of a variant. `marks` are the places of the lines that hold a continuation mark. */
export function stitch(items: readonly Item[], marks: readonly number[], evidence: Evidence): Page[][] {
  const pages = pagesOf(items, marks);
  placeRows(printedRows(items, pages), pages, evidence);
  return gather(pages, findPagePairs(pages, evidence));
}
