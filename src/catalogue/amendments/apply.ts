import { withFlag } from '../../model/flag-table.js';
import type { CatalogueRecord } from '../../model/record.js';
import { groupsOf } from '../../util/group-by.js';
import { inPrintedOrder, itemKey, liesIn, type Point, replacesGrid, targetsFor, touches } from './reach.js';
import { applied, notApplied, rewrite } from './rewrite.js';

type Records = readonly CatalogueRecord[];

/** The rows, labels and grids that a point quotes. */
function rowsOf({ source }: Point, amending: Records): CatalogueRecord[] {
  return amending.filter(
    ({ kind, source: { annex, point, lines } }) =>
      kind !== 'amendment' &&
      annex === source.annex &&
      point === source.point &&
      source.lines[0] <= lines[0] &&
      lines[0] <= source.lines[1],
  );
}

const codesOf = (record: CatalogueRecord): string[] =>
  record.kind === 'list-item' ? [itemKey(record.number)] : record.codes;

const isAlike = (row: CatalogueRecord, record: CatalogueRecord): boolean =>
  row.kind === record.kind &&
  (!row.scope || !record.scope || row.scope === record.scope) &&
  (record.template ?? '').startsWith(row.template ?? '');

export const answersFor = (row: CatalogueRecord, record: CatalogueRecord): boolean =>
  isAlike(row, record) && codesOf(record).every((cell) => codesOf(row).includes(cell));

/** A row keeps the act that states it, and so its citation. Its id tells it from the same row in that act. */
function adopted(row: CatalogueRecord, neighbour: CatalogueRecord, point: Point): CatalogueRecord {
  const { act, template } = neighbour;
  const id = [row.id, 'in', act, ...(template === row.template ? [] : [template])].join('.');
  return applied({ ...row, id, template }, point);
}

function replaceGrids(records: Records, point: Point, rows: Records): CatalogueRecord[] {
  return records.flatMap((record) => {
    if (!touches(point, record)) return record;
    const grid = rows.filter(({ template }) => template === record.template);
    if (grid.length === 0) return notApplied(record, point, 'the new grid is not at hand');
    return record.kind === 'template' ? grid.map((row) => adopted(row, record, point)) : [];
  });
}

/** The tables that a point inserts into: one for each scope or variant. */
function tablesFor(records: Records, point: Point, rows: Records): CatalogueRecord[][] {
  const targeted = records.filter((record) => {
    const isTarget = record.kind === 'list-item' ? record.list === 'cic' : targetsFor(point, record).length > 0;
    return isTarget && record.kind !== 'template' && rows.some((row) => isAlike(row, record));
  });
  return groupsOf(targeted, ({ scope, template }) => `${scope} ${template}`);
}

function insertRows(records: Records, point: Point, rows: Records): CatalogueRecord[] {
  const anchor = point.after ?? point.before;
  const isAnchor = (record: CatalogueRecord): boolean => codesOf(record).some((cell) => liesIn(cell, anchor ?? ''));
  let amended = [...records];
  for (const table of tablesFor(records, point, rows)) {
    const found = point.before ? table.find(isAnchor) : table.findLast(isAnchor);
    const neighbour = found ?? (table.at(-1) as CatalogueRecord);
    const own = rows.filter((row) => isAlike(row, neighbour));
    const inserted = own.map((row) => {
      const placed = row.kind === 'axis' && neighbour.kind === 'axis' ? { ...row, table: neighbour.table } : row;
      const record = adopted(placed, neighbour, point);
      const detail = `This row belongs beside ${anchor}, which the text at hand does not have.`;
      return found || !anchor ? record : withFlag(record, 'anchor-not-found', detail);
    });
    amended.splice(amended.indexOf(neighbour) + (found && point.before ? 0 : 1), 0, ...inserted);
    const superseded = table.filter((record) => own.some((row) => answersFor(row, record)));
    amended = amended.filter((record) => !superseded.includes(record));
  }
  return amended;
}

/** A template's title carries the flag where nothing under it can. */
function flagTitles(records: Records, point: Point, changed: Records): CatalogueRecord[] {
  return records.map((title) => {
    if (title.kind !== 'template' || targetsFor(point, title).length === 0) return title;
    if (changed.some(({ scope, template }) => scope === title.scope && template === title.template)) return title;
    const hasCodes = targetsFor(point, title).some(({ codes }) => codes.length > 0);
    if (!hasCodes && point.part === 'label') return rewrite(title, point, undefined)[0] ?? title;
    const reason = hasCodes ? 'the text at hand has no such row' : 'it names no one row';
    return notApplied(title, point, point.part === 'remarks' ? 'the text at hand has no general remarks' : reason);
  });
}

function applyPoint(records: Records, point: Point, rows: Records): CatalogueRecord[] {
  if (replacesGrid(point)) return replaceGrids(records, point, rows);
  if (point.action === 'insert' && point.extent === 'whole') {
    return flagTitles(insertRows(records, point, rows), point, tablesFor(records, point, rows).flat());
  }
  const changed = records.filter((record) => record.kind !== 'template' && touches(point, record));
  const rowFor = (record: CatalogueRecord) => rows.find((row) => answersFor(row, record));
  const amended = records.flatMap((record) =>
    changed.includes(record) ? rewrite(record, point, rowFor(record)) : record,
  );
  // One row may be replaced by several.
  const isNew = (row: CatalogueRecord): boolean =>
    row.codes.some((cell) => point.codes.includes(cell)) && !records.some((record) => answersFor(row, record));
  const further = point.part === 'row' && changed.length > 0 ? rows.filter(isNew) : [];
  return flagTitles(insertRows(amended, { ...point, after: changed.at(-1)?.codes[0] }, further), point, changed);
}

/**
 * Records of a base act as one amending act in the same language leaves them. What is changed has the flag
 * `amended`; what a point concerns but does not settle keeps its wording and has the flag `amendment-not-applied`.
 */
export function applyAmendments(base: Records, amending: Records): CatalogueRecord[] {
  const points = inPrintedOrder(amending.filter((record) => record.kind === 'amendment'));
  return points.reduce((records, point) => applyPoint(records, point, rowsOf(point, amending)), [...base]);
}
