import type { TextBlock } from '../../model/block.js';
import { plain } from '../markup/plain.js';

/** A lettered point with its sub-points, or the words of a paragraph before its points. */
export interface Passage {
  letter?: string;
  /** Without its number or letter. */
  text: string;
  /** Where each sub-point begins in the text, at whatever level. */
  subPoints: number[];
  blocks: TextBlock[];
}

export interface Paragraph {
  number?: string;
  leadIn: Passage;
  points: Passage[];
}

const NUMBERED = /^(?:- )?(?:(\d+)\.|\(?(\d+)\)) +(.*)/;
const LETTERED = /^(?:- )?\(?([a-z]{1,4})\) +(.*)/;

/** "i)" is a sub-point unless it follows a complete "h)"; likewise "v)" and "x)". */
function isRomanSubPoint(letter: string, point: Passage): boolean {
  const isNext = letter === String.fromCharCode((point.letter ?? '').charCodeAt(0) + 1);
  return /^[ivx]+$/.test(letter) && (!isNext || point.text.endsWith(':'));
}

/** Inside a point, "(1)" opens a list of its own, which goes on until a full stop. Any other number is a paragraph's. */
function isNumberedSubPoint(number: number, point: Passage): boolean {
  const previous = NUMBERED.exec(point.text.slice(point.subPoints.at(-1) ?? point.text.length));
  return number === 1 || (number === Number(previous?.[1] ?? previous?.[2]) + 1 && !point.text.endsWith('.'));
}

/** An article's numbered paragraphs and their lettered points. Indents are no guide: page breaks lose them. */
export function paragraphsOf(body: readonly TextBlock[]): Paragraph[] {
  const paragraphs: Paragraph[] = [];
  for (const block of body) {
    const text = plain(block.text);
    const paragraph = paragraphs.at(-1);
    const point = paragraph?.points.at(-1);
    const [, dotted, bracketed, sentence = text] = NUMBERED.exec(text) ?? [];
    const number = dotted ?? bracketed;
    const [, letter, words = ''] = LETTERED.exec(text) ?? [];
    const isSubPoint =
      point && (number ? isNumberedSubPoint(Number(number), point) : letter && isRomanSubPoint(letter, point));
    const isSubparagraph = point?.text.endsWith('.') && block.indent === 0 && /^\p{Lu}/u.test(text);
    if (!paragraph || (number && !isSubPoint) || isSubparagraph) {
      const leadIn = { text: sentence, subPoints: [], blocks: [block] };
      paragraphs.push({ number: number ?? paragraph?.number, leadIn, points: [] });
    } else if (letter && !isSubPoint) paragraph.points.push({ letter, text: words, subPoints: [], blocks: [block] });
    else {
      const passage = point ?? paragraph.leadIn;
      if (isSubPoint) passage.subPoints.push(passage.text.length + 1);
      passage.text += ` ${text.replace(/^- /, '')}`;
      passage.blocks.push(block);
    }
  }
  return paragraphs;
}
