import { groupBy } from '../../util/group-by.js';
import { type Box, isHorizontal } from './page.js';

export interface Table extends Box {
  /** The cells between ruled lines. One that covers several rows is the same object in each. */
  rows: Box[][];
}

/** Lines that come this close meet, or are one. */
const NEAR = 3.5;

/** A straight line: where it lies on one axis, and its ends on the other. */
interface Edge {
  at: number;
  from: number;
  to: number;
}

/** Values in order, those that are near each other as one. */
function distinct(values: readonly number[]): number[] {
  const kept: number[] = [];
  for (const value of values.toSorted((a, b) => a - b)) if (value - (kept.at(-1) ?? -Infinity) > NEAR) kept.push(value);
  return kept;
}

/** Borders are drawn cell by cell, and some twice. */
function merged(edges: readonly Edge[]): Edge[] {
  const places = distinct(edges.map(({ at }) => at));
  return [...groupBy(edges, ({ at }) => places.findLast((place) => place <= at) ?? at)].flatMap(([at, level]) => {
    const whole: Edge[] = [];
    for (const { from, to } of level.toSorted((a, b) => a.from - b.from)) {
      const last = whole.at(-1);
      if (last && from <= last.to + NEAR) last.to = Math.max(last.to, to);
      else whole.push({ at, from, to });
    }
    return whole;
  });
}

const reaches = ({ from, to }: Edge, place: number): boolean => from - NEAR <= place && place <= to + NEAR;

/** Takes the lines that hang together with a vertical one out of the two sets. */
function takeFrame(first: Edge, verticals: Set<Edge>, horizontals: Set<Edge>): [down: Edge[], across: Edge[]] {
  const [down, across]: [Edge[], Edge[]] = [[first], []];
  const takeCrossing = (edge: Edge, others: Set<Edge>): Edge[] =>
    [...others].filter((other) => reaches(edge, other.at) && reaches(other, edge.at) && others.delete(other));
  verticals.delete(first);
  for (const vertical of down) {
    for (const horizontal of takeCrossing(vertical, horizontals)) {
      across.push(horizontal);
      down.push(...takeCrossing(horizontal, verticals));
    }
  }
  return [down, across];
}

/** The places of some lines, and the outer ends of those that cross them: a table's sides are often open. */
function bounds(edges: readonly Edge[], crossing: readonly Edge[]): number[] {
  const ends = distinct(crossing.flatMap(({ from, to }) => [from, to]));
  return distinct([...edges.map(({ at }) => at), ...ends.slice(0, 1), ...ends.slice(-1)]);
}

function tableOf(down: readonly Edge[], across: readonly Edge[]): Table {
  const [xs, ys] = [bounds(down, across), bounds(across, down)];
  const [left = 0, right = 0, top = 0, bottom = 0] = [xs[0], xs.at(-1), ys[0], ys.at(-1)];
  const rows: Box[][] = [];
  ys.slice(1).forEach((foot, index) => {
    const head = ys[index] ?? top;
    const middle = (head + foot) / 2;
    const walls = down.filter(({ from, to }) => from < middle && middle < to);
    const sides = distinct([left, right, ...walls.map(({ at }) => at)]);
    const lids = across.filter(({ at }) => Math.abs(at - head) <= NEAR);
    const cells = sides.slice(1).map((end, column): Box => {
      const start = sides[column] ?? left;
      const above = rows.at(-1)?.find((cell) => cell.left === start && cell.right === end);
      if (!above || lids.some((lid) => reaches(lid, (start + end) / 2))) {
        return { left: start, right: end, top: head, bottom: foot };
      }
      above.bottom = foot;
      return above;
    });
    rows.push(cells);
  });
  return { left, right, top, bottom, rows };
}

const isInside = (inner: Box, outer: Box): boolean =>
  inner.left > outer.left && inner.right < outer.right && inner.top > outer.top && inner.bottom < outer.bottom;

/** The tables that a page's lines draw. A box of one column is none, and a table inside a cell is that cell's text. */
export function tablesOf(rules: readonly Box[]): Table[] {
  const across = rules.filter(isHorizontal).map(({ top, left, right }) => ({ at: top, from: left, to: right }));
  const down = rules.flatMap((rule) => (isHorizontal(rule) ? [] : { at: rule.left, from: rule.top, to: rule.bottom }));
  const [verticals, horizontals] = [new Set(merged(down)), new Set(merged(across))];
  const tables: Table[] = [];
  for (const vertical of verticals) tables.push(tableOf(...takeFrame(vertical, verticals, horizontals)));
  const real = tables.filter(({ rows }) => rows.some((cells) => cells.length > 1));
  return real.filter((table) => !real.some((other) => isInside(table, other)));
}
