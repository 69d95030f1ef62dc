import { groupBy } from '../../util/group-by.js';
import { linesOf, type TextLine } from './lines.js';
import { splitAtMissingRules } from './missing-rules.js';
import { type Box, holds, isHorizontal, type PrintedPage, type Span } from './page.js';
import type { SetLine } from './paragraphs.js';
import { type Cell, type Table, tablesOf } from './tables.js';

export interface FilledCell {
  left: number;
  right: number;
  lines: SetLine[];
  /** It began in a row above. */
  covered: boolean;
}

export interface FilledTable {
  top: number;
  rows: FilledCell[][];
}

/** A page with its words sorted into the cells of its tables and the lines outside them. */
export interface Layout extends Pick<PrintedPage, 'number' | 'width' | 'height'> {
  tables: FilledTable[];
  lines: TextLine[];
  /** Watermarks, and words that run along the margin. */
  turned: TextLine[];
}

export const IMAGE = '[Image]';
const WIDEST_PADDING = 8;
const SMALLEST_IMAGE = 6;

const middleOf = ({ left, right, baseline, size }: Span): [number, number] => [(left + right) / 2, baseline - size / 3];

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
  return [{ text: IMAGE, left, right, baseline: (top + bottom) / 2 + 3, size: 10, style: '' }];
}

function cellAround(span: Span, tables: readonly Table[]): Cell | undefined {
  const [x, y] = middleOf(span);
  const row = tables.find((table) => holds(table, x, y))?.rows.find((cells) => cells.some((cell) => holds(cell, x, y)));
  return row?.find((cell) => holds(cell, x, y));
}

function linesIn(cell: Cell, spans: readonly Span[], page: number): SetLine[] {
  const lines = linesOf(spans, page);
  const padding = lines.reduce((least, { left }) => Math.min(least, left - cell.left), WIDEST_PADDING);
  return lines.map((line) => ({ ...line, margin: cell.left + padding, edge: cell.right - padding }));
}

export function layoutOf(page: PrintedPage): Layout {
  const { number, width, height, rules } = page;
  const tables = tablesOf(rules);
  const [horizontals, verticals] = [rules.filter(isHorizontal), rules.filter((rule) => !isHorizontal(rule))];
  const spans = page.spans
    .flatMap((span) => cutAtBorders(span, verticals))
    .map((span) => (isStruck(span, horizontals) ? { ...span, struck: true } : span));
  // An image in a cell is a formula or a figure. One outside is more often a logo.
  const images = page.images.flatMap(imageSpan).filter((span) => cellAround(span, tables));
  const byCell = groupBy([...spans, ...images], (span) =>
    span.turned === 'slanted' ? undefined : cellAround(span, tables),
  );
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
    turned: linesOf(outside.get(true) ?? [], number),
  };
}
