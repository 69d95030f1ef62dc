// The template that a row names beside its codes.
import { detached } from '../../formats/cell-texts.js';
import { distinct } from '../../util/distinct.js';
import { groupBy } from '../../util/group-by.js';
import { memo, weakMemo } from '../../util/memo.js';
import type { Naming } from './cell-reading.js';
import { TEMPLATE_HEADING } from './headings.js';
import type { ReadCell, Table } from './tables.js';

export type NamingCell = ReadCell & { reading: { naming: Naming } };

/** `foreign` is the text that stands where other rows have their template. */
export type RowClue = { clues: string[][]; doubt: Doubt; foreign?: undefined } | { clues?: undefined; foreign: string };

/** Whether the clue may be a cross-reference: `aside` is right of the codes, and `before` left of them. */
type Doubt = 'aside' | 'before' | 'none';

export const NO_CLUE: RowClue = { clues: [], doubt: 'none' };

/** From this many rows on, a list that names another template in each is a table of contents. */
const FEWEST_CONTENTS = 5;
const LONGEST_NAME = 60;
/** Right of the codes, anything else is a remark. */
const LIKE_A_CODE = /^\p{Lu}[\p{Lu}._ -]*\d/u;
/** No real row names more, and the bound keeps the work linear. */
const MOST_COLUMNS = 8;

/** Whether a column's cells say whose the codes are, though with other words: "S.02.01 Balance sheet". */
function namesInWords(cells: readonly NamingCell[], codeRows: number): boolean {
  const different = new Set(
    distinct(cells.map(({ reading }) => reading.naming)).map(({ templates }) => templates.join()),
  ).size;
  if (cells.length * 2 <= codeRows || (different >= FEWEST_CONTENTS && different === cells.length)) return false;
  return different > 1 || cells.every(({ reading }) => reading.naming.leading);
}

/** `codeRows` has the column of the first code of each row that has one, from the top down. */
export function rowClues(
  { filled, scan, texts }: Table,
  namings: readonly NamingCell[],
  codeRows: ReadonlyMap<number, number>,
): Map<number, RowClue> {
  const found = new Map<number, RowClue>();
  // Rows that name the same share one clue.
  const joined = weakMemo((earlier: RowClue) =>
    weakMemo(({ templates }: Naming) =>
      [0, 1].map((rank) =>
        memo((doubt: Doubt): RowClue => {
          const clues = [0, 1].map((at) => [...(earlier.clues?.[at] ?? []), ...(at === rank ? templates : [])]);
          return { clues, doubt: earlier.clues?.length && earlier.doubt !== 'aside' ? earlier.doubt : doubt };
        }),
      ),
    ),
  );
  const unread = new Map<number, number>();
  const beside = namings.filter(({ row }) => codeRows.has(row));
  const columns = [...groupBy(beside, ({ column }) => column)].sort(([, a], [, b]) => b.length - a.length);
  for (const [column, cells] of columns.slice(0, MOST_COLUMNS)) {
    let next = 0;
    const inWords = namesInWords(cells, codeRows.size);
    let filledRows = 0;
    for (const row of codeRows.keys()) if (filled.kindAt(row, column)) filledRows++;
    const isOfTemplates = cells.filter(({ reading }) => reading.naming.alone).length * 2 >= filledRows;
    const isHeaded = texts.some((cell) => cell.column === column && TEMPLATE_HEADING.test(cell.text.trim()));
    const add = (row: number, naming: Naming, rank: 0 | 1): void => {
      const doubt = isHeaded ? 'none' : column > (codeRows.get(row) ?? 0) ? 'aside' : 'before';
      found.set(row, joined(found.get(row) ?? NO_CLUE)(naming)[rank]?.(doubt) ?? NO_CLUE);
    };
    let above: Naming | undefined;
    for (const [row, codeColumn] of codeRows) {
      const own = cells[next]?.row === row ? cells[next++]?.reading.naming : undefined;
      if (own && (own.alone || inWords || (isOfTemplates && column < codeColumn))) {
        add(row, own, own.alone ? 0 : 1);
        above = own;
      } else if (isOfTemplates && filled.kindAt(row, column)) {
        unread.set(row, column);
        above = undefined;
      } else if (above && isOfTemplates && column < codeColumn) {
        // A template that is written once, or merged, for a group of rows.
        if (codeRows.has(row - 1)) add(row, above, 1);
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
