// What a heading says about the cells below it.
import { LANGUAGE_CODE } from '../../model/language-code.js';
import { anyWord } from '../../model/references/words.js';

const LONGEST_HEADING = 80;
const CODE = String.raw`[\s_-]?(?:code|kods|kood|id|nr|no)?\.?`;
const headingOf = (words: string): RegExp => new RegExp(`^(?:codice |code )?(?:${words})${CODE}$`, 'iu');
const ROW = headingOf(`${anyWord('row')}|rowcode|zeilencode`);
const COLUMN = headingOf(`${anyWord('column')}|columncode|spaltencode`);

export const TEMPLATE_HEADING = headingOf(anyWord('noun'));

/** The heading of what an earlier run has added. */
export const OWN_HEADING = new RegExp(
  String.raw`^(?<field>(?:Label|Source|Instruction) \(${LANGUAGE_CODE})(?:, [^()]*)?\)(?<place>, (?:column [A-Z]+|row \d+))?$`,
);

/** Gives a function for all cells in turn. It writes out the code that digits stand for under "row" or "column". */
export function digitCodes(): (column: number, text: string) => string | undefined {
  const headed = new Map<number, { axis: string; hasCodes?: boolean }>();
  return (column, text) => {
    if (text.length > LONGEST_HEADING) return undefined;
    if (!/\d/.test(text)) {
      const axis = ROW.test(text.trim()) ? 'R' : COLUMN.test(text.trim()) && 'C';
      if (axis) headed.set(column, { axis });
      return undefined;
    }
    const heading = headed.get(column);
    if (!heading) return undefined;
    const digits = /^\s*(\d{2,4})\s*$/.exec(text)?.[1];
    // The first cell decides: line numbers start at 1 or 2, and codes are padded or go in tens.
    heading.hasCodes ??= digits !== undefined && /^0\d{3}$|0$/.test(digits);
    return heading.hasCodes && digits ? heading.axis + digits.padStart(4, '0') : undefined;
  };
}
