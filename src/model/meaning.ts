import { AXES, partsOf, specHolds } from './codes.js';
import type { Entry } from './entry.js';
import type { MeaningChange } from './meaning-change.js';
import { specOf } from './printed-spec.js';
import { familyOf, layoutScopeOf, variantOf } from './template.js';

type Origin = Pick<Entry, 'act' | 'lang' | 'scope' | 'template'> & { table?: number };

/** Whether a change names a cell. C0200/R1200 names that cell alone, not the whole of its row or column. */
export function namesCell(change: MeaningChange, cell: string): boolean {
  const size = partsOf(cell).length;
  return specOf(change.codes ?? '').some(
    (group) => AXES.filter((axis) => group[axis].length > 0).length === size && specHolds([group], cell),
  );
}

/** Whether a change is about an entry of its template: about one of its cells, or about the title. */
export const isAbout = (change: MeaningChange, { kind, codes }: Pick<Entry, 'kind' | 'codes'>): boolean =>
  change.codes === undefined ? kind === 'template' : codes.some((cell) => namesCell(change, cell));

/** The scope that a text is written for. A grid label has the one that its variant is laid out for. */
export function scopeOfText({ scope, template }: Origin): Origin['scope'] {
  const variant = variantOf(template ?? '');
  if (scope || !variant) return scope;
  return layoutScopeOf(variant);
}

/** The index of the side of a change that an entry's text is on, or -1. */
export function sideOf(change: MeaningChange, entry: Origin): number {
  if (familyOf(entry.template ?? '') !== change.template) return -1;
  return change.sides.findIndex(
    ({ acts, taxonomies, scope, lang, table }) =>
      (acts ? acts.includes(entry.act) : !taxonomies) &&
      (!scope || scope === scopeOfText(entry)) &&
      (!lang || lang === entry.lang) &&
      (!table || table === (entry.table ?? table)),
  );
}

/** The index of the side that a taxonomy is on for an entry's scope, or -1. */
export const sideOfTaxonomy = (change: MeaningChange, version: string, entry: Origin): number =>
  change.sides.findIndex(
    ({ taxonomies, scope }) => taxonomies?.includes(version) && (!scope || scope === scopeOfText(entry)),
  );
