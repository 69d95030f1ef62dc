// The signs that two pages are parts of one table. Any one of them is enough.
import { compareCodes } from '../../model/codes.js';
import { squash } from '../markup/plain.js';
import type { Evidence } from './evidence.js';
import { append, type Words } from './items.js';
import { isExact } from './lines.js';
import { adjoins, columnsKey, goesOn, type Page, pagesAround, sharesRow } from './pages.js';

/** Two pages of one table. */
export type PagePair = [Page, Page];

/** A header that lost its rows stands close to them. Further off, the same row codes may be another table's. */
const HOST_REACH = 2;
/** The start of a label tells two meanings of a row code apart, and is short enough to miss most misprints. */
const LABEL_START = 6;
/** A row is compared with its latest printings only, which keeps the work linear. */
const PRINTINGS_COMPARED = 12;

const pairWith = (page: Page, other: Page | undefined): PagePair[] => (other ? [[page, other]] : []);
const lastParagraph = ({ captions }: Page): Words | undefined => captions.findLast(({ stub }) => !stub);

function haveOneTitle(earlier: Page, later: Page, { likeness }: Evidence): boolean {
  // Words in a stub often head rows, so they are compared only where a page has no paragraph over it.
  const paragraphs = [lastParagraph(earlier), lastParagraph(later)];
  const [one, other] = paragraphs.every(Boolean) ? paragraphs : [earlier.captions.at(-1), later.captions.at(-1)];
  if (!other) return !one || goesOn(later);
  return one !== undefined && likeness.oneTitle(one.text, other.text);
}

/**
 * For a page without rows: a page nearby whose rows the instructions give it, or else the page that it continues.
 * Needed by 2023/895 S.32.01.22.
 */
function hostOf(page: Page, at: number, pages: readonly Page[], evidence: Evidence): Page | undefined {
  const hasItsRows = ({ rows }: Page): boolean => rows.some(({ code }) => evidence.pairs(code, page.codes));
  const continues = goesOn(page) && !lastParagraph(page);
  return pagesAround(pages, at, HOST_REACH, 'earlier').find(hasItsRows) ?? (continues ? pages[at - 1] : undefined);
}

/**
 * A key for each page, equal where pages repeat one header. A new caption ends the repeats, and so does a table in
 * between that starts with the same column, goes on with others and has rows of its own. Needed by 2015/2450
 * S.23.03.04.
 */
function headerKeys(pages: readonly Page[]): number[] {
  const latestFrom = new Map<string | undefined, Page>();
  const repeats = new Map<string, { last: Page; key: number }>();
  return pages.map((page) => {
    const header = `${columnsKey(page)} ${page.under}`;
    const [earlier, other] = [repeats.get(header), latestFrom.get(page.codes[0])];
    const columns = new Set(page.codes);
    const isEnded =
      earlier &&
      other &&
      other.place > earlier.last.place &&
      columns.size > 1 &&
      other.codes.slice(0, columns.size).some((code) => !columns.has(code)) &&
      !sharesRow(other, page) &&
      !sharesRow(other, earlier.last);
    const key = earlier && !isEnded ? earlier.key : page.place;
    repeats.set(header, { last: page, key });
    if (page.rows.length > 0) latestFrom.set(page.codes[0], page);
    return key;
  });
}

/**
 * A long table repeats its columns on each page. A page with new columns and no rows looks for a host. Needed by
 * 2023/895 S.02.01.02.
 */
function bySameColumnsOrHost(pages: readonly Page[], evidence: Evidence): PagePair[] {
  // The page that stands for a set of columns: the first with rows, or else the first that found no host.
  const models = new Map<number | undefined, Page>();
  const keys = headerKeys(pages);
  for (const page of pages.toReversed()) if (page.rows.length > 0) models.set(keys[page.place], page);
  return pages.flatMap((page, at) => {
    const model = models.get(keys[at]);
    // A single column, such as a closing balance, can end several tables.
    const needsHost = page.rows.length === 0 && (!model || page.codes.length === 1);
    const partner = (needsHost ? hostOf(page, at, pages, evidence) : undefined) ?? model;
    if (!partner) models.set(keys[at], page);
    return pairWith(page, partner);
  });
}

/**
 * A page adds columns to the one before it, if the instructions pair its first row with that page's columns too. Needed
 * by 2015/2450 S.12.02.01.
 */
function byAddedColumns(pages: readonly Page[], evidence: Evidence): PagePair[] {
  return pages.flatMap((page, at) => {
    const before = pages[at - 1];
    const [firstRow] = page.rows;
    const columns = new Set(page.codes);
    if (!before?.rows.length || !firstRow || before.codes.some((code) => columns.has(code))) return [];
    if (!evidence.pairs(firstRow.code, before.codes)) return [];
    const isStrayColumn = columns.size === 1 && page.captions.length === 0;
    return adjoins(page) || isStrayColumn || haveOneTitle(before, page, evidence) ? pairWith(page, before) : [];
  });
}

/**
 * Known column codes without labels repeat a header: the latest that has the first of them. Needed by 2015/2450
 * S.02.01.01.
 */
function byBareRepeat(pages: readonly Page[]): PagePair[] {
  const latestWith = new Map<string, Page>();
  return pages.flatMap((page) => {
    const isRepeat = page.band?.columns.every(({ code, label }) => !label && latestWith.has(code));
    const repeated = isRepeat ? latestWith.get(page.codes[0] ?? '') : undefined;
    for (const code of page.codes) latestWith.set(code, page);
    return pairWith(page, repeated);
  });
}

/** A wide table repeats its rows, and its title, under each band of columns. Needed by 2023/895 S.17.01.02. */
function bySameRows(pages: readonly Page[], evidence: Evidence): PagePair[] {
  const pagesWithRow = new Map<string, Page[]>();
  return pages.flatMap((page) =>
    page.rows.flatMap(({ code, label }) => {
      const row = `${code} ${squash(label).slice(0, LABEL_START)}`;
      const earlier = pagesWithRow.get(row)?.slice(-PRINTINGS_COMPARED) ?? [];
      const partner = earlier.findLast((other) => haveOneTitle(other, page, evidence));
      append(pagesWithRow, row, page);
      return pairWith(page, partner);
    }),
  );
}

/**
 * In an exact format a band without a caption goes on from the one before, if only the mark is left out. Needed by
 * 2023/894 S.26.16 and S.30.03.
 */
function byOmittedMark(pages: readonly Page[]): PagePair[] {
  const rowsKey = ({ rows }: Page): string => rows.map(({ code }) => code).join();
  return pages.flatMap((page, at) => {
    const before = pages[at - 1];
    if (!before || !page.band?.lines.some(isExact) || rowsKey(page) !== rowsKey(before)) return [];
    const ascends = compareCodes(before.codes[0] ?? '', page.codes[0] ?? '') < 0;
    const columns = new Set(before.codes);
    const addsColumns = ascends && !page.codes.some((code) => columns.has(code));
    return addsColumns && page.captions.length === 0 ? pairWith(page, before) : [];
  });
}

export function findPagePairs(pages: readonly Page[], evidence: Evidence): PagePair[] {
  return [bySameColumnsOrHost, byAddedColumns, byBareRepeat, bySameRows, byOmittedMark]
    .flatMap((sign) => sign(pages, evidence))
    .filter(([one, other]) => one.under === other.under);
}
