import type { RowBlock } from '../../model/block.js';
import { commonest } from '../../util/statistics.js';
import { escapeMarks } from '../escape.js';

/** Words that no more than one space separates, and the columns that they take up. */
export interface Piece {
  start: number;
  end: number;
  text: string;
}

/** A line that is not blank. As a piece, it is all its pieces joined. */
export interface Line extends Piece {
  number: number;
  pieces: Piece[];
  /** How many blank lines stand before it. */
  gap: number;
}

export const middleOf = ({ start, end }: Piece): number => (start + end) / 2;

export const joined = (pieces: readonly Piece[]): Piece => ({
  start: pieces.reduce((least, { start }) => Math.min(least, start), Infinity),
  end: pieces.reduce((most, { end }) => Math.max(most, end), 0),
  text: pieces.map(({ text }) => text).join(' '),
});

export const piecesIn = (text: string, pattern: RegExp, offset = 0): Piece[] =>
  [...text.matchAll(pattern)].map(({ 0: words, index }) => ({
    start: offset + index,
    end: offset + index + words.length,
    text: words,
  }));

/** The lines of each page. Columns hold within a page only: the converter measures each page anew. */
export function pagesOf(text: string): Line[][] {
  const pages: Line[][] = [[]];
  let gap = 1;
  text.split('\n').forEach((printed, index) => {
    if (printed.includes('\f')) pages.push([]);
    const pieces = piecesIn(printed.replaceAll('\f', '').replaceAll('\t', '    '), /\S+(?: \S+)*/g);
    if (pieces.length > 0) pages.at(-1)?.push({ ...joined(pieces), number: index + 1, pieces, gap });
    gap = pieces.length > 0 ? 0 : gap + 1;
  });
  return pages.filter((page) => page.length > 0);
}

export const rangeOf = (lines: readonly Line[]): [number, number] => [lines[0]?.number ?? 1, lines.at(-1)?.number ?? 1];

/** A row of plain cells. */
export const rowOf = (cells: readonly string[], lines: readonly Line[], afterGap = false): RowBlock => ({
  type: 'row',
  cells: cells.map(escapeMarks),
  lines: rangeOf(lines),
  afterGap,
});

/** Where most of some pieces begin. Of two columns that are as common, it is the right one. */
export const usualStart = (pieces: readonly Piece[]): number | undefined =>
  commonest(
    pieces.map(({ start }) => start).sort((a, b) => b - a),
    (start) => start,
  );
