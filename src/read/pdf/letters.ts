import type * as PdfJs from 'pdfjs-dist/legacy/build/pdf.mjs';
import type { Span } from './page.js';

// Where a page's text operators put each letter (ISO 32000, section 9.4).

export interface Letter extends Pick<Span, 'text' | 'size' | 'style'> {
  /** Where it begins on its baseline, and the direction of that, clockwise in radians. */
  x: number;
  y: number;
  angle: number;
  width: number;
  font: string;
}

export interface Font {
  name?: string;
  fontMatrix?: number[];
  isType3Font?: boolean;
  bbox?: number[];
}

/** A number moves the pen back, in thousandths of the type's size. */
type Glyph = number | { unicode: string; width: number; isSpace: boolean };

const IDENTITY = [1, 0, 0, 1, 0, 0];

/** The text state. It is saved and restored with the rest of the graphics state. */
export const NEW_PEN = {
  font: {} as Font,
  size: 0,
  letterSpacing: 0,
  wordSpacing: 0,
  stretch: 1,
  leading: 0,
  rise: 0,
  mode: 0,
  line: IDENTITY,
  advance: 0,
};
export type Pen = typeof NEW_PEN;

/** For each operator that sets the pen, what it changes. */
export function penChanges({ OPS, Util }: typeof PdfJs): Record<number, (operands: never, pen: Pen) => Partial<Pen>> {
  const moved = ([x, y]: number[], { line }: Pen) => ({ line: Util.transform(line, [1, 0, 0, 1, x, y]), advance: 0 });
  return {
    [OPS.beginText]: () => ({ line: IDENTITY, advance: 0 }),
    [OPS.setTextMatrix]: ([line]: [Float32Array]) => ({ line: [...line], advance: 0 }),
    [OPS.moveText]: moved,
    [OPS.setLeadingMoveText]: ([x, y]: [number, number], pen) => ({ ...moved([x, y], pen), leading: -y }),
    [OPS.nextLine]: (_, pen) => moved([0, -pen.leading], pen),
    [OPS.setLeading]: ([leading]: [number]) => ({ leading }),
    [OPS.setCharSpacing]: ([letterSpacing]: [number]) => ({ letterSpacing }),
    [OPS.setWordSpacing]: ([wordSpacing]: [number]) => ({ wordSpacing }),
    [OPS.setHScale]: ([percent]: [number]) => ({ stretch: percent / 100 }),
    [OPS.setTextRise]: ([rise]: [number]) => ({ rise }),
    [OPS.setTextRenderingMode]: ([mode]: [number]) => ({ mode }),
  };
}

/** The letters of one string, which move the pen on. `matrix` leads from the pen's line to the page. */
export function write(glyphs: readonly Glyph[], pen: Pen, matrix: readonly number[]): Letter[] {
  const [a = 1, b = 0, c = 0, d = 1, e = 0, f = 0] = matrix;
  const { name: font = '', fontMatrix: [unit = 0.001, , , tall = 0] = [], isType3Font, bbox = [] } = pen.font;
  // A font of drawn letters may keep its size in its own matrix.
  const height = (isType3Font && pen.size <= 1 && ((bbox[3] ?? 0) - (bbox[1] ?? 0)) * tall) || 1;
  const size = Math.abs(pen.size * height) * Math.hypot(c, d);
  const style = /bold|black|heavy/i.test(font) ? 'b' : /ital|oblique/i.test(font) ? 'i' : '';
  const [angle, scale] = [Math.atan2(b * pen.size, a * pen.size), Math.hypot(a, b) * pen.stretch];
  const letters: Letter[] = [];
  for (const glyph of glyphs) {
    if (typeof glyph === 'number') {
      pen.advance -= (glyph / 1000) * pen.size * pen.stretch;
      continue;
    }
    const [x, y] = [a * pen.advance + c * pen.rise + e, b * pen.advance + d * pen.rise + f];
    const width = glyph.width * unit * pen.size;
    letters.push({ text: glyph.unicode, x, y, angle, width: Math.abs(width * scale), size, font, style });
    pen.advance += (width + pen.letterSpacing + (glyph.isSpace ? pen.wordSpacing : 0)) * pen.stretch;
  }
  return letters;
}
