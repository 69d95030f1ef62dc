import type { Sheet } from '../../formats/xlsx/workbook.js';
import type { Block } from '../../model/block.js';
import type { Balance } from '../../model/edition.js';
import type { Draft } from '../../model/entry.js';
import { flagOf } from '../../model/flag-table.js';
import { type FormTable, tableCodeOf } from '../../model/form.js';
import { distinct } from '../../util/distinct.js';
import { cutBefore } from '../../util/runs.js';
import { axisDraft } from '../codes.js';
import type { Blank } from '../context.js';
import { blankAt } from '../context.js';
import { Ledger } from '../ledger.js';
import { type Labelled, labelledCodes } from './axes.js';
import { type Box, boxesOf, headingOf, isAnnotation } from './cells.js';
import { type Contents, listedTitle } from './contents.js';
import { layoutOf } from './form.js';
import type { DropDown } from './lists.js';
import { metricLists } from './points.js';

const NO_LABEL = flagOf('label-missing', 'The workbook gives this code no label.');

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

function tablesOf(boxes: readonly Box[], variant: string) {
  const numberOf = (box: Box): number | undefined => {
    const heading = headingOf(box);
    return heading?.variant === variant ? heading.table : undefined;
  };
  return cutBefore(boxes, numberOf).map((own) => {
    const { title, heading } = titled(own);
    const body = own.slice(heading.length);
    return { number: numberOf(own[0]) ?? 1, title, heading, body, codes: labelledCodes(body) };
  });
}

const blankIn = (section: string, first: Box | undefined, last: Box | undefined): Blank =>
  blankAt({ lines: [(first?.top ?? 0) + 1, (last?.top ?? 0) + 1], section });

function axisIn(variant: string, table: number, { code, path, boxes }: Labelled): Draft {
  const blank = blankIn(variant, boxes.at(-1), boxes[0]);
  return axisDraft({ ...blank, ...(path.length === 0 && { flags: [NO_LABEL] }) }, code, path, table);
}

/** A sheet's rows stand in for the lines of a text. */
function balanceOf(boxes: readonly Box[], used: readonly Box[]): Balance {
  const ledger = new Ledger();
  const rowOf = (top: number): Block => ({ type: 'row', cells: [], lines: [top + 1, top + 1], afterGap: false });
  const withWords = new Set(boxes.filter((box) => !isAnnotation(box)).map(({ top }) => top));
  const rows = distinct(boxes.map(({ top }) => top));
  ledger.use(used.map(({ top }) => rowOf(top)));
  ledger.furniture(rows.filter((top) => !withWords.has(top)).map(rowOf), 'annotation');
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
  const tables = tablesOf(boxes, variant);
  const codeAt = boxes.findIndex(({ text }) => text === variant);
  const { title, heading } = titled(codeAt < 0 ? [] : boxes.slice(codeAt));
  const axes = tables.flatMap(({ number, codes }) => codes.map((code) => axisIn(variant, number, code)));
  const listed = (number: number) => contents.listed.get(tableCodeOf(variant, number));
  const template: Draft = {
    ...blankIn(variant, heading[0], heading.at(-1)),
    kind: 'template',
    label: listedTitle(contents, variant) ?? title,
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
