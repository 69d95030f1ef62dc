import { partsOf, specHolds } from '../../model/codes.js';
import { specOf } from '../../model/printed-spec.js';
import type { CatalogueRecord, RecordOf } from '../../model/record.js';
import { familyOf, variantOf } from '../../model/template.js';

export type Point = RecordOf<'amendment'>;
type Target = Point['targets'][number];

/** The row for country codes is numbered by a word, which differs by language. */
export const itemKey = (number: string): string => (number.length > 2 ? 'country' : number);

/** Whether a cell is the one named, or lies in the row or column named. */
export const liesIn = (cell: string, named: string): boolean =>
  // Every cell meets every target, so lengths settle most pairs before anything is split.
  cell === named || (cell.length > named.length && partsOf(named).every((code) => partsOf(cell).includes(code)));

export function targetHolds(target: Target, cell: string): boolean {
  const spec = specOf(target.range ?? '');
  return (spec.length > 0 && specHolds(spec, cell)) || target.codes.some((named) => liesIn(cell, named));
}

const isInGrid = ({ kind, template }: CatalogueRecord): boolean =>
  kind === 'axis' || (kind === 'template' && variantOf(template ?? '') !== undefined);

/** The targets of a point that name a record's template, in the record's scope and part of the act. */
export function targetsFor(point: Point, record: CatalogueRecord): Target[] {
  const { template, scope } = record;
  const scopes = point.scopes ?? (point.scope ? [point.scope] : []);
  if (!template || (scope && scopes.length > 0 && !scopes.includes(scope))) return [];
  if (point.within !== (isInGrid(record) ? 'grid' : 'instructions')) return [];
  return point.targets.filter((target) => {
    const named = target.template ?? '';
    return point.within === 'grid' && variantOf(named) ? named === template : familyOf(named) === familyOf(template);
  });
}

export const replacesGrid = ({ action, part, extent, targets }: Point): boolean =>
  action === 'replace' && part === 'layout' && extent === 'whole' && targets.every(({ codes }) => codes.length === 0);

function touchesItem({ within, items = [] }: Point, { list, number }: RecordOf<'list-item'>): boolean {
  // The CIC table repeats the categories, which are amended in the list of categories.
  const isOwnList = (list === 'asset-category') === (number.length === 1);
  return within === 'code-list' && isOwnList && items.map(itemKey).includes(itemKey(number));
}

/** Whether a point changes a record. A template's title stands for the template as a whole. */
export function touches(point: Point, record: CatalogueRecord): boolean {
  if (record.kind === 'list-item') return touchesItem(point, record);
  const targets = targetsFor(point, record);
  if (targets.length === 0) return false;
  switch (record.kind) {
    case 'instruction':
    case 'axis':
      return replacesGrid(point) || targets.some((target) => record.codes.some((cell) => targetHolds(target, cell)));
    case 'remarks':
      // Prose between the tables has no heading.
      return point.part === 'remarks' && record.label !== '';
    case 'template':
      return point.part === 'layout' || point.part === 'row' || targets.some(({ codes }) => codes.length === 0);
    case 'heading':
    case 'footnote':
    case 'amendment':
    case 'recital':
    case 'article':
    case 'obligation':
      return false;
    default:
      return record satisfies never;
  }
}

const ROMAN: Record<string, number> = { I: 1, V: 5, X: 10 };

function annexNumber(numeral = ''): number {
  const digits = [...numeral].map((digit) => ROMAN[digit] ?? 0);
  return digits.reduce((sum, digit, at) => sum + (digit < (digits[at + 1] ?? 0) ? -digit : digit), 0);
}

/** Points of one act and language. Minified HTML has them all on one line, so annex and number also count. */
export function inPrintedOrder(points: readonly Point[]): Point[] {
  const padded = ({ source }: Point): string =>
    (source.point ?? '').replace(/\w+/g, (marker) => marker.padStart(5, '0'));
  return points.toSorted(
    (a, b) =>
      a.source.lines[0] - b.source.lines[0] ||
      annexNumber(a.source.annex) - annexNumber(b.source.annex) ||
      Number(padded(a) > padded(b)) - Number(padded(a) < padded(b)),
  );
}
