import type { TextBlock } from '../../model/block.js';
import { escapeMarks, footnoteMark } from '../escape.js';
import { type Line, type Piece, rangeOf } from './lines.js';

const POINT = /^[‘„“«]?(?:\(?(?:\d{1,3}|[a-z]{1,2}|[ivx]{1,5})\)|[-–—•]) /;
const NUMBERED = /^[‘„“«]?(?:\d{1,3}\.|[\dA-Z]{1,2} ?[-–—]) ?\D/;
const HEADING = /^[‘„“«]?[A-Z]{1,3}\. ?\d\d\.\d\d(?:\.? [-–—] \p{Lu}|(?:\.\d\d)+$)/u;
export const ANNEX = /^(?:\p{Lu}{4,} [IVX]+|[IVX]+\.? \p{Lu}{4,})$/u;
const CLOSED = /[.:;][’“”»]?[.;]?$/;
/** A footnote looks like a recital, but it ends with a place in the Official Journal. */
const FOOTNOTE = /^\( ?(\d{1,2}) ?\)(?= .*\b[LC] \d+,? (?:\p{L}+ )?\d\d?\.\d\d?\.\d{4},? [^()]{0,12}\)?\.?$)/u;

const isItem = ({ text }: Piece): boolean => POINT.test(text) || NUMBERED.test(text);
const startsLow = ({ text }: Piece): boolean => /^\p{Ll}/u.test(text) && !POINT.test(text);

/** The usual length of a full line: of those that a lower-case word continues. */
export function fullLength(lines: readonly Piece[]): number {
  const wrapped = lines.filter((_, index) => startsLow(lines[index + 1] ?? { start: 0, end: 0, text: '' }));
  const lengths = (wrapped.length > 0 ? wrapped : lines).map(({ text }) => text.length).sort((a, b) => a - b);
  return (wrapped.length > 0 ? lengths[Math.floor(lengths.length * 0.75)] : lengths.at(-1)) ?? 0;
}

/** Whether a line goes on with the paragraph of the one above it. Letters differ in width, so lengths are rough. */
export function continues(last: Piece, next: Piece, full: number): boolean {
  const filled = (last.text.length + next.text.search(/ |$/) + 1) / full;
  const isClosed = CLOSED.test(last.text);
  if (HEADING.test(next.text) && (isClosed || filled < 0.85)) return false;
  if (isItem(next)) return !isClosed && filled >= 0.85 && !isItem(last) && !/^\d+ ?[-–—] /.test(next.text);
  if (startsLow(next)) return filled >= 0.6 || last.text.endsWith('-') || (!isClosed && last.start === next.start);
  return filled >= (isClosed ? 1 : 0.85) && !(isClosed && /^[‘„“«]/.test(next.text));
}

function paragraphOf(lines: readonly Line[]): TextBlock {
  const words = escapeMarks(lines.map(({ text }) => text).join(' '));
  const text = words.length < 2000 ? words.replace(FOOTNOTE, (_, digits: string) => footnoteMark(digits)) : words;
  const bulleted = POINT.test(text) ? `- ${text.replace(/^[-–—•] /, '')}` : text;
  return { type: 'paragraph', text: bulleted, indent: lines[0]?.start ?? 0, lines: rangeOf(lines), afterGap: true };
}

/** Lines outside tables, joined into paragraphs. */
export function proseBlocks(lines: readonly Line[], full: number): TextBlock[] {
  const paragraphs: Line[][] = [];
  for (const line of lines) {
    const open = paragraphs.at(-1);
    const last = open?.at(-1);
    const isTitle = HEADING.test(open?.[0]?.text ?? '') || ANNEX.test(paragraphs.at(-2)?.[0]?.text ?? '');
    // A title has no full stop to end it, so it goes on only where its words plainly do.
    const endsTitle = isTitle && !startsLow(line) && !/(?:[,–—-]| \p{Ll}{1,3})$/u.test(last?.text.slice(-6) ?? '');
    if (last && line.gap === 0 && !endsTitle && continues(last, line, full)) open?.push(line);
    else paragraphs.push([line]);
  }
  return paragraphs.map(paragraphOf);
}
