// The template that a row names beside its codes.
import { detached } from '../../formats/cell-texts.js';
import { groupBy } from '../../util/group-by.js';
import type { Naming } from './cell-reading.js';
import type { ReadCell, Table } from './tables.js';

export type NamingCell = ReadCell & { reading: { naming: Naming } };

/** `foreign` is the text that stands where other rows have their template. */
export type RowClue = { clues: string[][]; foreign?: undefined } | { clues?: undefined; foreign: string };

/** From this many rows on, a list that names another template in each is a table of contents. */
const FEWEST_CONTENTS = 5;
const LONGEST_NAME = 60;
/** Right of the codes, anything else is a remark. */
const LIKE_A_CODE = /^\p{Lu}[\p{Lu}._ -]*\d/u;
/** No real row names more, and the bound keeps the work linear. */
const MOST_COLUMNS = 8;

/** Whether a column's cells say whose the codes are, though with other words: "S.02.01 Balance sheet". */
function namesInWords(cells: readonly NamingCell[], codeRows: number): boolean {
  const different = new Set(cells.map(({ reading }) => reading.naming.templates.join())).size;
  if (cells.length * 2 <= codeRows || (different >= FEWEST_CONTENTS && different === cells.length)) return false;
  return different > 1 || cells.every(({ reading }) => reading.naming.leading);
}

/** `codeRows` has the column of the first code of each row that has one, from the top down. */
export function rowClues(
  { filled, scan }: Table,
  namings: readonly NamingCell[],
  codeRows: ReadonlyMap<number, number>,
): Map<number, RowClue> {
  const found = new Map<number, RowClue>();
  const shared = new Map<string, RowClue>();
  const add = (row: number, templates: readonly string[], rank: 0 | 1): void => {
    const clues = [0, 1].map((at) => [...(found.get(row)?.clues?.[at] ?? []), ...(at === rank ? templates : [])]);
    const key = clues.join(' ');
    const clue = shared.get(key) ?? { clues };
    shared.set(key, clue);
    found.set(row, clue);
  };
  const unread = new Map<number, number>();
  const beside = namings.filter(({ row }) => codeRows.has(row));
  const columns = [...groupBy(beside, ({ column }) => column)].sort(([, a], [, b]) => b.length - a.length);
  for (const [column, cells] of columns.slice(0, MOST_COLUMNS)) {
    const byRow = new Map(cells.map(({ row, reading }) => [row, reading.naming]));
    const inWords = namesInWords(cells, codeRows.size);
    let filledRows = 0;
    for (const row of codeRows.keys()) if (filled.kindAt(row, column)) filledRows++;
    const isOfTemplates = cells.filter(({ reading }) => reading.naming.alone).length * 2 >= filledRows;
    let above: Naming | undefined;
    for (const [row, codeColumn] of codeRows) {
      const own = byRow.get(row);
      if (own && (own.alone || inWords || (isOfTemplates && column < codeColumn))) {
        add(row, own.templates, own.alone ? 0 : 1);
        above = own;
      } else if (isOfTemplates && filled.kindAt(row, column)) {
        unread.set(row, column);
        above = undefined;
      } else if (above && isOfTemplates && column < codeColumn) {
        // A template that is written once, or merged, for a group of rows.
        if (codeRows.has(row - 1)) add(row, above.templates, 1);
        else above = undefined;
      }
    }
  }
  if (unread.size === 0) return found;
  scan((row, column, text) => {
    if (unread.get(row) !== column || found.has(row)) return;
    const foreign = detached(text.trim().slice(0, LONGEST_NAME));
    if (column < (codeRows.get(row) ?? 0) || LIKE_A_CODE.test(foreign)) found.set(row, { foreign });
  });
  return found;
}
