import type { RowBlock } from '../../model/block.js';
import { plain } from '../markup/plain.js';
import type { DefinitionRow } from './rows.js';

const positionsIn = ({ cells }: RowBlock): number[] =>
  cells.flatMap((cell, index) => (/^[0-9A-Z]$/.test(plain(cell)) ? [index] : []));

/**
 * Reads the matrix that has a column a category and, in pairs of rows, the last digit and name of each subcategory.
 * Page breaks shift its columns, so only rows that fill every column are trusted.
 */
export function readOverview(rows: readonly RowBlock[]): DefinitionRow[] {
  let categories: string[] = [];
  return rows.flatMap((row, index) => {
    const positions = positionsIn(row);
    const marks = positions.map((position) => plain(row.cells[position] ?? ''));
    const names = rows[index + 1];
    if (new Set(marks).size > 1) categories = marks;
    if (new Set(marks).size !== 1 || marks.length !== categories.length || !names) return [];
    return positions.flatMap((position, column) => {
      const label = plain(names.cells[position] ?? '');
      return label ? [{ number: `${categories[column]}${marks[column]}`, label, text: '', blocks: [row, names] }] : [];
    });
  });
}
