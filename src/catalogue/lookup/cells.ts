import { type AxisLetter, axisOf, type CodeGroup, formatSpec, isRange, partsOf, spansHold } from '../../model/codes.js';
import { withFlag } from '../../model/flag-table.js';
import { printedSpec } from '../../model/printed-spec.js';
import type { CatalogueRecord, RecordOf } from '../../model/record.js';
import type { TemplateReference } from '../../model/reference.js';
import { groupsOf } from '../../util/group-by.js';

type Axis = RecordOf<'axis'>;
type Instruction = RecordOf<'instruction'>;

const holds = (codes: CodeGroup, code: string): boolean => spansHold(codes[axisOf(code)], code);

/** A Z code selects a sheet, so beside a row or column it does not take part in finding the cell. */
function cellAxes({ C, R }: CodeGroup): AxisLetter[] {
  if (C.length > 0) return R.length > 0 ? ['C', 'R'] : ['C'];
  return R.length > 0 ? ['R'] : ['Z'];
}

/** Whether a cell of a record has a code that was asked for on each of these axes. */
function covers({ codes: cells }: CatalogueRecord, codes: CodeGroup, axes: readonly AxisLetter[]): boolean {
  // One entry can have hundreds of cells, so only those with a lone code's letters are taken apart.
  const [lone, other] = codes[axes.at(-1) ?? 'Z'];
  const letters = lone && !other && !isRange(lone) ? lone.from : '';
  return cells.some(
    (cell) =>
      cell.includes(letters) && axes.every((axis) => partsOf(cell).some((code) => spansHold(codes[axis], code))),
  );
}

/** Whether a cell, row or column overlaps what was asked for. */
export function overlaps(cell: string, codes: CodeGroup): boolean {
  const shared = partsOf(cell).filter((code) => codes[axisOf(code)].length > 0);
  return shared.length > 0 && shared.every((code) => holds(codes, code));
}

/** Whether a record is for a whole row, column or sheet that was asked for. */
const isWholeAxis = (record: CatalogueRecord, codes: CodeGroup): boolean =>
  record.codes.some((cell) => !cell.includes('/') && holds(codes, cell));

function printedRangeHolds(record: Instruction, codes: CodeGroup, axes: readonly AxisLetter[]): boolean {
  return printedSpec(record).some((group) =>
    axes.every((axis) => codes[axis].some((span) => !isRange(span) && holds(group, span.from))),
  );
}

function unconfirmed(record: Instruction, codes: CodeGroup): Instruction {
  const detail = `${formatSpec([codes])} is unconfirmed: it lies inside the printed range ${record.range}, but no grid or other row shows that it exists.`;
  return withFlag(record, 'unconfirmed-code', detail);
}

function instructionsOfScope(rows: readonly Instruction[], codes: CodeGroup, allKnown: () => boolean): Instruction[] {
  const axes = cellAxes(codes);
  const whole = rows.filter((row) => isWholeAxis(row, codes));
  const ofZ = axes.includes('Z') ? [] : whole.filter((row) => covers(row, codes, ['Z']));
  const listed = rows.filter((row) => covers(row, codes, axes));
  if (listed.length > 0 && whole.length === 0) return listed;
  if (listed.length > 0) return [...new Set([...listed.filter((row) => whole.includes(row)), ...listed, ...ofZ])];
  const inRange = rows.filter((row) => printedRangeHolds(row, codes, axes)).map((row) => unconfirmed(row, codes));
  if (inRange.length > 0) return [...inRange, ...ofZ];
  // Some tables explain a row, or a column, once for all its cells.
  return whole.length > ofZ.length && allKnown() ? whole : [];
}

/** The instructions for the codes: those that list them, else those whose range holds them, else their row's or column's. */
export function matchInstructions(
  records: readonly CatalogueRecord[],
  codes: CodeGroup,
  wholeShard: () => readonly CatalogueRecord[],
): Instruction[] {
  const rows = records.filter((record) => record.kind === 'instruction');
  const allKnown = (): boolean =>
    cellAxes(codes).every((axis) => wholeShard().some((record) => covers(record, codes, [axis])));
  return groupsOf(rows, ({ scope }) => scope).flatMap((ofScope) => instructionsOfScope(ofScope, codes, allKnown));
}

/** The row, column and Z labels for the codes, from each table that has the whole cell. */
export function matchAxes(records: readonly CatalogueRecord[], { variant, codes }: TemplateReference): Axis[] {
  const axes = records.filter(
    (record): record is Axis =>
      record.kind === 'axis' && (!variant || record.template === variant) && isWholeAxis(record, codes),
  );
  return groupsOf(axes, (record) => `${record.template} ${record.table}`).flatMap((labels) => {
    const on = (axis: AxisLetter): Axis[] => labels.filter((label) => axisOf(label.codes[0] ?? '') === axis);
    return cellAxes(codes).every((axis) => on(axis).length > 0) ? [...on('R'), ...on('C'), ...on('Z')] : [];
  });
}
