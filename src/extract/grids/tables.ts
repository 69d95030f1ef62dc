import { groupBy } from '../../util/group-by.js';
import { preferring } from '../../util/runs.js';
import { commonest } from '../../util/statistics.js';
import { squash } from '../markup/plain.js';
import type { Evidence } from './evidence.js';
import { type Column, type Item, isBand, isRow, isWords, linesOfRow, type Row, type Words } from './items.js';
import { isExact, type Line } from './lines.js';
import type { Page } from './pages.js';
import { rowOrder } from './row-order.js';
import { rowParents } from './sections.js';
import { chooseLabel } from './vote.js';

/** A row, column or Z code of a table, with the label that its printings settle. */
export interface Axis {
  code: string;
  label: string;
  parents: string[];
  lines: Line[];
  /** Why the label is empty. */
  gap?: 'absent' | 'unsettled';
  codeFrom?: string;
}

export interface GridTable {
  /** Outermost first; the last is the title. */
  captions: readonly Words[];
  axes: Axis[];
}

type ColumnPrinting = Column & { lines: Line[] };

const byCode = <T extends { code: string }>(printings: readonly T[]) => groupBy(printings, ({ code }) => code);

const columnsOf = (pages: readonly Page[]): ColumnPrinting[] =>
  pages.flatMap(({ band }) => band?.columns.map((column) => ({ ...column, lines: band.lines })) ?? []);

/** The words above each row, but for the titles of tables. */
function headingsByRow(items: readonly Item[], titles: ReadonlySet<Words>): Map<Row, Words[]> {
  const headings = new Map<Row, Words[]>();
  let above: Words[] = [];
  for (const item of items) {
    if (isWords(item) && !titles.has(item)) above.push(item);
    // Words in a table's last rows head nothing in the next.
    if (isBand(item) && item.lines[0]?.afterGap)
      above = above.slice(-8).filter(({ line, stub }) => stub || !line.tabular);
    if (!isRow(item)) continue;
    headings.set(item, above);
    above = [];
  }
  return headings;
}

/** The captions of a table's first band, unless rows of the table come before them. */
function openingWords(pages: readonly Page[], places: ReadonlyMap<Item, number>): Words[] {
  const positionOf = (item: Item): number => places.get(item) ?? 0;
  const firstRow = pages
    .flatMap(({ rows }) => rows)
    // Rows that are set apart above the first header, with the Z codes, do not open the table.
    .filter(({ band, line }) => band || !isExact(line))
    .reduce((first, row) => Math.min(first, positionOf(row)), places.size);
  return pages[0]?.captions.filter((words) => positionOf(words) < firstRow).slice(-4) ?? [];
}

/** Settles the codes of a variant's tables. A code that is printed in several tables is worded alike in all. */
export function buildTables(items: readonly Item[], stitched: readonly Page[][], evidence: Evidence): GridTable[] {
  const { likeness } = evidence;
  const isSound = ({ code, label, doubtful }: Column): boolean =>
    label !== '' && (!doubtful || (evidence.fit(code, label) ?? 0) >= 0.85);
  const allColumns = byCode(columnsOf(stitched.flat()).filter(isSound));
  const allRows = byCode(items.filter(isRow).filter(({ label, codeFrom }) => label && !codeFrom));

  function settle<T extends Row | ColumnPrinting>(code: string, own: T[], all: T[] = []): T | undefined {
    const first = chooseLabel(code, own.length > 0 ? own : all, evidence);
    // Other tables help against a converter's misreadings, and an exact format has none.
    if (own.some((one) => isExact('line' in one ? one.line : one.lines.at(-1)))) return first;
    const twins = all.slice(0, 50).filter(({ label }) => first && likeness.twins(label, first.label));
    const chosen = chooseLabel(code, twins, evidence) ?? first;
    // The entry cites its own table where that prints the same words.
    return chosen && !own.includes(chosen) ? (own.find(({ label }) => label === chosen.label) ?? chosen) : chosen;
  }

  function column([code, printings]: [string, ColumnPrinting[]]): Axis {
    const sound = printings.filter(isSound);
    // A header that lacks its lowest level shows the parent in place of the label.
    const spanning = new Set(sound.flatMap(({ parents }) => parents.map(squash)));
    const own = sound.filter(({ label, parents }) => parents.length > 0 || !spanning.has(squash(label)));
    const chosen = settle(code, own, allColumns.get(code));
    const agreeing = own.filter(({ label, doubtful }) => !doubtful && likeness.twins(label, chosen?.label ?? ''));
    const placed = commonest(agreeing, ({ parents }) => squash(parents.join())) ?? printings.find((p) => !p.doubtful);
    const gap = printings.some(({ label }) => label) ? 'unsettled' : 'absent';
    const lines = (chosen ?? printings[0])?.lines ?? [];
    return { code, label: chosen?.label ?? '', parents: placed?.parents ?? [], lines, gap: chosen ? undefined : gap };
  }

  const places = new Map(items.map((item, at) => [item, at]));
  const openings = stitched.map((pages) => openingWords(pages, places));
  // Words in the stub are the title only where no paragraph is.
  const captions = openings.map((words) => preferring(words, ({ stub }) => !stub));
  const titles = new Set(
    stitched.flatMap((pages, at) =>
      pages
        .flatMap((page) => page.captions)
        .filter((words) => openings[at]?.some(({ text }) => likeness.twins(text, words.text))),
    ),
  );
  const headings = headingsByRow(items, titles);

  function rows(pages: readonly Page[], title: string): Axis[] {
    const printings = byCode(pages.flatMap((page) => page.rows));
    let current = '';
    const settled = rowOrder(pages).map((code) => {
      const all = printings.get(code) ?? [];
      const own = all.filter(({ label }) => label);
      const printed = own.filter(({ codeFrom }) => !codeFrom);
      const isRecovered = printed.length === 0 && own.length > 0;
      const chosen = isRecovered ? settle(code, own) : settle(code, printed, allRows.get(code));
      const printedAbove = all
        .filter((row) => row.label || headings.get(row)?.length)
        .map((row) => headings.get(row) ?? []);
      const above = commonest(printedAbove, ({ length }) => length)?.map(({ text }) => text);
      // The top of a page repeats the heading that goes on.
      const fresh = above?.filter((text) => squash(text) !== squash(current) && !likeness.oneTitle(text, title)) ?? [];
      current = fresh.at(-1) ?? current;
      return { code, label: chosen?.label ?? '', headings: fresh, row: chosen ?? all[0], own, printed };
    });
    const parents = rowParents(settled, evidence);
    return settled.map(({ code, label, row, own, printed }, at) => ({
      code,
      label,
      parents: [...(parents[at] ?? []), ...(row?.lead ? [row.lead] : [])],
      lines: row ? linesOfRow(row) : [],
      gap: label ? undefined : own.length > 0 ? 'unsettled' : 'absent',
      codeFrom: printed.length > 0 ? undefined : row?.codeFrom,
    }));
  }

  return stitched.map((pages, at) => ({
    captions: captions[at] ?? [],
    axes: [...[...byCode(columnsOf(pages))].map(column), ...rows(pages, captions[at]?.at(-1)?.text ?? '')],
  }));
}
