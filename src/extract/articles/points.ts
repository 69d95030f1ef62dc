import type { TextBlock } from '../../model/block.js';
import { plain } from '../markup/plain.js';

/** A lettered point with its sub-points, or the words of a paragraph before its points. */
export interface Passage {
  letter?: string;
  /** Without its number or letter. */
  text: string;
  blocks: TextBlock[];
}

export interface Paragraph {
  number?: string;
  leadIn: Passage;
  points: Passage[];
}

const NUMBERED = /^(?:- )?(?:(\d+)\.|\((\d+)\)) +(.*)/;
const LETTERED = /^(?:- )?\(?([a-z]{1,4})\) +(.*)/;

/** "i)" is a sub-point unless it follows a complete "h)"; likewise "v)" and "x)". */
function isSubPoint(letter: string, previous: Passage | undefined): boolean {
  if (!previous?.letter || !/^[ivx]+$/.test(letter)) return false;
  const isNext = letter === String.fromCharCode(previous.letter.charCodeAt(0) + 1);
  return !isNext || previous.text.endsWith(':');
}

/** An article's numbered paragraphs and their lettered points. Indents are no guide: page breaks lose them. */
export function paragraphsOf(body: readonly TextBlock[]): Paragraph[] {
  const paragraphs: Paragraph[] = [];
  for (const block of body) {
    const text = plain(block.text);
    const paragraph = paragraphs.at(-1);
    const numbered = NUMBERED.exec(text);
    const [, letter, words = ''] = LETTERED.exec(text) ?? [];
    if (numbered || !paragraph) {
      const leadIn = { text: numbered?.[3] ?? text, blocks: [block] };
      paragraphs.push({ number: numbered?.[1] ?? numbered?.[2], leadIn, points: [] });
    } else if (letter && !isSubPoint(letter, paragraph.points.at(-1))) {
      paragraph.points.push({ letter, text: words, blocks: [block] });
    } else {
      const passage = paragraph.points.at(-1) ?? paragraph.leadIn;
      passage.text += ` ${text.replace(/^- /, '')}`;
      passage.blocks.push(block);
    }
  }
  return paragraphs;
}
