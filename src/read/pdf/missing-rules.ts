import { codesGoOn, isCodes } from '../aligned/instructions.js';
import type { FilledCell } from './layout.js';
import type { TextLine } from './lines.js';

/** Codes further apart than this, in sizes of their type, are no list in one cell. */
const APART = 1.6;

function beginsRow(line: TextLine, above: TextLine | undefined, others: readonly FilledCell[]): boolean {
  if (!above || !isCodes(line.text) || !isCodes(above.text) || codesGoOn(above.text, line.text)) return false;
  const isLevel = ({ baseline, text }: TextLine): boolean =>
    Math.abs(baseline - line.baseline) < line.size / 3 && /^\p{Lu}/u.test(text);
  const sentence = others.at(-1)?.lines.findLast(({ baseline }) => baseline < line.baseline - line.size / 3);
  const isApart = line.baseline - above.baseline > APART * line.size || sentence?.text.endsWith('.') === true;
  return isApart && others.every(({ lines }) => lines.some(isLevel));
}

/** Rows that no line parts: codes, label and text all begin anew at one height. */
export function splitAtMissingRules(row: FilledCell[]): FilledCell[][] {
  const [codes, ...others] = row;
  if (!codes || others.length < 2 || row.some(({ covered }) => covered)) return [row];
  const starts = codes.lines.filter((line, index) => beginsRow(line, codes.lines[index - 1], others));
  const tops = [-Infinity, ...starts.map(({ baseline, size }) => baseline - size / 2)];
  return tops.map((top, index) =>
    row.map((cell) => ({
      ...cell,
      lines: cell.lines.filter(({ baseline }) => baseline > top && baseline <= (tops[index + 1] ?? Infinity)),
    })),
  );
}
