import { flagOf } from '../../model/flag-table.js';
import { distinct } from '../../util/distinct.js';
import { cutBefore } from '../../util/runs.js';
import { readAlignedPages } from '../aligned/index.js';
import { footnoteMark } from '../escape.js';
import type { Reading } from '../reading.js';
import { newReading } from '../reading.js';
import type { Flow } from './flow.js';
import { IMAGE } from './layout.js';
import { markedLines, type TextLine } from './lines.js';
import { opensFootnote } from './margins.js';
import { BULLET, LETTERED, paragraphsOf, type SetLine } from './paragraphs.js';
import { cellsOf, type Row } from './rows.js';
import { alignedPages, holdsTable } from './unruled.js';

/** Points of indent that count as one space. */
const INDENT = 9;
const RAISED_NUMBER = /(?:<sup>\(?|\(<sup>)(\d{1,3})\)?<\/sup>\)?/g;
const STRUCK = flagOf('struck-through', 'The PDF strikes some of these words through; they are shown like the others.');
const UNCLEAR = flagOf(
  'doubtful-label',
  'Other words or another table run into this place of the page. Check it against the PDF.',
);

/** Turns a document's flow into blocks, and numbers its lines as it goes. */
export function blocksOf({ stretches, furniture, size, leading }: Flow): Reading & { pageOfLine: number[] } {
  const reading = newReading();
  const { blocks, doubts, reports } = reading;
  const pageOfLine: number[] = [];
  const noteLines = stretches.flatMap((stretch) => (stretch.type === 'footnotes' ? stretch.lines : []));
  /** Each footnote as "page number". Any other raised number is a power. */
  const notes = new Set(noteLines.filter(opensFootnote).map(({ page, text }) => `${page} ${/\d+/.exec(text)}`));

  /** Gives the next numbers to columns of lines that stand side by side: on each page, as many as the longest has. */
  function number(...columns: readonly TextLine[][]): [number, number] {
    const first = pageOfLine.length + 1;
    const all = columns.flat();
    for (const page of distinct(all.map((line) => line.page)).sort((a, b) => a - b)) {
      const height = Math.max(...columns.map((lines) => lines.filter((line) => line.page === page).length));
      pageOfLine.push(...new Array<number>(height).fill(page));
    }
    const lines: [number, number] = [first, pageOfLine.length];
    if (all.some(({ spans }) => spans.some(({ struck }) => struck))) doubts.push({ lines, flag: STRUCK });
    if (all.some(({ spans }) => spans.some(({ unclear }) => unclear))) doubts.push({ lines, flag: UNCLEAR });
    return lines;
  }
  const numberOne = (line: TextLine): number => number([line])[0];

  const withNotes = (text: string, lines: [number, number]): string =>
    text.replace(RAISED_NUMBER, (raised, digits: string) =>
      lines.some((line) => notes.has(`${pageOfLine[line - 1]} ${digits}`)) ? footnoteMark(digits) : raised,
    );

  function addParagraph(paragraph: SetLine[]): void {
    const lines = number(paragraph);
    const words = withNotes(markedLines(paragraph), lines);
    const isItem = BULLET.test(words) || /^[-–—] /.test(words) || LETTERED.test(words);
    const text = isItem ? `- ${words.replace(BULLET, '').replace(/^[-–—] /, '')}` : words;
    const type = !isItem && paragraph.every(({ style }) => style === 'b') ? 'heading' : 'paragraph';
    const [{ left = 0, margin = 0 } = {}] = paragraph;
    const indent = Math.max(Math.round((left - margin) / INDENT), 0);
    blocks.push({ type, text, indent, lines, afterGap: true });
  }

  function addTable(rows: Row[]): void {
    const fullest = rows.reduce((most, row) => (row.length > most.length ? row : most));
    rows.forEach((row, index) => {
      const lines = number(...row.flatMap((cell) => (cell.covered ? [] : [cell.lines])));
      const { cells, spans } = cellsOf(row, fullest, leading);
      const afterGap = index === 0 || pageOfLine[lines[0] - 1] !== pageOfLine[lines[0] - 2];
      blocks.push({ type: 'row', cells: cells.map((cell) => withNotes(cell, lines)), spans, lines, afterGap });
      if (cells.some((cell) => cell.includes(IMAGE)))
        reports.push({ lines, reason: 'An image, whose words are not read.' });
    });
  }

  for (const stretch of stretches) {
    if (stretch.type === 'table') addTable(stretch.rows);
    else if (stretch.type === 'footnotes') cutBefore(stretch.lines, opensFootnote).forEach(addParagraph);
    else if (holdsTable(stretch.lines)) readAlignedPages(alignedPages(stretch.lines, numberOne, size), reading);
    else paragraphsOf(stretch.lines, leading).forEach(addParagraph);
  }
  return { ...reading, furniture: reading.furniture.concat(furniture), pageOfLine };
}
