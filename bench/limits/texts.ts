// The limits of a text that is imported. That of HTML elements is in bench/full-act.ts.
import { importFile } from '../../src/import/index.js';
import { LIMITS } from '../../src/model/limits.js';
import type { Edge } from './edges.js';

const ROWS_A_SECTION = 200;
const SENTENCE = 'Der Wert der Bäume im Garten ist nach Artikel 12 anzugeben, wie in R0010 beschrieben. ';

const digits = (number: number, length: number): string => String(number).padStart(length, '0');
/** Just inside a limit, to leave room for headings. */
const within = (limit: number, share: number): number => Math.floor(0.98 * limit * share);
const repeated = (text: string, bytes: number): string => text.repeat(Math.floor(bytes / Buffer.byteLength(text)));

/** Sections of instruction rows, each row followed by `after`. */
function instructions(rows: number, text: string, after = '\n'): Uint8Array {
  const lines = Array.from({ length: rows }, (_, row) => {
    const section = Math.floor(row / ROWS_A_SECTION);
    const heading = `\nS.${digits(50 + Math.floor(section / 50), 2)}.${digits(1 + (section % 50), 2)} – Garten\n\n`;
    const code = `C0010/R${digits(10 * (1 + (row % ROWS_A_SECTION)), 4)}`;
    return `${row % ROWS_A_SECTION ? '' : heading}${code}\tBaum ${row}\tZeile ${row}: ${text}${after}`;
  });
  return Buffer.from(lines.join(''));
}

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
};
