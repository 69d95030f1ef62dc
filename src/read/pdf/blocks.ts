import { flagOf } from '../../model/flag-table.js';
import { readAlignedPages } from '../aligned/index.js';
import { footnoteMark } from '../escape.js';
import type { Reading } from '../reading.js';
import type { Flow } from './flow.js';
import { IMAGE } from './layout.js';
import { markedLines, type TextLine } from './lines.js';
import { opensFootnote } from './margins.js';
import { BULLET, isLettered, paragraphsOf, type SetLine } from './paragraphs.js';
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

const noteNumber = (line: TextLine): string | undefined =>
  opensFootnote(line) ? /\d+/.exec(line.text)?.[0] : undefined;

/** Turns a document's flow into blocks, and numbers its lines as it goes. */
class BlockWriter {
  readonly reading: Required<Reading> = {
    blocks: [],
    furniture: [],
    reports: [],
    doubts: [],
    hasInferredCells: false,
    pageOfLine: [],
  };
  /** Each footnote as "page number". Any other raised number is a power. */
  readonly #notes: Set<string>;

  constructor(readonly flow: Flow) {
    const lines = flow.stretches.flatMap((stretch) => (stretch.type === 'footnotes' ? stretch.lines : []));
    this.#notes = new Set(lines.map((line) => `${line.page} ${noteNumber(line)}`));
  }

  /** Gives the next numbers to columns of lines that stand side by side: on each page, as many as the longest has. */
  #number(...columns: readonly TextLine[][]): [number, number] {
    const { pageOfLine, doubts } = this.reading;
    const first = pageOfLine.length + 1;
    const all = columns.flat();
    for (const page of [...new Set(all.map((line) => line.page))].sort((a, b) => a - b)) {
      const height = Math.max(...columns.map((lines) => lines.filter((line) => line.page === page).length));
      pageOfLine.push(...new Array<number>(height).fill(page));
    }
    const lines: [number, number] = [first, pageOfLine.length];
    if (all.some(({ spans }) => spans.some(({ struck }) => struck))) doubts.push({ lines, flag: STRUCK });
    if (all.some(({ spans }) => spans.some(({ unclear }) => unclear))) doubts.push({ lines, flag: UNCLEAR });
    return lines;
  }

  #withNotes(text: string, [first, last]: [number, number]): string {
    const pages = [first, last].map((line) => this.reading.pageOfLine[line - 1]);
    return text.replace(RAISED_NUMBER, (raised, digits: string) =>
      pages.some((page) => this.#notes.has(`${page} ${digits}`)) ? footnoteMark(digits) : raised,
    );
  }

  #paragraph(paragraph: SetLine[]): void {
    const lines = this.#number(paragraph);
    const words = this.#withNotes(markedLines(paragraph), lines);
    const isItem = BULLET.test(words) || /^[-–—] /.test(words) || isLettered(words);
    const text = isItem ? `- ${words.replace(BULLET, '').replace(/^[-–—] /, '')}` : words;
    const type = !isItem && paragraph.every(({ style }) => style === 'b') ? 'heading' : 'paragraph';
    const [{ left = 0, margin = 0 } = {}] = paragraph;
    const indent = Math.max(Math.round((left - margin) / INDENT), 0);
    this.reading.blocks.push({ type, text, indent, lines, afterGap: true });
  }

  prose(lines: SetLine[]): void {
    if (holdsTable(lines)) {
      const first = this.reading.pageOfLine.length + 1;
      for (const line of lines) this.#number([line]);
      readAlignedPages(alignedPages(lines, first, this.flow.size), this.reading);
      return;
    }
    for (const paragraph of paragraphsOf(lines, this.flow.leading)) this.#paragraph(paragraph);
  }

  footnotes(lines: SetLine[]): void {
    const starts = lines.flatMap((line, index) => (opensFootnote(line) ? index : []));
    starts.forEach((start, index) => {
      this.#paragraph(lines.slice(start, starts[index + 1]));
    });
  }

  table(rows: Row[]): void {
    const fullest = rows.reduce((most, row) => (row.length > most.length ? row : most));
    rows.forEach((row, index) => {
      const { pageOfLine, blocks, reports } = this.reading;
      const lines = this.#number(...row.flatMap((cell) => (cell.covered ? [] : [cell.lines])));
      const { cells, spans } = cellsOf(row, fullest, this.flow.leading);
      const afterGap = index === 0 || pageOfLine[lines[0] - 1] !== pageOfLine[lines[0] - 2];
      blocks.push({ type: 'row', cells: cells.map((cell) => this.#withNotes(cell, lines)), spans, lines, afterGap });
      if (cells.some((cell) => cell.includes(IMAGE)))
        reports.push({ lines, reason: 'An image, whose words are not read.' });
    });
  }
}

export function blocksOf(flow: Flow): Required<Reading> {
  const writer = new BlockWriter(flow);
  for (const stretch of flow.stretches) {
    if (stretch.type === 'table') writer.table(stretch.rows);
    else writer[stretch.type](stretch.lines);
  }
  // What is set aside has no line of its own.
  for (const line of flow.aside) writer.reading.furniture.push({ ...line, lines: [1, 1] });
  return writer.reading;
}
