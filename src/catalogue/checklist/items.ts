// A checklist as plain data, and what every view of it does. The site's script has this file, so it imports little.
import { familyOf, variantOf } from '../../model/template.js';
import { distinct } from '../../util/distinct.js';
import { groupsOf } from '../../util/group-by.js';
import type { Translator } from '../../util/translator.js';
import type { FormCell } from '../forms/cells.js';
import {
  CHANGE_KINDS,
  type ChangesOptions,
  concerns,
  type FormChange,
  type TaxonomyChanges,
} from '../forms/change-types.js';

/** The most pressing first: another thing is reported, only XBRL codes or unused values change, or only words. */
export const NEEDS = ['work', 'check', 'reading'] as const;

/** What one filing really holds, in the older taxonomy. */
export interface Usage {
  cell(cell: FormCell): boolean;
  /** Whether the cell has this value of its closed list anywhere. Left out, it may have any. */
  value?(cell: FormCell, code: string): boolean;
}

export interface ChecklistOptions extends ChangesOptions {
  /** Of the names. By default that of the sentences. */
  lang?: string | undefined;
  /** Printed wording only: no working names. */
  official?: boolean | undefined;
  /** Only the changes to these cells and values, and what is new in their tables and in the filing. */
  uses?: Usage | undefined;
}

/** Where something stands on a form of one taxonomy. */
export interface FormPlace {
  taxonomy: string;
  template: string;
  table?: string;
  cell?: string;
}

export interface ChecklistLine extends Pick<FormChange, 'subject' | 'place' | 'code' | 'entryPoints'> {
  /** A working name is followed by °. Empty where there is none. */
  name: string;
  /** Its former name, EIOPA's words, and its data point before and after, each in a sentence. */
  notes: string[];
  /** Null where that taxonomy does not have it. */
  before: FormPlace | null;
  after: FormPlace | null;
}

export interface NamedValue {
  code: string;
  name: string;
}

/** Lines that change alike: of one template, or of several where a list, a key or a meaning changes. */
export interface ChecklistItem extends Pick<FormChange, 'change'> {
  need: (typeof NEEDS)[number];
  templates: { code: string; title: string }[];
  sentence: string;
  /** What a closed list loses and gains. */
  values?: { dropped: NamedValue[]; added: NamedValue[] };
  lines: ChecklistLine[];
}

export interface Checklist extends TaxonomyChanges {
  lang: string;
  /** By need; then those of several templates, and the rest by template. */
  items: ChecklistItem[];
}

/** The items for one filing and some templates, in the order of a checklist. */
export function itemsFor(items: readonly ChecklistItem[], entryPoint = '', codes: string[] = []): ChecklistItem[] {
  const own = items.flatMap((item) => {
    const lines = item.lines.filter((line) => concerns(line, entryPoint, codes));
    const templates = item.templates.filter(({ code }) => lines.some(({ place }) => familyOf(place) === code));
    return lines.length > 0 ? { ...item, templates, lines } : [];
  });
  const soleOf = ({ templates: [first, second] }: ChecklistItem): string => (first && !second ? first.code : '');
  return own.sort(
    (a, b) =>
      NEEDS.indexOf(a.need) - NEEDS.indexOf(b.need) ||
      soleOf(a).localeCompare(soleOf(b), 'en') ||
      CHANGE_KINDS.indexOf(a.change) - CHANGE_KINDS.indexOf(b.change),
  );
}

/** A template with its title, or the codes of several. */
export const headingOf = ({ templates }: ChecklistItem): string =>
  templates.map(({ code, title }) => (templates.length > 1 ? code : `${code} ${title}`)).join(', ');

/** More tables than this are named by their variants. */
const MOST_TABLES = 4;

/** For reading: a line that is alike in several tables once, and the tables once where the lines share them. */
export function linesByPlaces({ lines }: ChecklistItem): { places: string[]; lines: ChecklistLine[] }[] {
  const alike = groupsOf(lines, ({ code, place, name, notes }) => `${code ?? place} ${name} ${notes}`);
  const placesOf = (same: ChecklistLine[]): string[] =>
    distinct(same.flatMap(({ code, place }) => (code && (same.length > MOST_TABLES ? variantOf(place) : place)) || []));
  return groupsOf(alike, (same) => String(placesOf(same))).map((own) => ({
    places: placesOf(own[0]),
    lines: own.map(([first]) => first),
  }));
}

const MOST_VALUES = 12;

/** A long list keeps its first values, and `more` counts the rest. */
export function abridged(values: readonly NamedValue[]): { shown: NamedValue[]; more: number } {
  const shown = values.slice(0, values.length > 2 * MOST_VALUES ? MOST_VALUES : undefined);
  return { shown, more: values.length - shown.length };
}

/** What a list loses and gains, a line each. */
export const valueLines = ({ values }: ChecklistItem, text: Translator['text']): string[] =>
  Object.entries({ removed: values?.dropped ?? [], added: values?.added ?? [] }).flatMap(([change, own]) => {
    const { shown, more } = abridged(own);
    const named = shown.map(({ code, name }) => `${code} ${name}`.trim());
    if (more > 0) named.push(text('changes.moreValues', { number: more }));
    return own.length > 0 ? `${text(`changeKind.${change}`)} (${own.length}): ${named.join('; ')}` : [];
  });
