import type { Column } from './items.js';
import { codesOf, hasCode, isExact, isOn, type Line, wordsOf } from './lines.js';

export const MAX_LEVELS = 8;
/** The editorial mark for words that a source has lost. */
const LOST_WORDS = '[…]';

const hasColumnWords = (line: Line): boolean => line.cells.some(({ text }, at) => at > 0 && text);
const isColumnLine = (line: Line): boolean => line.cells.every(({ code }) => !code || isOn(code, 'C'));
const codePlaces = (line: Line): number[] => line.cells.flatMap(({ code }, at) => (isOn(code, 'C') ? [at] : []));

/** Where the columns start. The cells before are the stub, which heads the rows. */
export const firstColumn = (header: readonly Line[]): number =>
  Math.min(...header.map((line) => codePlaces(line)[0] ?? Number.POSITIVE_INFINITY));

/** The lines above a line of column codes that head it. `above` holds the lines since the last code. */
export function linesAbove(codeLine: Line, above: readonly Line[]): Line[] {
  const header: Line[] = [];
  let below = codeLine;
  for (const line of above.slice(codeLine.tabular ? -MAX_LEVELS : -1).reverse()) {
    const bridgesGap = below === codeLine && wordsOf(line).length === codesOf(codeLine, 'C').length && line.tabular;
    if (line.tabular !== codeLine.tabular || (below.afterGap && !(bridgesGap && hasColumnWords(line)))) break;
    header.unshift(line);
    below = line;
  }
  // In the middle of a table, words in the first cell alone head rows.
  const inMidTable = !below.afterGap && codesOf(codeLine, 'C').length > 1;
  while (inMidTable && header[0] && !hasColumnWords(header[0])) header.shift();
  return header;
}

/** Whether a line has words in the place of each column code, and nowhere else. */
export function headsEach(words: Line, codes: Line): boolean {
  const places = codePlaces(codes);
  return places.length === wordsOf(words).length && places.every((at) => words.cells[at]?.text);
}

/**
 * Whether a header goes on in the next line: its codes stand among the labels, on two lines, or above the labels.
 * Needed by 2015/2450 S.18.01.01.
 */
export function takesIn(header: readonly Line[], next: Line): boolean {
  const last = header.at(-1);
  if (!last || header.length > 2 * MAX_LEVELS || next.afterGap || !next.tabular) return false;
  if (!isColumnLine(next)) return false;
  if (hasColumnWords(last)) return hasCode(next) ? header.length > 1 || hasCode(last) : hasColumnWords(next);
  const isHeaded = (at: number): boolean => header.some((line) => line.cells[at]?.text);
  if (hasCode(next)) return codePlaces(next).every((at) => !last.cells[at]?.code && isHeaded(at));
  return headsEach(next, last) && hasColumnWords(next) && !codePlaces(last).some(isHeaded);
}

/**
 * A heading that starts in the stub heads columns, if it spans some that have labels. One over the whole table is its
 * title. Needed by 2023/894 S.19.01.01.
 */
export function spansFromStub(header: readonly Line[], level: number, at: number): boolean {
  const [left, end] = [firstColumn(header), at + (header[level]?.spans?.[at] ?? 0)];
  const below = header.slice(level + 1);
  const hasWords = (from: number, to: number): boolean =>
    below.some(({ cells }) => cells.slice(from, to).some(({ text }) => text));
  const leavesColumns = header.some((line) => codePlaces(line).some((place) => place >= end));
  return end > left && hasWords(left, end) && (leavesColumns || hasWords(0, left));
}

/**
 * Whether a line has words for each column, all one cell too far left. Needed by 2023/895 S.12.01.02, without its
 * corrections.
 */
export function isShiftedLeft(line: Line, header: readonly Line[]): boolean {
  const places = header.flatMap(codePlaces);
  const isShifted = places.length === wordsOf(line).length && places.every((at) => line.cells[at - 1]?.text);
  return (
    isShifted && places.length > 1 && !isExact(line) && !header.some(({ cells }) => cells[Math.max(...places)]?.text)
  );
}

/** For each place, the headings over it, outermost first. A heading spans the empty cells to its right. */
function headingPaths(header: readonly Line[], left: number, width: number): string[][] {
  const spanning = header.map(({ cells, spans }, level) => {
    const at = cells.slice(0, left).findLastIndex(({ text }) => text);
    const reaches = at >= 0 && spansFromStub(header, level, at);
    return reaches ? { text: cells[at]?.text ?? '', until: at + (spans?.[at] ?? 0) } : { text: '', until: 0 };
  });
  return Array.from({ length: width }, (_, at) => {
    if (at < left) return [];
    let outerStarts = false;
    const path = header.map(({ cells, spans }, level) => {
      const cell = cells[at];
      const starts = Boolean(cell?.text || cell?.filled);
      if (starts) spanning[level] = { text: cell?.text ?? '', until: spans ? at + (spans[at] || 1) : width };
      else if ((outerStarts && !spans) || cell?.code) spanning[level] = { text: '', until: 0 };
      outerStarts ||= starts;
      const { text, until } = spanning[level] ?? { text: '', until: 0 };
      return at < until ? text : '';
    });
    return path.filter(Boolean);
  });
}

/** The columns of a header. Each is labelled by the lowest heading over its code. */
export function readColumns(header: readonly Line[]): Column[] {
  const left = firstColumn(header);
  const paths = headingPaths(header, left, Math.max(...header.map(({ cells }) => cells.length)));
  const isMarked = (at: number): boolean => header.some(({ cells }) => cells[at]?.text || cells[at]?.filled);
  const places = new Map<string, number>();
  for (const line of header) {
    for (const at of codePlaces(line)) {
      const code = line.cells[at]?.code ?? '';
      if (!places.has(code)) places.set(code, at);
    }
  }
  const ordered = [...places].sort((a, b) => a[1] - b[1]);
  const coded = new Set(places.values());
  const right = ordered.at(-1)?.[1] ?? 0;
  const levels = header.filter(({ cells }) => cells.some(({ text }, at) => at >= left && text)).length;
  // Cells that shifted leave a code without words of its own, or words between two codes.
  const shifted = paths.some((path, at) =>
    coded.has(at) ? levels > 1 && path.length > 0 && !isMarked(at) : at < right && path.length > 0 && isMarked(at),
  );
  const shiftedIntoStub = !isMarked(right) && header.some(({ cells }) => cells[left - 1]?.text && cells[left]?.text);
  // Dots stand for repeated columns, which have no codes.
  const hasDots = header.some(({ cells }) => cells.slice(left, right).some(({ filled }) => filled));
  const doubtful = (shifted || shiftedIntoStub) && !hasDots && !header.some(isExact);
  return ordered.map(([code, at]) => {
    const path = paths[at] ?? [];
    const label = path.at(-1) ?? '';
    return { code, label: label === LOST_WORDS ? '' : label, parents: path.slice(0, -1), doubtful };
  });
}

/** The lowest words over each place to the right of a header's last code: columns that have lost theirs. */
export function uncodedColumns(header: readonly Line[]): string[] {
  const right = Math.max(...header.flatMap(codePlaces));
  const width = Math.max(...header.map(({ cells }) => cells.length));
  const lowest = (at: number): string | undefined => header.findLast(({ cells }) => cells[at]?.text)?.cells[at]?.text;
  return Array.from({ length: width - right - 1 }, (_, offset) => lowest(right + 1 + offset) ?? []).flat();
}
