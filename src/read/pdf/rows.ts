import type { RowBlock } from '../../model/block.js';
import { codesGoOn, isCodes } from '../aligned/instructions.js';
import type { FilledCell } from './layout.js';
import { markedLines } from './lines.js';
import { BULLET, paragraphsOf } from './paragraphs.js';

export type Row = FilledCell[];

/** How far a column's border may move from one page to the next. */
const SHIFT = 12;

const textIn = (cell: FilledCell | undefined): string => cell?.lines.map(({ text }) => text).join(' ') ?? '';

const hasCodes = ([first]: Row): boolean => /^\W?(?:\p{L}{1,4} )?[A-Z]{1,2} ?\d{3}/u.test(textIn(first));

/** A number or name, a label and a text, as in a list of codes. A grid's row has a code in their place. */
const isDefinition = (row: Row): boolean =>
  row.length === 3 && row.every((cell) => textIn(cell) !== '' && !isCodes(textIn(cell)));

/** In bold or in capitals. */
const isHeading = (row: Row): boolean =>
  row.every(({ lines }) => lines.every(({ style }) => style === 'b')) ||
  row.filter((cell) => /^\p{Lu}{4}[\p{Lu} ]*$/u.test(textIn(cell))).length > 1;

const wordsOf = (row: Row | undefined): string | undefined => row?.map(textIn).join('\t');

function isRestOf(cut: Row, next: Row): boolean {
  const isAlike =
    cut.length === next.length && cut.every(({ right }, index) => Math.abs(right - (next[index]?.right ?? 0)) < SHIFT);
  if (!isAlike || !(hasCodes(cut) || isDefinition(cut)) || isHeading(next)) return false;
  const [codes, more] = [textIn(cut[0]), textIn(next[0])];
  // A remark on the codes, such as "(groups only)", is no start of a row either.
  return more === '' || codesGoOn(codes, more) || /^\(|^[^(]*\)/.test(more);
}

/**
 * Goes on with a table on the next page. Where the break cut a row, its halves are joined, and a header that is
 * repeated between them is left out and returned.
 */
export function continueTable(rows: Row[], overleaf: readonly Row[]): Row | undefined {
  const repeated = wordsOf(overleaf[0]) === wordsOf(rows[0]) ? 1 : 0;
  const [cut, next] = [rows.at(-1), overleaf[repeated]];
  if (!cut || !next || !isRestOf(cut, next)) {
    rows.push(...overleaf);
    return undefined;
  }
  rows[rows.length - 1] = cut.map((cell, index) => ({
    ...cell,
    lines: [...cell.lines, ...(next[index]?.lines ?? [])],
  }));
  rows.push(...overleaf.slice(repeated + 1));
  return repeated ? overleaf[0] : undefined;
}

function markedCell({ lines }: FilledCell, leading: number): string {
  const paragraphs = paragraphsOf(lines, leading).map((paragraph, index) => {
    const text = markedLines(paragraph);
    return BULLET.test(text) ? `<ul><li>${text.replace(BULLET, '')}</li></ul>` : (index > 0 ? '<p>' : '') + text;
  });
  return paragraphs.join('').replaceAll('</ul><ul>', '');
}

/** The cells of a row, laid under the columns of the fullest row of its table. */
export function cellsOf(row: Row, fullest: Row, leading: number): Pick<RowBlock, 'cells' | 'spans'> {
  // Word lets each row have borders of its own, so a row of codes, label and text keeps its three cells.
  const isInstruction = row.length === 3 && hasCodes(row) && !isCodes(textIn(row[1]));
  const filled = row.filter(({ lines }) => lines.length > 0);
  const style = filled.length === 1 && !hasCodes(row) ? filled[0]?.lines[0]?.style : '';
  const placed = row.flatMap((cell, index): [string, number][] => {
    const under = fullest.filter(
      ({ left, right }) => cell.left < (left + right) / 2 && (left + right) / 2 < cell.right,
    );
    const span = isInstruction || row.length === fullest.length ? 1 : Math.max(under.length, 1);
    // A label or text that covers several rows is that of each.
    const isShown = !cell.covered || (isInstruction && !row[0]?.covered);
    const isPlain = isInstruction && index < 2;
    const text = !isShown ? '' : isPlain ? markedLines(cell.lines) : markedCell(cell, leading);
    const isSubheading = style && text && cell.lines.every((line) => line.style === style);
    const rest = Array.from({ length: span - 1 }, (): [string, number] => ['', 0]);
    return [[isSubheading ? `<${style}>${text}</${style}>` : text, isShown ? span : 0], ...rest];
  });
  return { cells: placed.map(([text]) => text), spans: placed.map(([, span]) => span) };
}
