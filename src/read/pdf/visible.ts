import { groupBy } from '../../util/group-by.js';
import type { Area, Drawing, Ink, Phrase } from './drawing.js';
import type { Letter } from './letters.js';
import { holds, isHorizontal, type Rule } from './page.js';

// What a reader sees of all that a page paints.

export type SeenLetter = Letter & { faint: boolean };

/** Contrasts, from 0 to 1, below which ink does not show, and below which it is pale. */
const UNSEEN = 0.03;
const FAINT = 0.45;
const SMALLEST_TYPE = 1;
/** How far beside a line its background is looked at. */
const BESIDE = 2;

/** How much ink stands out at a point. One that is painted over does not; on a picture, any is taken to. */
function contrastAt(x: number, y: number, { colour, opacity, order }: Ink, areas: readonly Area[]): number {
  const top = areas.findLast((area) => holds(area, x, y) && (area.order < order || area.covers));
  if (top && top.order > order) return 0;
  const ground = top ? top.colour : 0xffffff;
  if (colour === undefined || ground === undefined) return opacity;
  const apart = (shift: number): number => Math.abs(((colour >> shift) & 255) - ((ground >> shift) & 255));
  return (opacity * Math.max(apart(0), apart(8), apart(16))) / 255;
}

/** Some programs make bold type or a shadow by printing again, a little to the side. */
function withoutRepeats(letters: readonly SeenLetter[]): SeenLetter[] {
  const repeats = new Set<Letter>();
  for (const alike of groupBy(letters, ({ text }) => text).values()) {
    alike.sort((a, b) => a.x - b.x);
    alike.forEach((letter, index) => {
      const reach = Math.min(0.6 * letter.width, 0.2 * letter.size);
      for (let at = index - 1, other = alike[at]; other && letter.x - other.x < reach; other = alike[--at]) {
        if (Math.abs(letter.y - other.y) >= reach || Math.abs(letter.size - other.size) >= reach) continue;
        repeats.add(letter);
        break;
      }
    });
  }
  return letters.filter((letter) => !repeats.has(letter));
}

export function lettersOf({ phrases, areas }: Drawing): { seen: SeenLetter[]; hidden: SeenLetter[] } {
  const count = (some: Phrase[]): number => some.reduce((sum, { letters }) => sum + letters.length, 0);
  // The recognised text of a scan is not painted, and is all that there is to read.
  const isScan = count(phrases.filter(({ ink }) => ink.opacity === 0)) > 0.8 * count(phrases);
  const [seen, hidden]: [SeenLetter[], SeenLetter[]] = [[], []];
  for (const { letters, ink } of phrases) {
    for (const letter of letters) {
      const { x, y, width, size, angle } = letter;
      const [cos, sin] = [Math.cos(angle), Math.sin(angle)];
      const [across, down] = [x + (width / 2) * cos + (size / 3) * sin, y + (width / 2) * sin - (size / 3) * cos];
      const contrast = isScan ? 1 : contrastAt(across, down, ink, areas);
      const shows = contrast >= UNSEEN && size >= SMALLEST_TYPE;
      (shows ? seen : hidden).push(Object.assign(letter, { faint: shows && contrast < FAINT }));
    }
  }
  return { seen: withoutRepeats(seen), hidden };
}

/** A white line shows between shaded cells, and not on the paper. */
export const rulesOf = ({ rules, areas }: Drawing): Rule[] =>
  rules.map(({ ink, ...rule }) => {
    const [x, y] = [(rule.left + rule.right) / 2, (rule.top + rule.bottom) / 2];
    const [dx, dy] = isHorizontal(rule) ? [0, BESIDE] : [BESIDE, 0];
    const isUnseen = [-1, 1].every((side) => contrastAt(x + side * dx, y + side * dy, ink, areas) < UNSEEN);
    return { ...rule, isUnseen };
  });
