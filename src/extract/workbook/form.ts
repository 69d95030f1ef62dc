import type { Sheet } from '../../formats/xlsx/workbook.js';
import { type AxisLetter, axisOf } from '../../model/codes.js';
import { CELL_TYPE_BY_LETTER, type CellType, type DataPoint, type FormLine, type FormTable } from '../../model/form.js';
import { groupBy } from '../../util/group-by.js';
import type { Labelled } from './axes.js';
import { type Box, keyOf } from './cells.js';
import type { DropDown } from './lists.js';
import { openDimensions, pointFinder, tablePoint } from './points.js';

const TYPES: Record<string, CellType | undefined> = CELL_TYPE_BY_LETTER;

/** A label that spans further lines is their parent; one that no code has for its own is a mere heading. */
function linesOf(codes: readonly Labelled[], pointAt?: (code: Box) => DataPoint, ofTable?: string): FormLine[] {
  const steps = new Map<Box, string>();
  let headings = 0;
  return codes.map(({ code, boxes: [own, ...labels] }) => {
    const label = labels.pop();
    for (const outer of labels) if (!steps.has(outer)) steps.set(outer, `#${++headings}`);
    if (label && !steps.has(label)) steps.set(label, code);
    const key = own && keyOf(own)?.kind;
    const point = own && !key ? pointAt?.(own) : undefined;
    const type = !key && TYPES[(point?.metric ?? ofTable)?.split(':')[1]?.[0] ?? ''];
    const path = labels.map((outer) => steps.get(outer) ?? '');
    return { code, path, ...(type && { type }), ...(key && { key }), ...point };
  });
}

/** The facts of one table. A diagonal crosses a cell out. */
export function layoutOf(
  codes: readonly Labelled[],
  body: readonly Box[],
  { diagonals }: Sheet,
  dropDowns: readonly DropDown[],
): Omit<FormTable, 'code' | 'entryPoints'> {
  const on = (axis: AxisLetter): Labelled[] => codes.filter(({ code }) => axisOf(code) === axis);
  const codeBy = (axis: AxisLetter, side: 'top' | 'left'): Map<number | undefined, string> =>
    new Map(on(axis).map(({ code, boxes }) => [boxes[0]?.[side], code]));
  const [rowAt, columnAt] = [codeBy('R', 'top'), codeBy('C', 'left')];
  const point = tablePoint(dropDowns);
  const open = openDimensions(codes, body, dropDowns);
  const crossed = diagonals.filter(({ row, column }) => rowAt.has(row) && columnAt.has(column));
  const byRow = [...groupBy(crossed, ({ row }) => rowAt.get(row) ?? '')];
  return {
    z: linesOf(on('Z')),
    columns: linesOf(on('C'), pointFinder(body, 'left'), point.metric),
    rows: linesOf(on('R'), pointFinder(body, 'top')),
    crossedOut: Object.fromEntries(
      byRow.map(([row, cells]) => [row, cells.map(({ column }) => columnAt.get(column) ?? '')]),
    ),
    ...point,
    ...(open.length > 0 && { open }),
  };
}
