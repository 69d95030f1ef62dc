import { flagOf } from '../../model/flag-table.js';
import { type Columns, DRIFT, isCodes } from './instructions.js';
import type { Line, Piece } from './lines.js';

// Spaces show a table's cells only while the columns keep apart and each row begins level with its codes.

export const COLUMNS_UNCLEAR = flagOf(
  'columns-unclear',
  'The cells of this row were inferred from spaces, and do not stand clear of each other. Check it against the PDF.',
);

/** A line of a row, with its pieces sorted into the three columns. */
export interface SortedLine {
  line: Line;
  codes: Piece[];
  label: Piece[];
  text: Piece[];
}

/** A longer line in the label's column has run into the text beside it. */
const WIDEST_LABEL = 45;

type Row = readonly SortedLine[];

const hasLabel = ({ label }: SortedLine): boolean => label.length > 0;

/** Words reach across a border, or stand where no column begins. */
function strays({ line, label }: SortedLine, columns: Columns): boolean {
  const crosses = line.pieces.some(({ start, end }) => start < columns.text - DRIFT && end > columns.text);
  const isAmiss = ({ start, text }: Piece): boolean =>
    text.length > WIDEST_LABEL || Math.abs(start - columns.label) > 1;
  return crosses || label.length > 1 || label.some(isAmiss);
}

/** Whether it is plain where the row begins: level with its codes, or below a blank line. */
function hasClearTop(row: Row | undefined, isCentred: boolean): boolean {
  const [first] = row ?? [];
  if (!row || !first) return true;
  if (/^\p{Ll}/u.test(row.find(hasLabel)?.label[0]?.text ?? '')) return false;
  return isCentred ? first.line.gap > 0 : hasLabel(first) && isCodes(first.codes[0]?.text.replace(/ ?\(.*/, '') ?? '');
}

function hasWholeLabel(row: Row): boolean {
  const labelled = row.filter(hasLabel);
  const [first, last] = [row.findIndex(hasLabel), row.findLastIndex(hasLabel)];
  // Two columns whose lines are not level take turns, so one line without a label is no hole.
  const hasHole = row.slice(first, last).some((line, at, all) => !hasLabel(line) && all[at + 1]?.label.length === 0);
  return labelled.length > 0 && !hasHole;
}

/** Whether a row of the lines on one page may have another's words in its label, or have lost some of its own. */
export function isInDoubt(row: Row, next: Row | undefined, columns: Columns, isCentred: boolean): boolean {
  // The end of a row from the page before.
  if (row.every(({ codes }) => codes.length === 0)) return row.some(hasLabel);
  const lacksText = columns.text !== Infinity && row.every(({ text }) => text.length === 0);
  const isClear = hasClearTop(row, isCentred) && hasClearTop(next, isCentred) && hasWholeLabel(row);
  return !isClear || lacksText || row.some((line) => strays(line, columns));
}
