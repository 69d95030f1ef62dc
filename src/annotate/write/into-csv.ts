import { encodeInPieces, joinBytes, type OnShare } from '../../formats/bytes.js';
import { type CsvFile, type CsvRows, rawRow } from '../../formats/csv/read.js';
import { COLUMN_GAP, SEPARATORS } from '../../formats/csv/separator.js';
import { asText, BOM, csvLine } from '../../formats/csv/write.js';
import { groupBy } from '../../util/group-by.js';
import { memo } from '../../util/memo.js';
import type { TextCell } from '../types.js';
import type { Additions, Placed } from './additions.js';
import { roomFor } from './room.js';

const GAP = '  ';
/** One very long line does not push all labels out of sight. */
const WIDEST_ALIGNED = 200;
const ROWS_A_REPORT = 10_000;

/** New columns go right of the widest row, and new rows below their header. */
export const placeInCsv = ({ widths }: CsvRows, additions: Additions): Placed => ({
  ...additions,
  firstColumn: widths.reduce((most, width) => Math.max(most, width), 0),
  rows: additions.rows.map(({ header, heading, cells }) => ({
    header,
    after: header,
    cells: new Map([[0, heading], ...cells]),
  })),
});

interface Style {
  /** What follows a row to put these texts in the new columns. */
  extension(raw: string, width: number, added: readonly string[]): string;
  line(texts: readonly string[]): string;
  /** A row with other texts in some of its fields. The others keep their characters. */
  update(raw: string, cells: readonly TextCell[]): string;
}

function delimitedStyle(delimiter: string, firstColumn: number): Style {
  const field = memo((text) => (text ? csvLine([text], delimiter) : ''));
  const line = (texts: readonly string[]): string => texts.map(field).join(delimiter);
  const fields = new RegExp(`(?<=^|[${delimiter}])(?:"[^"]*(?:""[^"]*)*")?[^${delimiter}]*`, 'g');
  return {
    line,
    update(raw, cells) {
      const own: string[] = raw.match(fields) ?? [];
      for (const { column, text } of cells) if (text || own[column]) own[column] = field(text);
      return own.join(delimiter);
    },
    // A short row with nothing to add, such as a title, stays as it is.
    extension: (raw, width, added) =>
      added.some(Boolean) || (width === firstColumn && raw)
        ? delimiter.repeat(firstColumn - width + 1) + line(added)
        : '',
  };
}

function alignedStyle(file: CsvFile, rows: CsvRows): Style {
  const longest = rows.ends.reduce((most, _, row) => Math.max(most, rawRow(file, rows, row)[0].length), 0);
  const line = (texts: readonly string[]): string =>
    texts.flatMap((text) => (text ? asText(text.replace(/\s+/g, ' ')) : [])).join(GAP);
  const padding = (raw: string): string => ' '.repeat(Math.max(Math.min(longest, WIDEST_ALIGNED) - raw.length, 0));
  const update = (raw: string, cells: readonly TextCell[]): string => {
    const own = raw.split(new RegExp(`(${COLUMN_GAP.source})`));
    for (const { column, text } of cells) own[column * 2] = (column * 2 < own.length ? '' : GAP) + line([text]);
    return own.join('');
  };
  return { line, update, extension: (raw, _, added) => (added.some(Boolean) ? padding(raw) + GAP + line(added) : '') };
}

/**
 * The file's own rows, character for character, with new fields at their ends and new rows below each header.
 * A `sep=` line is left out, since after one Excel ignores the byte-order mark.
 */
export function addToCsv(file: CsvFile, rows: CsvRows, placed: Placed, onShare: OnShare): Uint8Array {
  const { headings, beside, updates, firstColumn } = placed;
  const style =
    file.separator === 'space' ? alignedStyle(file, rows) : delimitedStyle(SEPARATORS[file.separator], firstColumn);
  const usualEnd = rawRow(file, rows, 0)[1] || '\r\n';
  const below = groupBy(placed.rows, ({ after }) => after);
  const updated = groupBy(updates, ({ row }) => row);
  const fit = roomFor(file.name);
  function* texts(): Generator<string> {
    yield BOM;
    let next = 0;
    for (let row = 0; row < rows.widths.length; row++) {
      const [raw, lineEnd] = rawRow(file, rows, row);
      const width = rows.widths[row] ?? 0;
      const changes = updated.get(row);
      const reach = changes?.reduce((most, { column, text }) => Math.max(most, text ? column + 1 : 0), width) ?? width;
      let line = changes ? fit(style.update(raw, changes)) : raw;
      if (headings.length > 0 && (beside[next]?.row === row || width === firstColumn)) {
        const added = headings.map(() => '');
        for (let cell = beside[next]; cell?.row === row; cell = beside[++next]) added[cell.column] = cell.text;
        line += fit(style.extension(raw, reach, added));
      }
      for (const { cells } of below.get(row) ?? []) {
        const texts = Array.from({ length: firstColumn + headings.length }, (_, at) => cells.get(at) ?? '');
        line += fit(usualEnd + style.line(texts));
      }
      yield line + lineEnd;
      if (row % ROWS_A_REPORT === 0) onShare(row / rows.widths.length);
    }
  }
  return joinBytes([...encodeInPieces(texts())]);
}
