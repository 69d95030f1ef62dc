import { groupBy } from '../../util/group-by.js';
import { quantile } from '../../util/statistics.js';
import type { Reading } from '../reading.js';
import type { Layout } from './layout.js';
import type { TextLine } from './lines.js';
import { footnoteLines, runningLines } from './margins.js';
import { leadingOf, type SetLine } from './paragraphs.js';
import { continueTable, type Row } from './rows.js';

/** Running text, a table or a page's footnotes, with what follows overleaf joined on. */
export type Stretch = { type: 'prose' | 'footnotes'; lines: SetLine[] } | { type: 'table'; rows: Row[] };

/** A document in reading order, freed of its pages. */
export interface Flow {
  stretches: Stretch[];
  furniture: Reading['furniture'];
  /** The usual size of its type, and the usual distance of its lines as a multiple of that. */
  size: number;
  leading: number;
}

type Sides = Pick<SetLine, 'margin' | 'edge'>;

/** Where full lines begin and end, for each width of page. A text of headings alone has none, but its margins are alike. */
function sidesOf(pages: readonly Layout[]): Map<number, Sides> {
  const sides = [...groupBy(pages, ({ width }) => width)].map(([width, alike]): [number, Sides] => {
    const lines = alike.flatMap((page) => page.lines);
    const [lefts, rights] = [lines.map(({ left }) => left), lines.map(({ right }) => right)];
    const margin = quantile(lefts, 0.1) ?? 0;
    return [width, { margin, edge: Math.max(quantile(rights, 0.9) ?? 0, width - 1.5 * margin) }];
  });
  return new Map(sides);
}

function stretchesOf({ tables }: Layout, lines: readonly SetLine[]): Stretch[] {
  const above = groupBy(lines, ({ baseline }) => tables.filter(({ top }) => top < baseline).length);
  const prose = (index: number): Stretch[] =>
    above.has(index) ? [{ type: 'prose', lines: above.get(index) ?? [] }] : [];
  return [
    ...prose(0),
    ...tables.flatMap(({ rows }, index): Stretch[] => [{ type: 'table', rows }, ...prose(index + 1)]),
  ];
}

export function flowOf(pages: readonly Layout[]): Flow {
  const columns = pages.flatMap(({ lines, tables }) => [
    lines,
    ...tables.flatMap(({ rows }) => rows.flat().map((cell) => cell.lines)),
  ]);
  const sizes = columns.flat().map((line) => line.size);
  const size = quantile(sizes, 0.5) ?? 0;
  const [running, sides] = [runningLines(pages, size), sidesOf(pages)];
  const flow: Flow = { stretches: [], furniture: [], size, leading: leadingOf(columns) };
  const setAside = (kind: string, lines: readonly TextLine[]): void => {
    // What is set aside has no line of its own.
    for (const { text } of lines) flow.furniture.push({ kind, text, lines: [1, 1] });
  };
  setAside('page-header', [...running, ...pages.flatMap(({ turned }) => turned)]);
  for (const page of pages) {
    const column = sides.get(page.width) ?? { margin: 0, edge: page.width };
    const lines = page.lines.filter((line) => !running.has(line)).map((line) => ({ ...line, ...column }));
    const foot = lines.filter(({ baseline }) => page.tables.every(({ top }) => top < baseline));
    const notes = lines.splice(lines.length - footnoteLines(foot, size).length);
    const [first, ...others] = stretchesOf(page, lines);
    // Footnotes wait until the text or table above them has ended.
    const open = flow.stretches.findLast(({ type }) => type !== 'footnotes');
    if (open?.type === 'prose' && first?.type === 'prose') open.lines.push(...first.lines);
    else if (open?.type === 'table' && first?.type === 'table') {
      setAside('repeated-header', continueTable(open.rows, first.rows)?.at(-1)?.lines ?? []);
    } else if (first) flow.stretches.push(first);
    flow.stretches.push(...others);
    if (notes.length > 0) flow.stretches.push({ type: 'footnotes', lines: notes });
  }
  return flow;
}
