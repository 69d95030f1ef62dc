// Forms are what EIOPA's taxonomy says exists, without any of its wording.

import { groupBy } from '../util/group-by.js';
import { weakMemo } from '../util/memo.js';
import type { Act } from './act.js';
import { axisOf } from './codes.js';
import { familyOf, variantOf } from './template.js';
import { WORDING_ID } from './wording-id.js';

/** By the first letter of a metric's name. */
export const CELL_TYPE_BY_LETTER = {
  m: 'monetary',
  e: 'enumeration',
  s: 'string',
  p: 'percent',
  i: 'integer',
  d: 'date',
  r: 'decimal',
  b: 'boolean',
} as const;

export type CellType = (typeof CELL_TYPE_BY_LETTER)[keyof typeof CELL_TYPE_BY_LETTER];

export const TAXONOMY_VERSION = /^\d[\d.-]{0,18}\d$/;
export const CELL_TYPES = Object.values(CELL_TYPE_BY_LETTER);
export const KEY_KINDS = ['mandatory', 'optional'] as const;
export const ENTRY_POINT_FILERS = ['solo', 'group', 'branch', 'spv'] as const;
export const ENTRY_POINT_FREQUENCIES = ['quarterly', 'annual'] as const;
export const PURPOSES = ['supervision', 'disclosure', 'financial-stability', 'ecb', 'technical'] as const;

/** One kind of filing, such as `qrs`. The technical one has neither filer nor frequency: nobody files it. */
export interface EntryPoint {
  code: string;
  filer: (typeof ENTRY_POINT_FILERS)[number] | null;
  frequency: (typeof ENTRY_POINT_FREQUENCIES)[number] | null;
  purpose: (typeof PURPOSES)[number];
}

/** The patterns of the codes that a filing uses: `s2md_met:mi251`, `s2c_dim:VG`, `s2c_AM:x80`, `s2c_NC:C.20.41`. */
export const METRIC = String.raw`s2md_met:[a-z]{2}\d+`;
export const DIMENSION = 's2c_dim:[A-Z]{2}';
export const MEMBER = String.raw`s2c_[A-Z]{2}:\w+(?:\.\w+)*`;

/** What a row, a column or a whole table gives to the data points of its cells. */
export interface DataPoint {
  metric?: string;
  /** The member of each fixed dimension, without defaults. */
  dimensions?: Record<string, string>;
}

/** Stands for a code where a table's columns repeat, once for each country or currency. */
export const ACROSS = 'across';

/** A dimension that takes its value from the filing. */
export interface OpenDimension {
  /** A Z code, a key column, or `across`. */
  code: string;
  /** Left out where no source names it. */
  dimension?: string | undefined;
  /** The older taxonomy that names the dimension, where the workbook does not. */
  origin?: string | undefined;
  /** The id of its closed list. Without one, the filer writes the value. */
  list?: string | undefined;
}

export interface ListValue {
  /** As it is filed: `s2c_PU:x10`. */
  code: string;
  /** The id of EIOPA's wording. Countries, currencies, languages and NACE codes have none. */
  wording?: string;
}

/** By id. Two lists have the same id, in any taxonomy, exactly when they have the same codes. */
export type ClosedLists = Record<string, ListValue[]>;

/** A row, column or Z code of a table. */
export interface FormLine extends DataPoint {
  code: string;
  /** What it is nested under, outermost first: codes, and `#1`, `#2` for the table's headings that have none. */
  path: string[];
  /** A table states types on its rows or on its columns, or not at all. */
  type?: CellType;
  /** The line identifies a record or a sheet. */
  key?: (typeof KEY_KINDS)[number];
  /** The id of EIOPA's wording. Lines that are worded alike share it, in all tables and taxonomies. */
  wording?: string;
  /** In its place, a label that has no word: `N-9`, `+30%`. */
  figure?: string;
  /** The variant that a row of S.01.01 stands for. */
  refersTo?: string;
  /** The id of the closed list of its metric. */
  list?: string;
}

export interface FormTable extends DataPoint {
  /** `S.02.01.02.01` */
  code: string;
  entryPoints: string[];
  z: FormLine[];
  columns: FormLine[];
  /** None in a list. */
  rows: FormLine[];
  /** The crossed-out columns of each row that has any. */
  crossedOut: Record<string, string[]>;
  /** The ids of the wordings of the titles, under `variant` and `table`, and of each heading, under its `stepKey`. */
  wordings?: Record<string, string>;
  open?: OpenDimension[];
}

export interface FormVariant {
  /** `S.02.01.02`, `SR.02.01.01` */
  code: string;
  tables: FormTable[];
}

/** One template in one taxonomy. Everything is in the workbook's order. */
export interface Form {
  taxonomy: string;
  template: string;
  variants: FormVariant[];
}

/** All that one workbook gives. */
export interface Release {
  /** `2.8.2`, or the day of release where the number is not known: a workbook does not state it. */
  version: string;
  released: string;
  entryPoints: EntryPoint[];
  forms: Form[];
  lists?: ClosedLists;
}

export interface Taxonomy extends Omit<Release, 'forms' | 'lists'> {
  /** Whether today's reports are filed in it. */
  current: boolean;
  /** The first and last reference date that it is used for. */
  appliesFrom?: string;
  appliesUntil?: string;
  /** The acts whose templates it puts into XBRL. */
  acts: string[];
  actByPurpose: Partial<Record<EntryPoint['purpose'], string>>;
  credit: string;
  /** Sorted. */
  templates: string[];
}

/** A template's forms, today's first. This is how the import pipeline gets them. */
export type FormFinder = (template: string) => readonly Form[];

/** Whether an act is a taxonomy's workbook. A folder from before forms knows it by the day in the act's id. */
export const isWorkbookOf = (act: Pick<Act, 'id' | 'taxonomy'>, { version, released }: Taxonomy): boolean =>
  act.taxonomy === version || act.id === `eiopa-${released}`;

export function formFinder(releases: readonly Release[], current?: string): FormFinder {
  const ordered = releases.toSorted((a, b) => Number(b.version === current) - Number(a.version === current));
  const byTemplate = groupBy(
    ordered.flatMap(({ forms }) => forms),
    ({ template }) => template,
  );
  return (code) => byTemplate.get(familyOf(code)) ?? [];
}

export const isHeading = (step: string): boolean => step.startsWith('#');

/** The key of a step on the path of a line. Rows and columns each number their headings from `#1`. */
export const stepKey = (code: string, step: string): string => (isHeading(step) ? axisOf(code) + step : step);

/** Equal for two lines that are worded alike, whatever their case and punctuation. */
export const wordingOfLine = ({ wording, figure }: FormLine): string => wording ?? figure ?? '';

/** The same for all the headings without a code that stand above a line. */
export const headingsOver = ({ code, path }: FormLine, { wordings }: FormTable): string =>
  path.reduce((all, step) => (isHeading(step) ? `${all} ${wordings?.[stepKey(code, step)]}` : all), '');

/** Forms of format 1 have no ids of wordings. */
export const hasWordingIds = (table: FormTable | undefined): table is FormTable =>
  WORDING_ID.test(table?.wordings?.table ?? '');

/** The code that a line stands under, past any headings without one. */
export const parentOf = ({ path }: FormLine): string | null => path.findLast((step) => !isHeading(step)) ?? null;

export const tablesOf = (form: Form | undefined): FormTable[] => form?.variants.flatMap(({ tables }) => tables) ?? [];

export const linesOf = ({ z, columns, rows }: FormTable): FormLine[] => [...z, ...columns, ...rows];

export const codesOnTable = weakMemo((table: FormTable) => new Set(linesOf(table).map(({ code }) => code)));

/** Each code of some tables once. */
export const codesOnTables = (tables: readonly FormTable[]): Set<string> =>
  new Set(tables.flatMap((table) => [...codesOnTable(table)]));

/** `S.02.01.02.01` gives 1, as in the `table` of a grid label. */
export const tableNumberOf = (table: string): number => Number(table.slice(-2));

export const tableCodeOf = (variant: string, number: number): string => `${variant}.${String(number).padStart(2, '0')}`;

/** Sorts the tables of a taxonomy into variants and templates. */
export function formsOfTables(taxonomy: string, tables: readonly FormTable[]): Form[] {
  const variantsOf = (own: FormTable[]): FormVariant[] =>
    [...groupBy(own, ({ code }) => variantOf(code) ?? code)].map(([code, tables]) => ({ code, tables }));
  return [...groupBy(tables, ({ code }) => familyOf(code))]
    .map(([template, own]) => ({ taxonomy, template, variants: variantsOf(own) }))
    .sort((a, b) => (a.template < b.template ? -1 : 1));
}

/** Sorts variants or tables. The usual one has the lowest code. */
export const inCodeOrder = (a: { code: string }, b: { code: string }): number => (a.code < b.code ? -1 : 1);
