import { familyOf, variantOf } from '../../model/template.js';

export const CHANGE_SUBJECTS = [
  'entry-point',
  'template',
  'variant',
  'table',
  'z',
  'column',
  'row',
  'heading',
  'cell',
] as const;

/** In the order in which a checklist tells them. */
export const CHANGE_KINDS = [
  'entry-points',
  'meaning',
  'type',
  'values',
  'removed',
  'crossed-out',
  'added',
  'opened',
  'key',
  'open-dimension',
  'remodelled',
  'parent',
  'reworded',
] as const;

/** One difference between two taxonomies. What is added or removed as a whole is one change, without its parts. */
export interface FormChange {
  subject: (typeof CHANGE_SUBJECTS)[number];
  change: (typeof CHANGE_KINDS)[number];
  /** Null for an entry point. */
  template: string | null;
  /** The entry point, template, variant or table. */
  place: string;
  /** In a table: the row, column, Z code or cell. A heading has that of the first line under it. */
  code?: string;
  /** The type, parent, key, entry points, list, dimension, data point or wording, before and after. Null is none. */
  from?: string | null;
  to?: string | null;
  /** EIOPA's label or title of what is added or removed, where its workbook is imported. */
  label?: string;
  /** Why the meaning changes, in English. */
  reason?: string;
  /** The filings that the change concerns. */
  entryPoints: string[];
}

/** A change before it is filed under its template. */
export type UnfiledChange = Omit<FormChange, 'template' | 'entryPoints'>;

export interface ChangesOptions {
  /** By default today's taxonomy, or the one before `to`. */
  from?: string | undefined;
  /** By default the one after `from`. */
  to?: string | undefined;
  /** Only these templates or variants, with commas between. */
  template?: string | undefined;
  /** Only this filing, such as `qrs`. */
  entryPoint?: string | undefined;
}

export interface TaxonomyChanges {
  from: string;
  to: string;
  /** The filing that was asked for. */
  entryPoint?: string;
  /** The taxonomies whose workbooks are not imported. A rewording has EIOPA's words only where there is none. */
  withoutWording: string[];
  /** Entry points first, then by template. */
  changes: FormChange[];
}

/** Whether a change concerns a filing and any of some templates or variants. Left empty, either fits every change. */
export const concerns = (
  { place, entryPoints }: Pick<FormChange, 'place' | 'entryPoints'>,
  entryPoint: string | undefined,
  codes: readonly string[],
): boolean =>
  (!entryPoint || entryPoints.includes(entryPoint)) &&
  (codes.length === 0 ||
    codes.some((code) =>
      variantOf(code) && variantOf(place) ? place.startsWith(code) : familyOf(place) === familyOf(code),
    ));
