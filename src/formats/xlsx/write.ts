import writeXlsxFile, { type Cell } from 'write-excel-file/universal';

export interface TextSheet {
  name: string;
  /** The header first. */
  rows: readonly (readonly string[])[];
}

/** Excel calls a workbook with a longer cell damaged. */
const MAX_CELL_LENGTH = 32_767;
const CUT = ' […]';
const WIDTH = { least: 8, most: 60, margin: 2 };

/** Text as a workbook must store it: no longer than a cell holds, and with Excel's own escape, `_x000D_`, escaped. */
export function cellText(text: string): string {
  const fitting = text.length > MAX_CELL_LENGTH ? text.slice(0, MAX_CELL_LENGTH - CUT.length) + CUT : text;
  return fitting.replace(/_(?=x[\da-f]{4}_)/gi, '_x005F_');
}

/** A width, in characters, for a column of these texts. */
export function widthFor(texts: readonly (string | undefined)[]): number {
  const longest = texts.reduce((most, text) => Math.max(most, text?.length ?? 0), WIDTH.least);
  return Math.min(longest + WIDTH.margin, WIDTH.most);
}

/** A workbook in which every cell is text, so `0010` keeps its zeros and `=1+1` is no formula. */
export async function toXlsx(sheets: readonly TextSheet[]): Promise<Uint8Array> {
  const toCell = (text: string, row: number): Cell =>
    text ? { type: String, value: cellText(text), format: '@', ...(row === 0 && { fontWeight: 'bold' }) } : null;
  const blob = await writeXlsxFile(
    sheets.map(({ name, rows }) => ({
      sheet: name,
      data: rows.map((cells, row) => cells.map((text) => toCell(text, row))),
      columns: (rows[0] ?? []).map((_, column) => ({ width: widthFor(rows.map((cells) => cells[column])) })),
      stickyRowsCount: 1,
    })),
  ).toBlob();
  return new Uint8Array(await blob.arrayBuffer());
}
