import type { RowBlock } from '../../model/block.js';
import { runsOf } from '../../util/runs.js';
import { joined, type Line, middleOf, type Piece, piecesIn, rowOf } from './lines.js';

/** A label and its code stand before the columns of every row. */
const STUB_CELLS = 2;
const COLUMN_CODES = /^[EN]?C\d{4}(?: [EN]?C\d{4})*$/;
const MOST_LINES = 60;
/** A column left without a heading counts as much as a heading that is so many characters off its centre. */
const BARE_COLUMN = 4;

export const columnCodes = ({ pieces }: Line): Piece[] =>
  pieces.flatMap(({ text, start }) => (COLUMN_CODES.test(text) ? piecesIn(text, /\S+/g, start) : []));

const overlaps = (a: Piece, b: Piece): boolean => a.start < b.end && b.start < a.end;

function nearest(piece: Piece, codes: readonly Piece[]): number {
  const distances = codes.map((code) => Math.abs(middleOf(code) - middleOf(piece)));
  return distances.indexOf(Math.min(...distances));
}

/** Words that end before this column are left of the first code's column. */
const stubEnd = ([first]: readonly Piece[]): number => (first?.start ?? 0) - 2;

/** The last of the lines above a row of column codes, as far as they are its header. */
export function headerAbove(above: readonly Line[], codeLine: Line): Line[] {
  const codes = columnCodes(codeLine);
  const header: Line[] = [];
  const upwards = above.slice(-MOST_LINES).toReversed();
  for (const [index, line] of upwards.entries()) {
    const { gap } = header[0] ?? codeLine;
    const inColumns = line.pieces.filter(({ end }) => end > stubEnd(codes));
    const [first] = inColumns;
    const reach = (codes[1]?.start ?? Infinity) - (codes[0]?.start ?? 0);
    const endsCell = line.gap === 0 && (upwards[index + 1]?.pieces.length ?? 0) > 1;
    const isCaption =
      line.pieces.length === 1 &&
      codes.length > 1 &&
      gap > 0 &&
      line.start <= codeLine.start &&
      !endsCell &&
      !/^\p{Ll}/u.test(line.text);
    const isProse = /\.\d\d\.\d\d|:$/.test(line.text) && line.start < stubEnd(codes);
    if (!first || gap > 3 || isCaption || isProse || first.start < stubEnd(codes) - Math.min(reach, 30)) break;
    header.unshift(line);
  }
  return header;
}

/** A header's levels, top first. A blank line ends a level, and so does a heading across several columns. */
function levelsOf(header: readonly Line[], codes: readonly Piece[]): Line[][] {
  const spans = (line: Line): boolean =>
    line.pieces.some((piece) => codes.filter((code) => overlaps(code, piece)).length > 1);
  return runsOf(
    header,
    (line, last, level) => line.gap === 0 && !(spans(last) && line.pieces.length > stacked(level).length),
  );
}

/** Pieces that stand under one another are one cell. */
function stacked(level: readonly Line[]): Piece[] {
  const cells: Piece[] = [];
  for (const piece of level.flatMap(({ pieces }) => pieces)) {
    const at = cells.findIndex((cell) => overlaps(cell, piece));
    if (at < 0) cells.push(piece);
    else cells.splice(at, 1, joined([...cells.slice(at, at + 1), piece]));
  }
  return cells.sort((a, b) => a.start - b.start);
}

type Run = [first: number, last: number];

interface Plan {
  cost: number;
  runs: Run[];
}

const cheapest = (plans: readonly Plan[]): Plan => plans.reduce((best, plan) => (plan.cost < best.cost ? plan : best));

/** A column, and those on one side of it up to `limit`, as long as they have a label on a lower level. */
function reachFrom(column: number, step: 1 | -1, limit: number, labelled: readonly boolean[]): number[] {
  const reach = [column];
  for (let next = column + step; labelled[column] && labelled[next] && (limit - next) * step > 0; next += step)
    reach.push(next);
  return reach;
}

/** The columns under each heading of a level: those over which the headings, taken together, are best centred. */
function runsUnder(cells: readonly Piece[], codes: readonly Piece[], labelled: readonly boolean[]): Run[] {
  const own = cells.map((cell) => nearest(cell, codes));
  let plans: Plan[] = [{ cost: 0, runs: [] }];
  cells.forEach((cell, index) => {
    const column = own[index] ?? 0;
    const extend = ({ cost, runs }: Plan, last: number): Plan[] =>
      reachFrom(column, -1, runs.at(-1)?.[1] ?? -1, labelled).map((first) => {
        const offCentre = Math.abs(((codes[first]?.start ?? 0) + (codes[last]?.end ?? 0)) / 2 - middleOf(cell));
        return { cost: cost + offCentre - BARE_COLUMN * (last - first), runs: [...runs, [first, last]] };
      });
    // For each column at which this heading may end, only the best plan so far is kept.
    plans = reachFrom(column, 1, own[index + 1] ?? codes.length, labelled).map((last) =>
      cheapest(plans.flatMap((plan) => extend(plan, last))),
    );
  });
  return cheapest(plans).runs;
}

function levelRow(level: readonly Line[], codes: readonly Piece[], labelled: boolean[]): RowBlock {
  // The lowest level has a label for each column, however the page cuts its words apart.
  const isLowest = !labelled.includes(true);
  const pieces = isLowest ? level.flatMap((line) => line.pieces) : stacked(level);
  const rightEdge = codes.length > 1 ? (codes.at(-1)?.end ?? 0) + 2 : Infinity;
  const inStub = ({ end }: Piece): boolean => end <= stubEnd(codes) - 8;
  const isBeyond = ({ start }: Piece): boolean => start > rightEdge;
  const headings = pieces.filter((piece) => !inStub(piece) && !isBeyond(piece));
  const runs = isLowest
    ? headings.map((piece): Run => [nearest(piece, codes), nearest(piece, codes)])
    : runsUnder(headings, codes, labelled);
  const cells = [joined(pieces.filter(inStub)).text, '', ...codes.map(() => ''), joined(pieces.filter(isBeyond)).text];
  const spans = cells.map(() => 1);
  runs.forEach(([first, last], index) => {
    const at = STUB_CELLS + first;
    cells[at] = `${cells[at]} ${headings[index]?.text}`.trim();
    spans.fill(0, at, STUB_CELLS + last + 1).fill(last - first + 1, at, at + 1);
    labelled.fill(true, first, last + 1);
  });
  return { ...rowOf(cells, level), spans };
}

/** The rows of a grid's header, ending with that of its codes. `tail` goes on with the words before the codes. */
export function headerRows(header: readonly Line[], codeLine: Line, tail: readonly Line[]): RowBlock[] {
  const codes = columnCodes(codeLine);
  const labelled = codes.map(() => false);
  const rows = levelsOf(header, codes)
    .toReversed()
    .map((level) => levelRow(level, codes, labelled))
    .toReversed();
  const words = [codeLine, ...tail].flatMap(({ pieces }) => pieces.filter(({ text }) => !COLUMN_CODES.test(text)));
  rows.push(rowOf([joined(words).text, '', ...codes.map(({ text }) => text)], [codeLine, ...tail]));
  return rows.map((row, index) => ({ ...row, afterGap: index === 0 }));
}
