import type { CsvFile, CsvRow } from '../formats/csv/read.js';
import { BOM, csvLine } from '../formats/csv/write.js';
import { groupBy } from '../model/group-by.js';
import type { Additions } from './additions.js';
import { remembering } from './remembering.js';

/** The file's own rows, character for character, with new fields at their ends and new rows below each header. */
export function addToCsv({ preamble, delimiter, rows }: CsvFile, additions: Additions): Uint8Array {
  const width = rows.reduce((most, { cells }) => Math.max(most, cells.length), 0);
  const usualEnd = rows[0]?.lineEnd || '\r\n';
  const below = groupBy(additions.rows, ({ header }) => header);

  const field = remembering((text) => csvLine([text], delimiter));
  const extended = ({ raw, cells }: CsvRow, row: number): string => {
    const added = additions.columns.map((column) => column.get(row) ?? '');
    // A short row with nothing to add, such as a title, stays as it is.
    if (added.length === 0 || (!added.some(Boolean) && (cells.length < width || raw === ''))) return raw;
    return raw + delimiter.repeat(width - cells.length + 1) + added.map(field).join(delimiter);
  };
  const newRow = ({ heading, cells }: Additions['rows'][number]): string => {
    const length = width + additions.columns.length;
    const texts = Array.from({ length }, (_, column) => cells.get(column) ?? (column === 0 ? heading : ''));
    return csvLine(texts, delimiter);
  };
  const lines = rows.map(
    (line, row) => [extended(line, row), ...(below.get(row) ?? []).map(newRow)].join(usualEnd) + line.lineEnd,
  );
  return new TextEncoder().encode(BOM + preamble + lines.join(''));
}
