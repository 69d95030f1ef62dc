import { quantile } from '../../util/statistics.js';
import type { Span } from './page.js';
import type { SeenLetter } from './visible.js';

// Letters as words. All gaps are shares of the type's size.

/** A gap wider than that between the letters by so much is a space; so is the narrower one if a space was typed. */
const SPACE = 0.102;
const TYPED_SPACE = 0.03;
const WIDEST_SPACE = 0.6;
const WIDEST_SPACING = 0.65;

/** Letters that follow each other on a baseline with no typed space. `gaps` has the one before each. */
interface Word {
  letters: SeenLetter[];
  gaps: number[];
  isAfterSpace: boolean;
}

/** Infinite where the letter does not go on from the last. */
function gapBefore(next: SeenLetter, last: SeenLetter | undefined): number {
  if (last?.font !== next.font || last.faint !== next.faint) return Infinity;
  if (Math.abs(last.size - next.size) > 0.01 || Math.abs(last.angle - next.angle) > 0.01) return Infinity;
  const [dx, dy, cos, sin] = [next.x - last.x, next.y - last.y, Math.cos(last.angle), Math.sin(last.angle)];
  const gap = (dx * cos + dy * sin - last.width) / next.size;
  return gap < -0.2 || Math.abs(dy * cos - dx * sin) > 0.25 * next.size ? Infinity : gap;
}

function wordsOf(letters: readonly SeenLetter[]): Word[] {
  const words: Word[] = [];
  let last: SeenLetter | undefined;
  let isAfterSpace = false;
  for (const letter of letters) {
    const isSpace = /^\s*$/.test(letter.text);
    isAfterSpace ||= isSpace;
    if (isSpace || /^\p{Cf}$/u.test(letter.text)) continue;
    if (last && /^\p{Mn}$/u.test(letter.text)) {
      last.text += letter.text;
      continue;
    }
    const gap = gapBefore(letter, last);
    if (isAfterSpace || gap > WIDEST_SPACING) words.push({ letters: [], gaps: [], isAfterSpace });
    words.at(-1)?.letters.push(letter);
    words.at(-1)?.gaps.push(gap);
    [last, isAfterSpace] = [letter, false];
  }
  return words;
}

/** How far its letters are spaced out. A short word or a row of figures does not tell. */
function spacingOf({ letters, gaps, isAfterSpace }: Word): number | undefined {
  if (letters.length < (isAfterSpace ? 3 : 4) || !letters.some(({ text }) => /\p{L}/u.test(text))) return undefined;
  return Math.max(quantile(gaps.slice(1), 0.3) ?? 0, 0);
}

function spanOf(text: string, { x, y, angle, size, style, faint }: SeenLetter, last: SeenLetter): Span {
  const width = Math.hypot(last.x - x, last.y - y) + last.width;
  const span: Span = { text, left: x, right: x + width, baseline: y, size, style, faint };
  const degrees = Math.abs((angle * 180) / Math.PI);
  if (degrees < 5) return span;
  const turned = Math.abs(degrees - 90) < 5 ? 'sideways' : 'slanted';
  return { ...span, right: x, baseline: y + (Math.sign(angle) * width) / 2, turned };
}

export function spansOf(letters: readonly SeenLetter[]): Span[] {
  const words = wordsOf(letters);
  const spacings = words.map(spacingOf);
  const runs: { text: string; first: SeenLetter; last: SeenLetter }[] = [];
  words.forEach((word, index) => {
    const around = (): number[] => spacings.slice(Math.max(index - 3, 0), index + 4).map((each) => each ?? 0);
    const spacing = spacings[index] ?? Math.max(...around());
    word.letters.forEach((letter, at) => {
      const [gap = 0, open] = [word.gaps[at], runs.at(-1)];
      if (open && gap <= WIDEST_SPACE + 2 * spacing) {
        open.text += (gap > (at === 0 ? TYPED_SPACE : spacing + SPACE) ? ' ' : '') + letter.text;
        open.last = letter;
      } else runs.push({ text: letter.text, first: letter, last: letter });
    });
  });
  return runs.map(({ text, first, last }) => spanOf(text, first, last));
}
