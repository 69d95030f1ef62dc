import { isAxisCode } from '../../model/codes.js';
import { groupBy } from '../../util/group-by.js';
import { linesOf, type TextLine } from './lines.js';
import { splitAtMissingRules } from './missing-rules.js';
import { sortOverprint } from './overprint.js';
import { type Box, holds, isHorizontal, middleOf, type PrintedPage, type Rule, type Span } from './page.js';
import type { SetLine } from './paragraphs.js';
import { type Table, tablesOf } from './tables.js';

export interface FilledCell {
  left: number;
  right: number;
  lines: SetLine[];
  /** It began in a row above. */
  covered: boolean;
}

/** A page with its words sorted into the cells of its tables and the lines outside them. */
export interface Layout extends Pick<PrintedPage, 'number' | 'width' | 'height'> {
  tables: { top: number; rows: FilledCell[][] }[];
  lines: TextLine[];
  /** Watermarks, and words that run along the margin. */
  turned: TextLine[];
}

export const IMAGE = '[Image]';
const WIDEST_PADDING = 8;
const SMALLEST_IMAGE = 6;

function isStruck({ left, right, baseline, size }: Span, horizontals: readonly Box[]): boolean {
  return horizontals.some((rule) => {
    const height = (baseline - rule.top) / size;
    return height > 0.15 && height < 0.45 && Math.min(right, rule.right) - Math.max(left, rule.left) > size / 2;
  });
}

/** pdf.js joins the words of neighbouring cells where only the width of a space lies between them. */
function cutAtBorders(span: Span, verticals: readonly Box[]): Span[] {
  const { text, left, right, size } = span;
  const [, y] = middleOf(span);
  const border = verticals.find((rule) => holds({ ...rule, left: left + size, right: right - size / 2 }, rule.left, y));
  if (!border) return [span];
  const offset = (text.length * (border.left - left)) / (right - left);
  const [space] = [...text.matchAll(/ /g)].sort((a, b) => Math.abs(a.index - offset) - Math.abs(b.index - offset));
  if (!space) return [span];
  return [
    { ...span, text: text.slice(0, space.index), right: border.left - 1 },
    { ...span, text: text.slice(space.index + 1), left: border.left + 1 },
  ].flatMap((part) => cutAtBorders(part, verticals));
}

function imageSpan({ left, right, top, bottom }: Box): Span[] {
  if (Math.min(right - left, bottom - top) < SMALLEST_IMAGE) return [];
  return [{ text: IMAGE, left, right, baseline: (top + bottom) / 2 + 3, size: 10, style: '', faint: false }];
}

function cellAround(span: Span, tables: readonly Table[]): Box | undefined {
  const [x, y] = middleOf(span);
  const row = tables.find((table) => holds(table, x, y))?.rows.find((cells) => cells.some((cell) => holds(cell, x, y)));
  return row?.find((cell) => holds(cell, x, y));
}

function linesIn(cell: Box, spans: readonly Span[], page: number): SetLine[] {
  // Words that are paler or much larger than the rest of their cell, or turned otherwise, may be a watermark.
  const words = spans.filter(({ text }) => /\p{L}{3}/u.test(text));
  const isMixed = words.some((a) =>
    words.some((b) => a.faint !== b.faint || a.turned !== b.turned || a.size > 1.9 * b.size),
  );
  const lines = linesOf(isMixed ? spans.map((span) => ({ ...span, unclear: true })) : spans, page);
  const padding = lines.reduce((least, { left }) => Math.min(least, left - cell.left), WIDEST_PADDING);
  return lines.map((line) => ({ ...line, margin: cell.left + padding, edge: cell.right - padding }));
}

/** The lines that make cells. One that does not show may be all the border there is, but cuts no word and no ruled row. */
function bordersOf({ rules, spans }: PrintedPage): Rule[] {
  if (!rules.some(({ isUnseen }) => isUnseen)) return rules;
  const rows = tablesOf(rules.filter(({ isUnseen }) => !isUnseen)).flatMap((table) => table.rows);
  const codes = spans.filter(({ text }) => isAxisCode(text)).map(middleOf);
  const cutsRow = ({ left, right, top }: Rule): boolean => {
    const row = rows.find((cells) => cells.some((cell) => holds(cell, (left + right) / 2, top))) ?? [];
    // Several rows of a grid, each with its code after its label, may share one frame.
    const own = codes.filter((code) => row.slice(1).some((cell) => holds(cell, ...code)));
    return row.length > 0 && !(own.some(([, y]) => y < top) && own.some(([, y]) => y > top));
  };
  const cuts = (rule: Rule): boolean =>
    isHorizontal(rule) ? cutsRow(rule) : spans.some((span) => cutAtBorders(span, [rule]).length > 1);
  return rules.filter((rule) => !rule.isUnseen || !cuts(rule));
}

export function layoutOf(page: PrintedPage): Layout {
  const { number, width, height } = page;
  const rules = bordersOf(page);
  const tables = tablesOf(rules);
  const horizontals = rules.filter((rule) => isHorizontal(rule) && !rule.isUnseen);
  const verticals = rules.filter((rule) => !isHorizontal(rule));
  const { text, stamps } = sortOverprint(page, tables);
  const spans = text
    .flatMap((span) => cutAtBorders(span, verticals))
    .map((span) => (isStruck(span, horizontals) ? { ...span, struck: true } : span));
  // An image in a cell is a formula or a figure. One outside is more often a logo.
  const images = page.images.flatMap(imageSpan).filter((span) => cellAround(span, tables));
  const byCell = groupBy([...spans, ...images], (span) => cellAround(span, tables));
  const filled = tables.map(({ top, rows }) => ({
    top,
    rows: rows
      .map((cells, index) =>
        cells.map((cell) => ({
          left: cell.left,
          right: cell.right,
          lines: linesIn(cell, byCell.get(cell) ?? [], number),
          covered: rows[index - 1]?.includes(cell) === true,
        })),
      )
      .filter((cells) => cells.some(({ lines, covered }) => lines.length > 0 && !covered))
      .flatMap(splitAtMissingRules),
  }));
  const outside = groupBy(byCell.get(undefined) ?? [], ({ turned }) => turned !== undefined);
  return {
    number,
    width,
    height,
    tables: filled.filter(({ rows }) => rows.length > 0).sort((a, b) => a.top - b.top),
    lines: linesOf(outside.get(false) ?? [], number),
    turned: linesOf([...(outside.get(true) ?? []), ...stamps], number),
  };
}
