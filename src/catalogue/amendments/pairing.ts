import { familyOf } from '../../model/template.js';
import { inPrintedOrder, itemKey, type Point } from './reach.js';

type Pair = [Point, Point] | [Point, undefined] | [undefined, Point];

/** What a point is aimed at, in a form that is the same in every language. */
export function targetNames({ targets, items = [], provisions = [] }: Point): string[] {
  const cells = targets.flatMap(({ template, codes, range }) => {
    const named = range ? [range] : codes;
    return named.length > 0 ? named.map((code) => `${template ?? ''} ${code}`.trim()) : (template ?? []);
  });
  return [...cells, ...items.map(itemKey), ...provisions].sort();
}

type Traits = ReturnType<typeof traitsOf>;

function traitsOf(point: Point) {
  const paragraphs = point.provisions?.map((provision) => provision.split('(')[0]);
  return {
    /** Annex and kind of change. */
    kind: `${point.source.annex} ${point.within} ${point.scope} ${point.action === 'append' ? 'insert' : point.action}`,
    targets: `${point.part} ${targetNames(point)}`,
    /** Templates, or guideline paragraphs without their letters. */
    family: `${point.part} ${paragraphs?.[0] ?? point.targets.map(({ template }) => familyOf(template ?? ''))}`,
    codes: point.targets.flatMap(({ codes }) => codes).join(),
    number: point.source.point,
  };
}

/** Zero where two points cannot be the same. Numbers drift, so they only choose among equals. */
function likeness(a: Traits, b: Traits): number {
  if (a.kind !== b.kind) return 0;
  const sameNumber = Number(a.number === b.number);
  if (a.targets === b.targets) return 8 + sameNumber;
  return a.family === b.family || (a.codes !== '' && a.codes === b.codes) ? 1 + sameNumber : 0;
}

/** Pairs the points of an act in two languages, keeping the order of both, so that as many targets as possible agree. */
export function pairPoints(leftPoints: readonly Point[], rightPoints: readonly Point[]): Pair[] {
  const [left, right] = [inPrintedOrder(leftPoints), inPrintedOrder(rightPoints)];
  const [a, b] = [left.map(traitsOf), right.map(traitsOf)];
  const width = b.length + 1;
  const best = new Uint32Array((a.length + 1) * width);
  const from = (i: number, j: number): number => best[i * width + j] ?? 0;
  const paired = (i: number, j: number): number => {
    const [one, other] = [a[i], b[j]];
    const score = one && other ? likeness(one, other) : 0;
    return score > 0 ? score + from(i + 1, j + 1) : -1;
  };
  for (let i = a.length - 1; i >= 0; i -= 1) {
    for (let j = b.length - 1; j >= 0; j -= 1)
      best[i * width + j] = Math.max(paired(i, j), from(i + 1, j), from(i, j + 1));
  }
  const pairs: Pair[] = [];
  for (let [i, j] = [0, 0]; i < a.length || j < b.length; ) {
    if (paired(i, j) === from(i, j)) pairs.push([left[i++], right[j++]] as Pair);
    else if (i < a.length && from(i + 1, j) === from(i, j)) pairs.push([left[i++], undefined] as Pair);
    else pairs.push([undefined, right[j++]] as Pair);
  }
  return pairs;
}
