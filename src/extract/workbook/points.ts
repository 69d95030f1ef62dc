// A cell's data point is written in three places: beside its row, under its column, and in a drop-down of the table.
import { axisOf } from '../../model/codes.js';
import {
  ACROSS,
  type DataPoint,
  DIMENSION,
  type FormLine,
  type FormTable,
  linesOf,
  MEMBER,
  METRIC,
  type OpenDimension,
} from '../../model/form.js';
import { groupBy } from '../../util/group-by.js';
import type { Labelled } from './axes.js';
import { type Box, keyOf } from './cells.js';
import type { DropDown } from './lists.js';

const opening = (pattern: string): ((text?: string) => string | undefined) => {
  const start = new RegExp(`^${pattern}`);
  return (text = '') => start.exec(text)?.[0];
};
const [metricIn, dimensionIn, memberIn] = [opening(METRIC), opening(DIMENSION), opening(MEMBER)];
const FIXED = new RegExp(`(${DIMENSION}) \\(.*?\\) (${MEMBER})`, 'g');
const OF_TABLE = 'Z Axis:';

/** The member `x0` is its dimension's default, which filings leave out. */
function pointOf(metric: string | undefined, members: (string | undefined)[][]): DataPoint {
  const stated = members.filter(([dimension, member]) => dimension && member && !member.endsWith(':x0')).sort();
  return { ...(metric && { metric }), ...(stated.length > 0 && { dimensions: Object.fromEntries(stated) }) };
}

/** What stands in line with a code. A member's dimension heads its column for a row, and its row for a column. */
export function pointFinder(body: readonly Box[], along: 'top' | 'left'): (code: Box) => DataPoint {
  const across = along === 'top' ? 'left' : 'top';
  const inLine = groupBy(body, (box) => String(box[along]));
  const heads = body.filter(({ text }) => dimensionIn(text));
  const dimensionOf = (member: Box): string | undefined =>
    dimensionIn(heads.findLast((head) => head[across] === member[across] && head[along] < member[along])?.text);
  return (code) => {
    const beyond = inLine.get(String(code[along]))?.filter((box) => box[across] > code[across]) ?? [];
    return pointOf(
      beyond.map(({ text }) => metricIn(text)).find(Boolean),
      beyond.filter(({ text }) => memberIn(text)).map((box) => [dimensionOf(box), memberIn(box.text)]),
    );
  };
}

export function tablePoint(dropDowns: readonly DropDown[]): DataPoint {
  const text = dropDowns.find(({ choices }) => choices.first.startsWith(OF_TABLE))?.choices.first ?? '';
  return pointOf(
    new RegExp(METRIC).exec(text)?.[0],
    [...text.matchAll(FIXED)].map((match) => match.slice(1)),
  );
}

/** A Z code has a mark in its row, under its dimension. A drop-down above the column codes repeats the columns. */
export function openDimensions(
  codes: readonly Labelled[],
  body: readonly Box[],
  dropDowns: readonly DropDown[],
): OpenDimension[] {
  const boxes = codes.flatMap(({ boxes: [own] }) => own ?? []);
  const lists = dropDowns.filter(({ choices }) => choices.list);
  const open = boxes.flatMap((box): OpenDimension[] => {
    const code = keyOf(box)?.code;
    if (!code) return [];
    const isSheet = axisOf(code) === 'Z' && !boxes.some((other) => other !== box && other.top === box.top);
    const mark = isSheet && body.find(({ top, text }) => top === box.top && /^s2c_(?:exp|dim):/.test(text));
    const dimension = mark && dimensionIn(body.find(({ left, text }) => left === mark.left && dimensionIn(text))?.text);
    const own = lists.find(({ row, column }) => (isSheet ? row === box.top : column === box.left && row > box.top));
    return [{ code, ...(dimension && { dimension }), ...(own && { list: own.choices.list }) }];
  });
  const columns = boxes.filter(({ text }) => axisOf(text) === 'C' && /^\w+$/.test(text));
  const above = lists.find(
    ({ row, column }) =>
      columns.some(({ top, left }) => left === column && top > row) && !boxes.some(({ top }) => top === row),
  );
  return above ? [...open, { code: ACROSS, list: above.choices.list }] : open;
}

/** The list of each metric that has a drop-down in one of its cells. */
export function metricLists(
  table: FormTable,
  codes: readonly Labelled[],
  dropDowns: readonly DropDown[],
): [metric: string, list: string][] {
  const boxOf = ({ code }: FormLine): Box | undefined => codes.find((each) => each.code === code)?.boxes[0];
  return dropDowns.flatMap(({ row, column, choices: { list } }): [string, string][] => {
    const over = table.columns.find((line) => boxOf(line)?.left === column && (boxOf(line)?.top ?? row) < row);
    const metric = over?.metric ?? table.rows.find((line) => boxOf(line)?.top === row)?.metric;
    return over && !over.key && metric && list ? [[metric, list]] : [];
  });
}

/** A list belongs to its metric, so a line without a drop-down gets it from another, on any sheet. */
export function giveLists(tables: readonly FormTable[], byMetric: ReadonlyMap<string, string>): void {
  for (const line of tables.flatMap(linesOf)) {
    const list = byMetric.get(line.metric ?? '');
    if (list) line.list = list;
  }
}
