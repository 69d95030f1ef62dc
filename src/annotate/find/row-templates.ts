// The template that a row names beside its codes.
import { detached } from '../../formats/cell-texts.js';
import { groupBy } from '../../util/group-by.js';
import { lazy, memo, weakMemo } from '../../util/memo.js';
import type { Naming } from './cell-reading.js';
import { TEMPLATE_HEADING } from './headings.js';
import type { ReadCell, Table } from './tables.js';

export type NamingCell = ReadCell & { reading: { naming: Naming } };

export interface RowClue {
  /** The templates that fill a cell, and those that stand among other words or in a row above. */
  alone: string[];
  loose: string[];
  /** Whether they may be a cross-reference: `aside` is right of the codes, and `before` left of them. */
  doubt?: 'aside' | 'before' | 'none';
  /** The text that stands where other rows have their template. */
  foreign?: string;
}

export const NO_CLUE: RowClue = { alone: [], loose: [] };

/** From this many rows on, a list that names another template in each is a table of contents. */
const FEWEST_CONTENTS = 5;
const LONGEST_NAME = 60;
/** Right of the codes, anything else is a remark. */
const LIKE_A_CODE = /^\p{Lu}[\p{Lu}._ -]*\d/u;
/** No real row names more, and the bound keeps the work linear. */
const MOST_COLUMNS = 8;

/** Whether a column's cells say whose the codes are, though with other words: "S.02.01 Balance sheet". */
function namesInWords(cells: readonly NamingCell[], codeRows: number): boolean {
  const different = groupBy(cells, ({ reading }) => reading.naming.templates.join()).size;
  if (cells.length * 2 <= codeRows || (different >= FEWEST_CONTENTS && different === cells.length)) return false;
  return different > 1 || cells.every(({ reading }) => reading.naming.leading);
}

/** Rows that name the same share one clue. */
const withNaming = weakMemo((earlier: RowClue) =>
  weakMemo(({ templates }: Naming) => {
    const addedTo = (rank: 'alone' | 'loose') =>
      memo(
        (doubt: RowClue['doubt']): RowClue => ({
          ...earlier,
          [rank]: [...earlier[rank], ...templates],
          doubt: earlier.doubt && earlier.doubt !== 'aside' ? earlier.doubt : doubt,
        }),
      );
    return { alone: addedTo('alone'), loose: addedTo('loose') };
  }),
);

/** By row. `firstCodes` are the first cell with codes of each row, and `beside` the cells that name a template there. */
export function rowClues({ filled, scan, texts }: Table, beside: NamingCell[], firstCodes: ReadCell[]): RowClue[] {
  const found: RowClue[] = [];
  const unread = new Map<number, { column: number; isBefore: boolean }>();
  const columns = [...groupBy(beside, ({ column }) => column)].sort(([, a], [, b]) => b.length - a.length);
  for (const [column, cells] of columns.slice(0, MOST_COLUMNS)) {
    const inWords = lazy(() => namesInWords(cells, firstCodes.length));
    const filledRows = firstCodes.filter(({ row }) => filled.kindAt(row, column)).length;
    const isOfTemplates = cells.filter(({ reading }) => reading.naming.alone).length * 2 >= filledRows;
    const isHeaded = texts.some((cell) => cell.column === column && TEMPLATE_HEADING.test(cell.text.trim()));
    let next = 0;
    let above: { row: number; naming: Naming } | undefined;
    for (const { row, column: codeColumn } of firstCodes) {
      const own = cells[next]?.row === row ? cells[next++]?.reading.naming : undefined;
      const isBefore = column < codeColumn;
      const leads = isOfTemplates && isBefore;
      let naming = own && (own.alone || leads || inWords()) ? own : undefined;
      if (!naming && isOfTemplates && filled.kindAt(row, column)) unread.set(row, { column, isBefore });
      // A template that is written once, or merged, for a group of rows.
      else if (!naming && leads && above?.row === row - 1) naming = above.naming;
      if (!naming) continue;
      const doubt = isHeaded ? 'none' : column > codeColumn ? 'aside' : 'before';
      found[row] = withNaming(found[row] ?? NO_CLUE)(naming)[own?.alone ? 'alone' : 'loose'](doubt);
      above = { row, naming };
    }
  }
  if (unread.size === 0) return found;
  scan((row, column, text) => {
    if (unread.get(row)?.column !== column || found[row]) return;
    const foreign = detached(text.trim().slice(0, LONGEST_NAME));
    if (unread.get(row)?.isBefore || LIKE_A_CODE.test(foreign)) found[row] = { ...NO_CLUE, foreign };
  });
  return found;
}
