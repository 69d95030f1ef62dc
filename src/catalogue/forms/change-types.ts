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

export const CHANGE_KINDS = [
  'added',
  'removed',
  'crossed-out',
  'opened',
  'type',
  'parent',
  'key',
  'entry-points',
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
  /** The type, parent, kind of key, entry points or wording, before and after. Null is none. */
  from?: string | null;
  to?: string | null;
  /** EIOPA's label or title of what is added or removed, where its workbook is imported. */
  label?: string;
}

/** A change before it is filed under its template. */
export type UnfiledChange = Omit<FormChange, 'template'>;

export interface ChangesOptions {
  /** By default today's taxonomy, or the one before `to`. */
  from?: string | undefined;
  /** By default the one after `from`. */
  to?: string | undefined;
  /** Only this template or variant. */
  template?: string | undefined;
}

export interface TaxonomyChanges {
  from: string;
  to: string;
  /** The taxonomies whose workbooks are not imported. Rewordings are listed only where there is none. */
  withoutWording: string[];
  /** Entry points first, then by template. */
  changes: FormChange[];
}
