import type { Sheet } from '../../formats/xlsx/workbook.js';
import type { Block } from '../../model/block.js';
import { AXIS_NAMES, axisOf } from '../../model/codes.js';
import type { Balance } from '../../model/edition.js';
import type { Draft, DraftOf } from '../../model/entry.js';
import { flagOf } from '../../model/flag-table.js';
import { type FormTable, tableCodeOf } from '../../model/form.js';
import { Ledger } from '../ledger.js';
import { type Labelled, labelledCodes } from './axes.js';
import { type Box, boxesOf, headingOf, isAnnotation } from './cells.js';
import { type Contents, listedTitle } from './contents.js';
import { layoutOf } from './form.js';
import type { DropDown } from './lists.js';
import { metricLists } from './points.js';

interface WorkbookTable {
  number: number;
  title: string;
  heading: Box[];
  body: Box[];
}

/** Whether a sheet is that of a variant. The workbook names each after its code. */
export const isVariantSheet = (name: string): boolean => /^[A-Z]{1,3}(?:\.\d\d){3}$/.test(name);

/** A title follows its code in the same cell, or stands alone in the next one, beside or below it. */
function titled([heading, next, third]: readonly Box[]): { title: string; heading: Box[] } {
  if (!heading) return { title: '', heading: [] };
  const own = headingOf(heading)?.title ?? '';
  const follows =
    next && next.top <= heading.top + 1 && next.top !== third?.top && !isAnnotation(next) && !headingOf(next);
  return !own && follows ? { title: next.text, heading: [heading, next] } : { title: own, heading: [heading] };
}

function tablesOf(boxes: readonly Box[], variant: string): WorkbookTable[] {
  const numberOf = (box: Box): number | undefined => {
    const heading = headingOf(box);
    return heading?.variant === variant ? heading.table : undefined;
  };
  const starts = boxes.flatMap((box, index) => (numberOf(box) ? [{ index, number: numberOf(box) ?? 1 }] : []));
  return starts.map(({ index, number }, at) => {
    const own = boxes.slice(index, starts[at + 1]?.index);
    const { title, heading } = titled(own);
    return { number, title, heading, body: own.slice(heading.length) };
  });
}

function axisDraft({ code, path, boxes }: Labelled, template: string, table: number): DraftOf<'axis'> {
  const row = (boxes[0]?.top ?? 0) + 1;
  return {
    kind: 'axis',
    scope: null,
    template,
    codes: [code],
    label: path.at(-1) ?? '',
    markdown: '',
    ...(path.length > 1 && { parents: path.slice(0, -1) }),
    source: { lines: [(boxes.at(-1)?.top ?? 0) + 1, row], section: template },
    ...(path.length === 0 && { flags: [flagOf('label-missing', 'The workbook gives this code no label.')] }),
    axis: AXIS_NAMES[axisOf(code)],
    table,
  };
}

/** A sheet's rows stand in for the lines of a text. */
function balanceOf(boxes: readonly Box[], used: readonly Box[]): Balance {
  const ledger = new Ledger();
  const rowOf = (top: number): Block => ({ type: 'row', cells: [], lines: [top + 1, top + 1], afterGap: false });
  const withWords = new Set(boxes.filter((box) => !isAnnotation(box)).map(({ top }) => top));
  const rows = [...new Set(boxes.map(({ top }) => top))];
  for (const { top } of used) ledger.use(rowOf(top));
  for (const top of rows) if (!withWords.has(top)) ledger.furniture(rowOf(top), 'annotation');
  return ledger.balance(rows.map(rowOf));
}

export interface ExtractedSheet {
  drafts: Draft[];
  tables: FormTable[];
  balance: Balance;
  lists: [metric: string, list: string][];
}

/** The variant on one sheet of EIOPA's annotated templates: its title and tables, then each table's codes. */
export function extractSheet(
  variant: string,
  sheet: Sheet,
  contents: Contents,
  dropDowns: readonly DropDown[] = [],
): ExtractedSheet {
  const boxes = boxesOf(sheet);
  const tables = tablesOf(boxes, variant).map((table) => ({ ...table, codes: labelledCodes(table.body) }));
  const codeAt = boxes.findIndex(({ text }) => text === variant);
  const { title, heading } = titled(codeAt < 0 ? [] : boxes.slice(codeAt));
  const axes = tables.flatMap(({ number, codes }) => codes.map((code) => axisDraft(code, variant, number)));
  const listed = (number: number): ReturnType<Contents['listed']['get']> =>
    contents.listed.get(tableCodeOf(variant, number));
  const template: Draft = {
    kind: 'template',
    scope: null,
    template: variant,
    codes: [],
    label: listedTitle(contents, variant) ?? title,
    markdown: '',
    source: { lines: [(heading[0]?.top ?? 0) + 1, (heading.at(-1)?.top ?? 0) + 1], section: variant },
    grid: 'printed',
    tables: tables.map(({ number, title }) => ({ number, title: listed(number)?.title || title })),
  };
  const used = [
    ...heading,
    ...tables.flatMap((table) => [...table.heading, ...table.codes.flatMap((code) => code.boxes)]),
  ];
  const lists: ExtractedSheet['lists'] = [];
  const formTables = tables.map(({ number, codes, heading, body }, at) => {
    const [top = 0, end = Infinity] = [heading[0]?.top, tables[at + 1]?.heading[0]?.top];
    const own = dropDowns.filter(({ row }) => row >= top && row < end);
    const entryPoints = listed(number)?.entryPoints ?? [];
    const table = { code: tableCodeOf(variant, number), entryPoints, ...layoutOf(codes, body, sheet, own) };
    lists.push(...metricLists(table, codes, own));
    return table;
  });
  return axes.length > 0
    ? { drafts: [template, ...axes], tables: formTables, balance: balanceOf(boxes, used), lists }
    : { drafts: [], tables: [], balance: balanceOf(boxes, []), lists };
}
