import type * as PdfJs from 'pdfjs-dist/legacy/build/pdf.mjs';
import { type Font, type Letter, NEW_PEN, penChanges, write } from './letters.js';
import type { PrintedPage } from './page.js';
import { type Box, holds } from './page.js';

type Point = [x: number, y: number];
type Operators = Awaited<ReturnType<PdfJs.PDFPageProxy['getOperatorList']>>;

/** `order` is its place in the painting. A pattern or picture has no colour. */
export interface Ink {
  colour?: number;
  opacity: number;
  order: number;
}

/** One that `covers` is an opaque rectangle, which hides what was painted before it. */
export type Area = Box & Ink & { covers?: boolean };
export type Phrase = { letters: Letter[]; ink: Ink };

export interface Drawing extends Pick<PrintedPage, 'width' | 'height' | 'images'> {
  phrases: Phrase[];
  rules: (Box & { ink: Ink })[];
  areas: Area[];
}

/** What the operators refer to. */
export interface Resources {
  pdfjs: typeof PdfJs;
  fontOf: (name: string) => Font;
  isLayerShown: (layer: unknown) => boolean;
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

const within = (a: Box, b: Box): Box => ({
  left: Math.max(a.left, b.left),
  top: Math.max(a.top, b.top),
  right: Math.min(a.right, b.right),
  bottom: Math.min(a.bottom, b.bottom),
});

function isRectangle(figure: readonly Point[]): boolean {
  const isStraight = ({ left, top, right, bottom }: Box): boolean => Math.min(right - left, bottom - top) < 0.1;
  return figure.length <= 6 && sidesOf(figure).map(boxAround).every(isStraight);
}

/** Follows a page's operators, and notes what each paints. */
export function drawingOf({ fnArray, argsArray }: Operators, view: PdfJs.PageViewport, resources: Resources): Drawing {
  const { OPS, Util } = resources.pdfjs;
  const drawing: Drawing = { width: view.width, height: view.height, phrases: [], rules: [], areas: [], images: [] };
  let state = {
    matrix: view.transform,
    clip: { left: 0, top: 0, right: view.width, bottom: view.height },
    pen: { ...NEW_PEN },
    fill: { colour: 0, opacity: 1 } as Omit<Ink, 'order'>,
    stroke: { colour: 0, opacity: 1 } as Omit<Ink, 'order'>,
    /** Paint is mixed with what lies under it, as a highlighter's is, or keeps to an outline that is no rectangle. */
    isSheer: false,
  };
  const saved: (typeof state)[] = [];
  const layers: boolean[] = [];
  let order = 0;
  const save = () => saved.push({ ...state, pen: { ...state.pen } });
  const restore = () => (state = saved.pop() ?? state);
  const transform = (matrix: number[]) => (state.matrix = Util.transform(state.matrix, matrix));
  const setFont = ([name, size]: [string, number]) => Object.assign(state.pen, { font: resources.fontOf(name), size });
  const dye = (ink: 'fill' | 'stroke') => (operands: unknown[]) => {
    const [hex] = operands;
    state[ink] = { ...state[ink], colour: /^#/.test(`${hex}`) ? Number.parseInt(`${hex}`.slice(1), 16) : undefined };
  };
  const inkOf = (ink: 'fill' | 'stroke'): Ink => ({
    ...state[ink],
    order,
    ...(layers.includes(false) && { opacity: 0 }),
  });
  const picture = (box: Box) => drawing.areas.push({ ...box, opacity: 1, order });
  const image = () => {
    const box = boxAround([transformed(state.matrix, [0, 0]), transformed(state.matrix, [1, 1])]);
    drawing.images.push(box);
    picture(box);
  };
  const paint = ([painting, [path]]: [number, [ArrayLike<number> | null]]): void => {
    const figures = figuresOf(path ?? [], state.matrix);
    if (fnArray[order - 1] === OPS.clip || fnArray[order - 1] === OPS.eoClip) {
      state.clip = within(state.clip, boxAround(figures.flat()));
      state.isSheer ||= figures.length > 1 || !figures.every(isRectangle);
    }
    if (painting === OPS.endPath) return;
    const isFill = painting === OPS.fill || painting === OPS.eoFill;
    const ink = inkOf(isFill ? 'fill' : 'stroke');
    for (const rule of (isFill ? figures : figures.flatMap(sidesOf)).flatMap(ruleThrough))
      drawing.rules.push({ ...rule, ink });
    const fill = inkOf('fill');
    if (painting === OPS.stroke || painting === OPS.closeStroke || fill.opacity === 0) return;
    // Of several figures in one path, one may be a hole in another.
    const isSolid = fill.opacity === 1 && fill.colour !== undefined && !state.isSheer && figures.length === 1;
    for (const figure of figures) {
      const box = within(state.clip, boxAround(figure));
      if (Math.min(box.right - box.left, box.bottom - box.top) <= THICKEST) continue;
      const colour = isSolid ? fill.colour : undefined;
      drawing.areas.push({ ...box, ...fill, colour, covers: isSolid && isRectangle(figure) });
    }
  };
  const handlers: Record<number, (operands: never) => unknown> = {
    [OPS.save]: save,
    [OPS.restore]: restore,
    [OPS.transform]: transform,
    [OPS.paintFormXObjectBegin]: ([matrix]: [number[] | null]) => {
      save();
      // What a form paints is no more opaque than the form, whatever it sets itself.
      state.isSheer ||= state.fill.opacity < 1;
      if (matrix) transform(matrix);
    },
    [OPS.paintFormXObjectEnd]: restore,
    [OPS.setFont]: setFont,
    [OPS.setFillRGBColor]: dye('fill'),
    [OPS.setFillColorN]: dye('fill'),
    [OPS.setStrokeRGBColor]: dye('stroke'),
    [OPS.setStrokeColorN]: dye('stroke'),
    [OPS.setGState]: ([settings]: [[string, never][]]) => {
      for (const [key, value] of settings) {
        if (key === 'Font') setFont(value);
        if (key === 'ca') state.fill = { ...state.fill, opacity: value };
        if (key === 'CA') state.stroke = { ...state.stroke, opacity: value };
        if (key === 'BM' || key === 'SMask') state.isSheer ||= Boolean(value) && value !== 'source-over';
      }
    },
    [OPS.beginMarkedContent]: () => layers.push(true),
    [OPS.beginMarkedContentProps]: ([tag, layer]: unknown[]) =>
      layers.push(tag !== 'OC' || resources.isLayerShown(layer)),
    [OPS.endMarkedContent]: () => layers.pop(),
    [OPS.paintImageXObject]: image,
    [OPS.paintInlineImageXObject]: image,
    [OPS.paintImageMaskXObject]: image,
    [OPS.shadingFill]: () => picture(state.clip),
    [OPS.constructPath]: paint,
    [OPS.showText]: ([glyphs]: [never]) => {
      const { pen, matrix, clip } = state;
      const letters = write(glyphs, pen, Util.transform(matrix, pen.line));
      // The modes fill, stroke, do both, or paint nothing.
      const ink = { ...inkOf(pen.mode % 4 === 0 ? 'fill' : 'stroke'), ...(pen.mode % 4 === 3 && { opacity: 0 }) };
      if (pen.mode % 4 === 2) ink.colour = undefined;
      // Word leaves bullets in a neighbouring cell, clipped away.
      const shows = ({ x, y, width, size }: Letter) =>
        holds(clip, x + width / 2, y) || holds(clip, x + width / 2, y - size / 2);
      if (letters.some(shows)) drawing.phrases.push({ letters, ink });
    },
  };
  const changes = penChanges(resources.pdfjs);
  for (const operator of fnArray) {
    const operands = argsArray[order] as never;
    Object.assign(state.pen, changes[operator]?.(operands, state.pen));
    handlers[operator]?.(operands);
    order += 1;
  }
  return drawing;
}
