import { firstIndex } from '../../util/first-index.js';
import { quantile } from '../../util/statistics.js';
import { type Box, holds, isLevel, middleOf, type PrintedPage, type Span } from './page.js';

// Words that are on a page without being part of its text.

const CODE = /[CRZ]\d{4}|\.\d\d\.\d\d/;
/** Sizes of type, as multiples of the page's usual one. */
const LARGE = 1.5;
const HUGE = 2.5;
/** In points. Small print can outnumber a page's text, which does not become large by that. */
const SMALLEST_USUAL = 7;
/** The share of a page's width, at each side, in which a lone number is the page's. */
const SIDE = 0.05;

/** Their letters run into each other. An accent or an index may do so in any text. */
function collide(a: Span, b: Span): boolean {
  const across = Math.min(a.right, b.right) - Math.max(a.left, b.left);
  if (across <= Math.min(a.size, b.size)) return false;
  const down = Math.min(a.baseline, b.baseline) - Math.max(a.baseline - 0.7 * a.size, b.baseline - 0.7 * b.size);
  return down > 0.3 * Math.min(a.size, b.size);
}

/** The spans that collide with one whose baseline is within reach. */
function colliding(spans: readonly Span[], reach: number): Set<Span> {
  const sorted = spans.toSorted((a, b) => a.baseline - b.baseline);
  const pairs = sorted.flatMap((span, index) => {
    const end = firstIndex(sorted.length, (at) => (sorted[at] as Span).baseline >= span.baseline + reach);
    return sorted.slice(index + 1, end).flatMap((other) => (collide(span, other) ? [span, other] : []));
  });
  return new Set(pairs);
}

/** Sorts out watermarks and page numbers at the side, and marks what still runs into other words as unclear. */
export function sortOverprint({ spans, width }: PrintedPage, tables: readonly Box[]): { text: Span[]; stamps: Span[] } {
  const sizes = spans.map(({ size }) => size);
  const usual = quantile(sizes, 0.4) ?? 0;
  const isLarger = ({ size }: Span, times: number): boolean => size > times * Math.max(usual, SMALLEST_USUAL);
  const isPalePage = spans.filter(({ faint }) => faint).length > spans.length / 2;
  const isPale = ({ faint }: Span): boolean => faint && !isPalePage;
  const standsOut = (span: Span): boolean => isPale(span) || isLarger(span, LARGE);
  const isWatermark = (span: Span): boolean => {
    // The large signs of a formula are no Latin letters.
    if (!standsOut(span) || CODE.test(span.text) || !/\p{Script=Latin}/u.test(span.text)) return false;
    const isInTable = tables.some((table) => holds(table, ...middleOf(span)));
    const signs = [isPale(span), isLarger(span, LARGE), isLarger(span, HUGE), isInTable];
    return signs.filter(Boolean).length > 2 || spans.some((other) => !standsOut(other) && collide(span, other));
  };
  const isPageNumber = ({ text, left, right, size }: Span): boolean =>
    (right < SIDE * width || left > (1 - SIDE) * width) &&
    /^\d{1,4}$/.test(text) &&
    spans.filter((other) => !other.turned && other.left < right + size && left - size < other.right).length === 1;
  const marks = spans.filter(isWatermark);
  // A watermark in several pieces may touch the text with only one of them.
  const isMarked = (span: Span): boolean =>
    marks.some((mark) => mark.size === span.size && mark.faint === span.faint && isLevel(mark, span));
  const stamps = new Set(spans.filter((span) => span.turned === 'slanted' || isMarked(span) || isPageNumber(span)));
  const text = spans.filter((span) => !stamps.has(span));
  const unclear = colliding(text, HUGE * usual);
  return { text: text.map((span) => (unclear.has(span) ? { ...span, unclear: true } : span)), stamps: [...stamps] };
}
