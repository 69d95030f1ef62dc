import { isAxisCode } from '../../model/codes.js';
import { distinct } from '../../util/distinct.js';
import { groupBy } from '../../util/group-by.js';
import { isCodes } from '../aligned/instructions.js';
import { type Box, isLevel, type PrintedPage, type Span } from './page.js';

// Two tables side by side, as on a double page, are read one after the other.

const ROW_CODE = /^[EN]?R\d{4}$/;
const TITLE = /^[A-Z]{1,3}\.\d\d\.\d\d/;

const isWords = ({ text }: Span): boolean => /\p{L}{3}/u.test(text);
const boxOf = ({ left, right, baseline }: Span): Box => ({ left, right, top: baseline, bottom: baseline });

/** For each code, the spans that are level with it, from left to right. */
type CodeLines = Map<Span, Span[]>;

/** A side holds a table of its own if most of its lines with codes begin with a label, or with codes and then words. */
function standsAlone(side: readonly Span[], lines: CodeLines): boolean {
  const start = side.reduce((least, { left }) => Math.min(least, left), Infinity);
  const codes = side.filter((span) => lines.has(span));
  const rows = codes.filter(
    ({ text, left, size }) => ROW_CODE.test(text) || (left < start + 3 * size && isCodes(text)),
  );
  const whole = rows.filter((code) => {
    const [first, second] = lines.get(code)?.filter(({ left }) => left >= start) ?? [];
    return first === code ? second && isWords(second) && code.left < start + 3 * code.size : first && isWords(first);
  });
  return whole.length > rows.length / 2 && (whole.length > 1 || codes.some(({ text }) => TITLE.test(text)));
}

/** The stretches of the page's height in which nothing crosses `x`, and a table stands on each side of it. */
function guttersAt(x: number, spans: readonly Span[], boxes: readonly Box[], lines: CodeLines) {
  const crossings = boxes.flatMap(({ left, right, top }) => (left < x && x < right ? top : [])).sort((a, b) => a - b);
  const free = spans.filter(({ left, right }) => right <= x || x <= left);
  return [...groupBy(free, ({ baseline }) => crossings.findLastIndex((y) => y <= baseline))].flatMap(([at, band]) => {
    const sides = groupBy(band, ({ left }) => left < x);
    if (sides.size < 2 || ![...sides.values()].every((side) => standsAlone(side, lines))) return [];
    return { x, top: (crossings[at] ?? -Infinity) + 1, bottom: (crossings[at + 1] ?? Infinity) - 1, size: band.length };
  });
}

/** Codes that may open the rows of two tables, or their two titles, stand far apart at about one height. */
const isBeside = (a: Span, b: Span): boolean =>
  b.left - a.right > 5 * a.size && Math.abs(a.baseline - b.baseline) < 3 * a.size;

/** The page in the parts that are read in turn: above, left, right and below. Most pages are one part. */
export function partsOf(page: PrintedPage): PrintedPage[] {
  const spans = page.spans.filter(({ turned }) => !turned);
  const codes = spans.filter(({ text }) => isCodes(text) || TITLE.test(text));
  if (!codes.some((a) => codes.some((b) => isBeside(a, b)))) return [page];
  const lineOf = (code: Span): Span[] => spans.filter((span) => isLevel(code, span)).sort((a, b) => a.left - b.left);
  const lines: CodeLines = new Map(codes.map((code) => [code, lineOf(code)]));
  const boxes = [...spans.map(boxOf), ...page.rules];
  const mayOpen = (code: Span) =>
    !isAxisCode(code.text) ||
    ROW_CODE.test(code.text) ||
    lines.get(code)?.some((span) => span.left > code.left && isWords(span));
  // A table on the right cannot begin right of the last code that may open a row or a title.
  const last = Math.max(...codes.filter(mayOpen).map(({ left }) => left));
  const starts = [...spans.filter((span) => isWords(span) || lines.has(span)), ...page.rules].filter(
    ({ left }) => left <= last,
  );
  const [gutter] = distinct(starts.map(({ left }) => Math.floor(left) - 1))
    .flatMap((x) => guttersAt(x, spans, boxes, lines))
    .sort((a, b) => b.size - a.size || b.x - a.x);
  if (!gutter) return [withPairsUnclear(page, lines)];
  const { x, top, bottom } = gutter;
  const placeOf = (box: Box): number => (box.top < top ? 0 : box.top > bottom ? 3 : box.left < x ? 1 : 2);
  return [page.width, x, page.width - x, page.width].flatMap((width, place) => {
    const shift = place === 2 ? x : 0;
    const taken = <Mark extends Span | Box>(marks: Mark[]): Mark[] =>
      marks
        .filter((mark) => placeOf('text' in mark ? boxOf(mark) : mark) === place)
        .map((mark) => ({ ...mark, left: mark.left - shift, right: mark.right - shift }));
    const part = { ...page, width, spans: taken(page.spans), rules: taken(page.rules), images: taken(page.images) };
    return part.spans.length > 0 ? partsOf(part) : [];
  });
}

/** Where two titles or the codes of two rows are level and no gutter parts them, no code's template is certain. */
function withPairsUnclear(page: PrintedPage, lines: CodeLines): PrintedPage {
  const isPaired = [...lines].some(([code, line]) => {
    const after = line.slice(line.indexOf(code) + 1);
    if (TITLE.test(code.text)) return after.some((span) => TITLE.test(span.text) && isBeside(code, span));
    const next = after.findIndex(({ text }) => ROW_CODE.test(text) && text !== code.text);
    return ROW_CODE.test(code.text) && next > 0 && after.slice(0, next).some(isWords);
  });
  if (!isPaired) return page;
  return { ...page, spans: page.spans.map((span) => (lines.has(span) ? { ...span, unclear: true } : span)) };
}
