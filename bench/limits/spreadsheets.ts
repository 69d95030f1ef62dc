// The limits of the spreadsheet readers and of annotate. The letter ā makes a text take two bytes a character.
import { encodeInPieces, joinBytes } from '../../src/formats/bytes.js';
import { columnName } from '../../src/formats/xlsx/address.js';
import { annotate } from '../../src/index.js';
import { LIMITS } from '../../src/model/limits.js';
import { shippedCatalogue } from '../../src/open/open.js';
import type { Edge } from './edges.js';
import { repeated, workbookOf } from './workbook.js';

const codeAt = (index: number): string => `R0${10 + (index % 20)}0`;
const textCell = (text: string): string => `<c t="inlineStr"><is><t>${text}</t></is></c>`;
const rowOf = (cells: Iterable<string>): string => `<row>${[...cells].join('')}</row>`;
const csvOf = (lines: Iterable<string>): Uint8Array => joinBytes([...encodeInPieces(lines)]);
const oneCode = rowOf([textCell(codeAt(0))]);

/** `make` is given a function that scales a count. */
const labelling = (make: (scaled: (count: number) => number) => Uint8Array): Edge => ({
  make: (share) => make((count) => Math.floor(count * share)),
  async work(bytes) {
    const { codes } = await annotate(bytes, { lang: 'lv', sheetTemplates: { '*': 'S.02.01.01' } });
    if (!codes.some(({ label }) => label)) throw new Error('Nothing was labelled.');
  },
});

/** Every cell of today's forms, then made-up ones. */
function differentReferences(count: number): Generator<string> {
  const { forms } = shippedCatalogue();
  const cells = forms.allCells(forms.taxonomy()?.version ?? '');
  return repeated(count, (index) => {
    const cell = cells[index];
    const madeUp = `S.02.01.01 R${1000 + (index % 9000)} C${1000 + Math.floor(index / 9000)}`;
    return `${cell ? `${cell.table} ${cell.row ?? ''} ${cell.column}` : madeUp},1\n`;
  });
}

export const SPREADSHEET_EDGES: Record<string, Edge> = {
  'cells of a workbook': labelling((scaled) => {
    const figure = (row: number, at: number): string => `<c r="${columnName(at + 1)}${row + 1}"><v>${row + at}</v></c>`;
    const rowAt = (row: number): string => rowOf([textCell(codeAt(row)), ...repeated(39, (at) => figure(row, at))]);
    return workbookOf([{ rows: repeated(scaled(LIMITS.cells / 40), rowAt) }]);
  }),
  'unpacked size and characters': labelling((scaled) => {
    const rows = scaled(LIMITS.cells / 40 - 1);
    const cell = (index: number): string => `<c t="s"><f>VLOOKUP($A$1,List!$A:$B,2,0)</f><v>${index}</v></c>`;
    const rowAt = (row: number): string => (row < rows ? rowOf(repeated(40, (at) => cell(row * 40 + at))) : oneCode);
    const strings = repeated(rows * 40, (index) => `<si><t>Obligācija ${String(index).padStart(9, '0')}</t></si>`);
    return workbookOf([{ rows: repeated(rows + 1, rowAt) }], strings);
  }),
  'XML in one piece': labelling((scaled) => {
    const merge = (index: number): string => `<mergeCell ref="B${1 + (index % 1e6)}:C${1 + (index % 1e6)}"/>`;
    const tail = `<mergeCells>${[...repeated(scaled(LIMITS.xmlBytes / 34), merge)].join('')}</mergeCells><!--ā-->`;
    return workbookOf([{ rows: [oneCode], tail }]);
  }),
  sheets: labelling((scaled) => workbookOf(Array.from({ length: scaled(LIMITS.sheets) }, () => ({ rows: [oneCode] })))),
  'codes of a workbook': labelling((scaled) => {
    const rowAt = (row: number): string => rowOf([textCell('S.02.01.01'), textCell(codeAt(row)), '<c><v>1</v></c>']);
    return workbookOf([{ rows: repeated(scaled(LIMITS.codes), rowAt) }]);
  }),
  'size, lines, cells and codes of a CSV file': labelling((scaled) => {
    const pair = (row: number): string => `S.02.01.01,${codeAt(row)},${row}\nIlgtermiņa ieguldījumi un akcijas,1\n`;
    return csvOf(repeated(scaled(LIMITS.lines / 2), pair));
  }),
  'codes in the longest formulas': labelling((scaled) => {
    const terms = LIMITS.characters / 25;
    const formula = [...repeated(terms, (at) => `{S.02.01.01,${codeAt(at)},C0010}`)].join('+');
    return csvOf(repeated(scaled(LIMITS.codes / terms), (row) => `${row},"${formula}"\n`));
  }),
  'different references': labelling((scaled) => csvOf(differentReferences(scaled(LIMITS.references)))),
  'added text': labelling((scaled) => {
    const lineAt = (row: number): string => `${codeAt(row)}${row === 0 ? ','.repeat(9800) : ''}\n`;
    return csvOf(repeated(scaled(LIMITS.unpackedBytes / 10_000), lineAt));
  }),
};
