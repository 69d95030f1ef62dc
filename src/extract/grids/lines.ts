import type { Block, RowBlock, TextBlock } from '../../model/block.js';
import { AXIS_CODE, type AxisLetter, axisOf, CODE_LETTERS, isAxisCode } from '../../model/codes.js';
import type { Language } from '../../model/language.js';
import { editsBetween } from '../../util/edits.js';
import { plain, squash } from '../markup/plain.js';

/** A cell holds words, a code, both or nothing. */
export interface Cell {
  text: string;
  code?: string;
  /** The cell held only a filler. It has no words, but no heading spans it. */
  filled?: boolean;
  /** What the source prints in place of `code`. */
  misprint?: string;
}

/** A table row, or a piece of a paragraph: converters glue several labels and codes into one. */
export interface Line {
  blocks: Block[];
  /** Position among the lines. Source lines give no order: minified HTML has only one. */
  place: number;
  cells: Cell[];
  /** Columns covered by each cell, where the format states it. */
  spans?: number[];
  tabular: boolean;
  afterGap: boolean;
  /** The line held a mark that the table goes on in another band. */
  continued: boolean;
}

const SPACED_CODE = String.raw`(${CODE_LETTERS}) ?(\d{4})`;
const CODE = new RegExp(String.raw`(?<![\p{L}\d])${SPACED_CODE}(?![\p{L}\d])`, 'gu');
const CODE_AT_EDGE = new RegExp(`^${SPACED_CODE}(?: |$)|(?:^| )${SPACED_CODE}$`);
const QUOTE_AFTER_CODE = new RegExp(`(?<=${AXIS_CODE}) ?["“”»’'][;.]?$`);
const GLUED_BOLD = /(?<=[^\s*])\*\*(?:\*\*)?(?=[\p{Lu}\d])/u;
/** What is left of a subscript: `V _{prem}`, `MCR_(NL)`. */
const SUBSCRIPT = /(?<=\p{L}) ?_(?:\{([^{}]{1,12})\}|(\(|\p{Lu}$))/gu;
/** Crossed-out cells, dots that stand for further columns, and stray quotation marks. */
const FILLER = /^(?:X+|[-–—.…"“”„«»'’;\s]+)$/;

export const isOn = (code: string | undefined, axis: AxisLetter): boolean =>
  code !== undefined && axisOf(code) === axis;
/** The format gives cells, spans and the ends of tables as they were set, so nothing has shifted or strayed. */
export const isExact = (line: Line | undefined): boolean => line?.spans !== undefined;
export const codesOf = (line: Line, axis: AxisLetter): string[] => codesOn(line).filter((code) => isOn(code, axis));
export const wordsOf = (line: Line): string[] => line.cells.map(({ text }) => text).filter(Boolean);
export const isBlank = (line: Line): boolean => line.cells.every(({ text, code }) => !text && !code);
export const hasCode = (line: Line): boolean => line.cells.some(({ code }) => code);
export const codesOn = ({ cells }: Line): string[] =>
  cells.map(({ code }) => code).filter((code) => code !== undefined);
export const blocksOf = (lines: readonly Line[]): Block[] => lines.flatMap(({ blocks }) => blocks);

/** The first and last source line of some lines. */
export function extent(lines: readonly Line[]): [number, number] {
  const numbers = blocksOf(lines).flatMap((block) => block.lines);
  return [numbers.reduce((a, b) => Math.min(a, b)), numbers.reduce((a, b) => Math.max(a, b))];
}

function readCell(printed: string): Cell {
  // A quoted grid opens and closes with a quotation mark, which can stand in the cell of a code.
  const text = printed.replace(QUOTE_AFTER_CODE, '');
  const match = CODE_AT_EDGE.exec(text);
  const words = match ? text.replace(CODE_AT_EDGE, '') : text;
  const filled = FILLER.test(words);
  return { text: filled ? '' : words, code: match?.slice(1).join(''), filled };
}

/** A mark that has its cell to itself is known even with a misprint: "(contr.)". Needed by 2023/894 S.26.14. */
function withoutMark(text: string, marks: readonly string[]): string {
  const open = text.endsWith(')') ? text.lastIndexOf('(') : -1;
  if (open < 0) return text;
  const word = squash(text.slice(open));
  const isMark = marks.some((mark) => mark === word || (open === 0 && editsBetween(word, mark) === 1));
  return isMark ? text.slice(0, open).trimEnd() : text;
}

/** Cuts after each code, so that words stay with the code that follows them. Needed by 2015/2450 S.26.02.04. */
function cutAfterCodes(text: string): string[] {
  const ends = [...text.matchAll(CODE)].map((match) => match.index + match[0].length);
  if (ends.length === 1 && text.search(CODE) === 0) return [text];
  return [0, ...ends].map((start, index) => text.slice(start, ends[index]).trim()).filter(Boolean);
}

/** The cells of each line that a block holds. Codes with only spaces between them are a table row. */
function cellTexts(block: RowBlock | TextBlock): string[][] {
  if (block.type === 'row') return [block.cells.map(plain)];
  const pieces = block.text.split(GLUED_BOLD).flatMap((piece) => cutAfterCodes(plain(piece)));
  const isCodeRow = pieces.length > 1 && pieces.every((piece) => isAxisCode(piece) && isOn(piece, 'C'));
  return isCodeRow ? [pieces] : pieces.map((piece) => [piece]);
}

/** The cell of a paragraph without codes. */
export const proseOf = (line: Line | undefined): Cell | undefined =>
  line && !line.tabular && !hasCode(line) && line.cells[0]?.text ? line.cells[0] : undefined;

/** A paragraph goes on after a line-break hyphen, or with a remark in brackets. Needed by 2015/2450 S.24.01.01. */
function joinTo(last: Line | undefined, line: Line): boolean {
  const [start, rest] = [proseOf(last), proseOf(line)];
  if (!last || !start || !rest || last.blocks.length > 8) return false;
  const wrapped = !line.afterGap && /\p{L}-$/u.test(start.text.slice(-2)) && /^\p{Ll}/u.test(rest.text);
  if (!wrapped && !(rest.text.startsWith('(') && rest.text.endsWith(')'))) return false;
  start.text += ` ${rest.text}`;
  last.blocks.push(...line.blocks);
  return true;
}

/** Blocks as plain cells, without fillers and continuation marks. */
export function readLines(blocks: readonly Block[], language: Language): Line[] {
  const marks = ['cont', 'continued', ...language.grids.continued];
  const lines: Line[] = [];
  for (const block of blocks) {
    if (block.type === 'rule') continue;
    cellTexts(block).forEach((printed, index) => {
      const texts = printed.map((text) => withoutMark(text, marks));
      const line: Line = {
        blocks: [block],
        place: lines.length,
        cells: texts.map((text) => readCell(text.replace(SUBSCRIPT, ' $1$2'))),
        spans: block.type === 'row' ? block.spans : undefined,
        tabular: block.type === 'row' || texts.length > 1,
        afterGap: block.afterGap || index > 0,
        continued: texts.some((text, at) => text !== printed[at]),
      };
      if (!joinTo(lines.at(-1), line)) lines.push(line);
    });
  }
  return lines;
}
