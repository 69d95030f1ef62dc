import type { Sheet } from '../../formats/xlsx/workbook.js';
import { type AxisLetter, axisOf } from '../../model/codes.js';
import { CELL_TYPE_BY_LETTER, type CellType, type FormLine, type FormTable } from '../../model/form.js';
import { groupBy } from '../../util/group-by.js';
import type { Labelled } from './axes.js';
import { type Box, keyOf } from './cells.js';

const METRIC = /^s2md_met:([a-z])/;
const TYPES: Record<string, CellType | undefined> = CELL_TYPE_BY_LETTER;

/** A label that spans further lines is their parent; one that no code has for its own is a mere heading. */
function linesOf(codes: readonly Labelled[], typeAt: (code: Box) => CellType | undefined): FormLine[] {
  const steps = new Map<Box, string>();
  let headings = 0;
  return codes.map(({ code, boxes: [own, ...labels] }) => {
    const label = labels.pop();
    for (const outer of labels) if (!steps.has(outer)) steps.set(outer, `#${++headings}`);
    if (label && !steps.has(label)) steps.set(label, code);
    const key = own && keyOf(own)?.kind;
    const type = own && !key && typeAt(own);
    return { code, path: labels.map((outer) => steps.get(outer) ?? ''), ...(type && { type }), ...(key && { key }) };
  });
}

/** The facts of one table. A metric stands beside its row or under its column, and a diagonal crosses a cell out. */
export function layoutOf(
  codes: readonly Labelled[],
  body: readonly Box[],
  { diagonals }: Sheet,
): Omit<FormTable, 'code' | 'entryPoints'> {
  const on = (axis: AxisLetter): Labelled[] => codes.filter(({ code }) => axisOf(code) === axis);
  const codeBy = (axis: AxisLetter, side: 'top' | 'left'): Map<number | undefined, string> =>
    new Map(on(axis).map(({ code, boxes }) => [boxes[0]?.[side], code]));
  const [rowAt, columnAt] = [codeBy('R', 'top'), codeBy('C', 'left')];
  const metrics = body.filter(({ text }) => METRIC.test(text));
  const typeBy = (side: 'top' | 'left'): ((code: Box) => CellType | undefined) => {
    const types = new Map(metrics.map((box) => [box[side], TYPES[METRIC.exec(box.text)?.[1] ?? '']]));
    return (code) => types.get(code[side]);
  };
  const crossed = diagonals.filter(({ row, column }) => rowAt.has(row) && columnAt.has(column));
  const byRow = [...groupBy(crossed, ({ row }) => rowAt.get(row) ?? '')];
  return {
    z: linesOf(on('Z'), () => undefined),
    columns: linesOf(on('C'), typeBy('left')),
    rows: linesOf(on('R'), typeBy('top')),
    crossedOut: Object.fromEntries(
      byRow.map(([row, cells]) => [row, cells.map(({ column }) => columnAt.get(column) ?? '')]),
    ),
  };
}
