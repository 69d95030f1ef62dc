// A filing as a workbook: a summary, a sheet for each template, and what was found.
import { checklistSheets } from '../catalogue/checklist/sheets.js';
import { MAX_ROWS } from '../formats/xlsx/address.js';
import { type Sheet, type SheetCell, toXlsx } from '../formats/xlsx/write.js';
import { ACROSS, type CellType, type FormLine, isHeading, stepKey } from '../model/form.js';
import type { Translator } from '../util/translator.js';
import { byChoice, contentAt, type FilledGrid, type GridColumn, type GridRow, isCrossed } from './grids.js';
import { type FilingNames, factText, keyText, markedText, type NamedVariant } from './names.js';
import { listingsOf, type Report } from './report.js';
import type { Fact, Filing } from './types.js';
import { canonical, hasType, typeOf } from './values.js';

type Row = SheetCell[];

const FORMATS: Partial<Record<CellType, string>> = {
  monetary: '#,##0.00',
  percent: '0.00##%',
  decimal: 'General',
  integer: '0',
  date: 'yyyy-mm-dd',
};
const [HEAD, CROSSED] = ['E8EEF4', 'BFBFBF'];
const WIDTH = { name: 64, code: 8, value: 21 };
/** A longer list gets a sheet of its own, where it has a filter and its head stays in view. */
const MOST_STACKED_ROWS = 200;
/** Room for the titles, Z codes and heads above a list. */
const HEAD_ROOM = 20;
const EXCEL = { digits: 15, epoch: Date.UTC(1899, 11, 30), firstTrueDay: 61 };

/** Undefined where Excel would change the value, which then stays text. */
function numberCell({ metric, value, rivals }: Fact): SheetCell {
  const type = typeOf(metric);
  const format = FORMATS[type];
  if (!format || !value || rivals || !hasType(value, type)) return undefined;
  if (type === 'date') {
    const number = (Date.parse(value.slice(0, 10)) - EXCEL.epoch) / 86_400_000;
    return number < EXCEL.firstTrueDay ? undefined : { number, format };
  }
  const isExact =
    value.length <= EXCEL.digits || (canonical(value, type) ?? '').replace(/\D/g, '').length <= EXCEL.digits;
  return isExact ? { number: Number(value), format } : undefined;
}

/** The rows above a grid's figures, and the rest. */
function drawn(names: FilingNames, { tables, labels }: NamedVariant, grid: FilledGrid, hasStub: boolean) {
  const { form, columns, currencies } = grid;
  const own = labels.tables[tables.findIndex((table) => table.form === form)];
  const nameOf = ({ code }: FormLine, step = code): string => markedText(labels, own?.lines[stepKey(code, step)]);
  const stub = (...cells: Row): Row => (hasStub ? [cells[0], cells[1]] : []);
  const columnHead = ({ line, across }: GridColumn): SheetCell => {
    const steps = [...line.path, line.code].map((step) => nameOf(line, step));
    const path = [across && keyText(names, form, ACROSS, across), ...steps];
    return { text: path.filter(Boolean).join(' › '), bold: true, fill: HEAD, wrap: true };
  };
  const cell = (row: GridRow, column: GridColumn): SheetCell => {
    const content = contentAt(row, column);
    if (typeof content === 'string') return keyText(names, form, column.line.code, content);
    if (content)
      return numberCell(content) ?? { text: factText(names, content, column.line, row.line), wrap: Boolean(row.line) };
    return isCrossed(form, row, column) ? { text: '', fill: CROSSED } : undefined;
  };
  function* body(): Generator<Row> {
    let above: string[] = [];
    for (const row of grid.rows) {
      const { line } = row;
      for (const [indent, step] of line?.path.entries() ?? []) {
        const text = line && isHeading(step) && above[indent] !== step && nameOf(line, step);
        if (text) yield [{ text, indent, bold: true, wrap: true }];
      }
      above = line?.path ?? [];
      const lead = line
        ? stub({ text: nameOf(line), indent: above.length, wrap: true }, { text: line.code, fill: HEAD })
        : stub();
      yield [...lead, ...columns.map((column) => cell(row, column))];
    }
  }
  const currency = currencies.length > 0 ? `(${currencies.join(', ')})` : '';
  const head: Row[] = [
    [{ text: `${form.code} ${markedText(labels, own?.title)} ${currency}`.trim(), bold: true }],
    ...form.z.map((line, at) => [
      { text: nameOf(line), wrap: true },
      { text: line.code, fill: HEAD },
      keyText(names, form, line.code, grid.z[at] ?? ''),
    ]),
    [...stub(), ...columns.map(columnHead)],
    [...stub(), ...columns.map(({ line }) => ({ text: line.code, fill: HEAD }))],
  ];
  return { head, body };
}

const startsOf = (count: number, most: number): number[] =>
  Array.from({ length: Math.ceil(count / most) }, (_, at) => at * most);

function* joined(...parts: Iterable<Row>[]): Generator<Row> {
  for (const part of parts) yield* part;
}

function variantSheets(names: FilingNames, variant: NamedVariant, mostRows: number): Sheet[] {
  const runs: { grids: FilledGrid[]; room: number }[] = [];
  for (const whole of byChoice(variant.tables).flat()) {
    for (const start of startsOf(whole.rows.length, mostRows)) {
      const rows = whole.rows.slice(start, start + mostRows);
      // A form may have as many headings as rows.
      const needed =
        whole.form.rows.length <= 1 && whole.rows.length > MOST_STACKED_ROWS ? Infinity : 2 * rows.length + HEAD_ROOM;
      const last = runs.at(-1);
      if (last && last.room >= needed) {
        last.grids.push({ ...whole, rows });
        last.room -= needed;
      } else runs.push({ grids: [{ ...whole, rows }], room: mostRows - needed });
    }
  }
  return runs.map(({ grids }) => {
    const hasStub = grids.some(({ form }) => form.rows.length > 0);
    const parts = grids.map((grid) => drawn(names, variant, grid, hasStub));
    const title = [{ text: `${variant.code} ${markedText(variant.labels, variant.labels.title)}`, bold: true }];
    const rows = joined([title], ...parts.flatMap(({ head, body }) => [[[], ...head], body()]));
    const values = Array(grids.reduce((most, { columns }) => Math.max(most, columns.length), 0)).fill(WIDTH.value);
    const heads = parts.length === 1 ? 2 + (parts[0]?.head.length ?? 0) : 1;
    const layout = hasStub
      ? { widths: [WIDTH.name, WIDTH.code, ...values], frozenColumns: 2, filter: false }
      : { widths: [WIDTH.value], filter: parts.length === 1 };
    return { name: variant.code, rows, heads, ...layout };
  });
}

/** @param mostRows Of a list on one sheet. The rest goes on in the next. */
export function filingWorkbook(
  filing: Filing,
  names: FilingNames,
  report: Report,
  words: Translator,
  mostRows = MAX_ROWS - HEAD_ROOM,
): Uint8Array {
  const { text } = words;
  const listed = listingsOf(filing, words).flatMap(({ title, heads, count, rows }) =>
    startsOf(count, mostRows).map((start) => ({ name: title, rows: joined([heads], rows(start, mostRows)) })),
  );
  const notes = [...report.cautions, text('explain.working')].map((note) => ['', note]);
  const about = [text('filing.checklist'), text('filing.checklistLead')];
  return toXlsx([
    { name: text('filing.summary'), rows: [...report.summary, [], ...notes], heads: 0, wraps: true, widths: [30, 100] },
    ...names.variants.flatMap((variant) => variantSheets(names, variant, mostRows)),
    ...listed,
    ...(report.checklist ? checklistSheets(report.checklist, about, words, () => '') : []),
  ]);
}
