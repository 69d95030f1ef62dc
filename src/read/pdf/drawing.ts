import type * as PdfJs from 'pdfjs-dist/legacy/build/pdf.mjs';
import { type Box, holds, type PrintedPage, type Span } from './page.js';

type Point = [x: number, y: number];
type Operators = Awaited<ReturnType<PdfJs.PDFPageProxy['getOperatorList']>>;

interface Drawing extends Pick<PrintedPage, 'rules' | 'images'> {
  /** Where text begins outside the box that it is clipped to. */
  clipped: { origin: Point; clip: Box }[];
}

/** Word draws its lines as filled rectangles. One that is thicker than this is a shading. */
const THICKEST = 3.2;
const SHORTEST = 4;
/** How many numbers follow each step of a path: move, line, two kinds of curve, close. */
const OPERANDS = [2, 2, 6, 4, 0];

const transformed = ([a = 1, b = 0, c = 0, d = 1, e = 0, f = 0]: readonly number[], [x, y]: Point): Point => [
  a * x + c * y + e,
  b * x + d * y + f,
];

function boxAround(points: readonly Point[]): Box {
  const box = { left: Infinity, top: Infinity, right: -Infinity, bottom: -Infinity };
  for (const [x, y] of points) {
    [box.left, box.right] = [Math.min(box.left, x), Math.max(box.right, x)];
    [box.top, box.bottom] = [Math.min(box.top, y), Math.max(box.bottom, y)];
  }
  return box;
}

function ruleThrough(points: readonly Point[]): Box[] {
  const { left, top, right, bottom } = boxAround(points);
  const [width, height, x, y] = [right - left, bottom - top, (left + right) / 2, (top + bottom) / 2];
  if (height <= THICKEST && width >= SHORTEST) return [{ left, right, top: y, bottom: y }];
  return width <= THICKEST && height >= SHORTEST ? [{ left: x, right: x, top, bottom }] : [];
}

const sidesOf = (figure: readonly Point[]): Point[][] => figure.slice(1).map((_, at) => figure.slice(at, at + 2));

/** The corners of each figure in a path. */
function figuresOf(path: ArrayLike<number>, matrix: readonly number[]): Point[][] {
  const figures: Point[][] = [];
  for (let at = 0; at < path.length; ) {
    const step = path[at] ?? 0;
    at += 1 + (OPERANDS[step] ?? 0);
    if (step === 0) figures.push([]);
    const figure = figures.at(-1);
    const corner = OPERANDS[step] ? transformed(matrix, [path[at - 2] ?? 0, path[at - 1] ?? 0]) : figure?.[0];
    if (corner) figure?.push(corner);
  }
  return figures;
}

/** Word leaves bullets in a neighbouring cell, clipped away. pdf.js gives them like any other text. */
export const isHidden = ({ left, right, baseline }: Span, { clipped }: Drawing): boolean =>
  clipped.some(
    ({ origin, clip }) => Math.hypot(origin[0] - left, origin[1] - baseline) < 0.5 && right <= clip.left + 1,
  );

/** What a page's operators paint, beside its text. */
export function drawingOf({ fnArray, argsArray }: Operators, view: number[], { OPS, Util }: typeof PdfJs): Drawing {
  const drawing: Drawing = { rules: [], images: [], clipped: [] };
  let state: { matrix: number[]; clip?: Box } = { matrix: view };
  const saved: (typeof state)[] = [];
  const images = [OPS.paintImageXObject, OPS.paintInlineImageXObject, OPS.paintImageMaskXObject];
  const clips = [OPS.clip, OPS.eoClip];
  fnArray.forEach((operator, index) => {
    const operands = argsArray[index];
    const { matrix, clip } = state;
    if (operator === OPS.save) saved.push(state);
    else if (operator === OPS.restore || operator === OPS.paintFormXObjectEnd) state = saved.pop() ?? state;
    else if (operator === OPS.transform) state = { clip, matrix: Util.transform(matrix, operands) };
    else if (operator === OPS.paintFormXObjectBegin) {
      saved.push(state);
      if (operands[0]) state = { clip, matrix: Util.transform(matrix, operands[0]) };
    } else if (images.includes(operator)) {
      drawing.images.push(boxAround([transformed(matrix, [0, 0]), transformed(matrix, [1, 1])]));
    } else if (operator === OPS.setTextMatrix && clip) {
      const origin = transformed(matrix, transformed(operands[0], [0, 0]));
      if (!holds(clip, ...origin)) drawing.clipped.push({ origin, clip });
    } else if (operator === OPS.constructPath) {
      const [painting, [path]] = operands;
      const figures = figuresOf(path ?? [], matrix);
      if (clips.includes(fnArray[index - 1] ?? 0)) state = { matrix, clip: boxAround(figures.flat()) };
      if (painting === OPS.endPath) return;
      const strokes = painting === OPS.fill || painting === OPS.eoFill ? figures : figures.flatMap(sidesOf);
      for (const stroke of strokes) drawing.rules.push(...ruleThrough(stroke));
    }
  });
  return drawing;
}
