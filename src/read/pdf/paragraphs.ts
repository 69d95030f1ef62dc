import { runsOf } from '../../util/runs.js';
import { quantile } from '../../util/statistics.js';
import { isAbove, type TextLine } from './lines.js';

/** A line with the two sides of its column, which tell whether another word would have fitted. */
export interface SetLine extends TextLine {
  margin: number;
  edge: number;
}

export const BULLET = /^[•◦▪■●○·] ?/;
export const LETTERED = /^[‘„“«"]? ?(?:\(?(?:[a-z]{1,3}|[ivx]{1,5})\)|[ivx]{1,4}\.(?= ))/;
const ITEM_KINDS = [
  BULLET,
  /^[-–—] /,
  LETTERED,
  /^[‘„“«"]?(?:\(\d{1,3}\)|\d{1,3}[.)](?= ))/,
  /^[‘„“«"]?(?:\d{1,2}[A-Za-z]?|[A-Z]{1,2}) ?[-–—](?!\d)/,
];
const CLOSED = /[.:;!?][ ’“”»"]*[.;]?$/;
/** "…; or", in any language. */
const LAST_BUT_ONE = /[;,] \p{Ll}{1,4}$/u;

const kindOf = ({ text }: TextLine): number => ITEM_KINDS.findIndex((pattern) => pattern.test(text));
const startsLow = (line: TextLine): boolean => /^\p{Ll}/u.test(line.text) && kindOf(line) < 0;
const pitchOf = (last: TextLine, next: TextLine): number => (next.baseline - last.baseline) / next.size;

/** The usual distance between the lines of a paragraph, as a multiple of the type's size. */
export function leadingOf(columns: readonly (readonly TextLine[])[]): number {
  const pitches = columns.flatMap((lines) =>
    lines.slice(1).flatMap((line, index) => (startsLow(line) ? pitchOf(lines[index] as TextLine, line) : [])),
  );
  return quantile(pitches, 0.75) ?? 1.2;
}

function isFull(last: SetLine, next: TextLine): boolean {
  const [first] = next.spans;
  const letter = first ? (first.right - first.left) / first.text.length : 0;
  // Letters differ in width, so the word is taken to be a wide one.
  return last.right + 1.25 * letter * (next.text.search(/ |$/) + 1) > last.edge;
}

/** A wrapped line may begin like an item by chance: "… in category / 9 – Property". */
function beginsItem(first: SetLine, last: SetLine, next: SetLine): boolean {
  if (kindOf(next) < 0) return false;
  if (BULLET.test(next.text) || CLOSED.test(last.text) || LAST_BUT_ONE.test(last.text)) return true;
  const isLevel = (line: TextLine): boolean => Math.abs(line.left - next.left) < next.size / 2;
  return (
    !isFull(last, next) || (kindOf(first) === kindOf(next) && isLevel(first)) || (!isLevel(last) && last !== first)
  );
}

function goesOn(last: SetLine, next: SetLine, leading: number): boolean {
  if (Math.abs(last.size - next.size) > 0.15 * next.size) return false;
  const isClosed = CLOSED.test(last.text);
  const isNewPage = !isAbove(last, next);
  const pitch = isNewPage ? leading : pitchOf(last, next);
  if (startsLow(next) && !isClosed) return pitch < 2 * leading;
  if (pitch > 1.2 * leading || (last.style === 'b') !== (next.style === 'b')) return false;
  if (isClosed && (isNewPage || /^[‘„“«"]/.test(next.text) || next.left < last.left - 3 * next.size)) return false;
  // Lines that are set to the right all end at the edge, however short they are.
  return isFull(last, next) && last.right - last.left > 0.25 * (last.edge - last.margin);
}

/** The lines of a cell or of running text, which may go on over pages, as paragraphs. */
export const paragraphsOf = (lines: readonly SetLine[], leading: number): SetLine[][] =>
  runsOf(lines, (next, last, [first]) => !beginsItem(first, last, next) && goesOn(last, next, leading));
