// The limits of a text that is imported. That of HTML elements is in bench/full-act.ts.
import { importFile } from '../../src/import/index.js';
import { LIMITS } from '../../src/model/limits.js';
import { cell, journal, paragraph, table } from '../full-act/markup.js';
import type { Edge } from './edges.js';
import * as pdf from './write-pdf.js';

const ROWS_A_SECTION = 200;
const ROWS_A_PAGE = 10;
const SENTENCE = 'Der Wert der Bäume im Garten ist nach Artikel 12 anzugeben, wie in R0010 beschrieben. ';

const digits = (number: number, length: number): string => String(number).padStart(length, '0');
/** Just inside a limit, to leave room for headings. */
const within = (limit: number, share: number): number => Math.floor(0.98 * limit * share);
const repeated = (text: string, bytes: number): string => text.repeat(Math.floor(bytes / Buffer.byteLength(text)));

const headingOf = (section: number): string =>
  `S.${digits(50 + Math.floor(section / 50), 2)}.${digits(1 + (section % 50), 2)} – Garten`;
const cellOf = (row: number): string => `C0010/R${digits(10 * (1 + (row % ROWS_A_SECTION)), 4)}`;

/** Sections of instruction rows, each row followed by `after`. */
function instructions(rows: number, text: string, after = '\n'): Uint8Array {
  const lines = Array.from({ length: rows }, (_, row) => {
    const heading = row % ROWS_A_SECTION ? '' : `\n${headingOf(row / ROWS_A_SECTION)}\n\n`;
    return `${heading}${cellOf(row)}\tBaum ${row}\tZeile ${row}: ${text}${after}`;
  });
  return Buffer.from(lines.join(''));
}

/** One section in HTML, with each instruction wrapped this many times. */
function nested(depth: number): Uint8Array {
  const wrapped = `${'<div>'.repeat(depth)}${paragraph(SENTENCE)}${'</div>'.repeat(depth)}\n`;
  const rows = Array.from({ length: ROWS_A_SECTION }, (_, row) => [
    cell(cellOf(row)),
    cell(`Baum ${row}`),
    cell(wrapped),
  ]);
  const sections = Array.from({ length: 10 }, (_, section) => paragraph(headingOf(section)) + table(rows));
  return Buffer.from(journal('de', sections.join('')));
}

/** A PDF with a ruled table of instruction rows on each page, and `below` under it. */
function pages(count: number, below: string[] = []): Uint8Array {
  const pageOf = (_: unknown, page: number): string[] => {
    const first = page * ROWS_A_PAGE;
    const rows = Array.from({ length: ROWS_A_PAGE }, (_, at) => [
      cellOf(first + at),
      `Baum ${first + at}`,
      'Der Wert.',
    ]);
    const heading =
      first % ROWS_A_SECTION ? [] : [pdf.text(50, 130, headingOf(first / ROWS_A_SECTION), { bold: true })];
    return [...heading, pdf.table(150, rows), ...below];
  };
  return pdf.pdfOf(Array.from({ length: count }, pageOf));
}

/** Small print in a ruled table of 100 columns: a piece of text and a line for each cell. */
const smallPrint = (marks: number): string[] =>
  Array.from({ length: marks / 2 }, (_, at) => {
    const [x, y] = [50 + 5 * (at % 100), 400 + 3 * Math.floor(at / 100)];
    return `${pdf.text(x + 1, y + 2, String(at % 10), { size: 2, bold: at % 2 === 0 })}\n${pdf.stroke(x, y, x, y + 3)}`;
  });

function grid(cells: number): Uint8Array {
  const columns = Array.from({ length: LIMITS.columns - 2 }, (_, column) => `C${digits(column + 1, 4)}`);
  const rows = Array.from(
    { length: cells / LIMITS.columns },
    (_, row) => `Baum ${row}\tR${digits(row + 1, 4)}${'\t'.repeat(columns.length)}`,
  );
  const head = [columns.map((_, column) => `Beet ${column}`), columns].map((line) => `\t\t${line.join('\t')}`);
  return Buffer.from(['S.99.01.01', 'Garten', ...head, ...rows].join('\n'));
}

const edge = (make: Edge['make']): Edge => ({
  make,
  async work(_bytes, file) {
    await importFile(file, { act: 'made-up', lang: 'de', labels: `${file}-labels` });
  },
});

export const TEXT_EDGES: Record<string, Edge> = {
  'paragraphs and rows of a text': edge((share) => instructions(within(LIMITS.blocks, share), 'Der Wert.')),
  'lines of a text': edge((share) => instructions(within(LIMITS.lines, share) / 1000, SENTENCE, '\n'.repeat(1000))),
  'characters in rows dense with codes': edge((share) =>
    instructions(10, repeated('C0010/R0010, R0020 und ', within(LIMITS.characters, share))),
  ),
  'columns and cells of a grid': edge((share) => grid(within(LIMITS.cells, share))),
  'size of a text': edge((share) => instructions(within(LIMITS.bytes, share) / 2500, repeated(SENTENCE, 2450))),
  'nesting of HTML': edge((share) => nested(within(LIMITS.nesting - 10, share))),
  'pages of a PDF': edge((share) => pages(within(LIMITS.pages, share))),
  'text and lines on the pages of a PDF': edge((share) => pages(5, smallPrint(within(LIMITS.pageMarks, share)))),
};
