// Every name of a taxonomy in one language, under keys that are the same in all languages.
import { linesOf } from '../model/form.js';
import { parseReference } from '../model/reference.js';
import { familyOf, variantOf } from '../model/template.js';
import { distinct } from '../util/distinct.js';
import type { Catalogue } from './catalogue.js';
import { oneOf, readLanguage } from './filter.js';
import { cellAt } from './forms/cells.js';
import { type FormSelection, selectTables } from './forms/selection.js';

const NAME_BUNDLE_FORMAT = 1;

type ByLine<Value> = Record<string, Record<string, Value>>;

export interface NameBundle {
  format: number;
  taxonomy: string;
  lang: string;
  /** By table, then by Z code, column and row in the order of the form. */
  names: ByLine<string>;
  /** What stands above a line, outermost first. */
  headings: ByLine<string[]>;
  /** By table, the codes that have a working name. */
  unofficial: Record<string, string[]>;
  /** For a line, the places among its headings of those that are working names. */
  unofficialHeadings: ByLine<number[]>;
  /** Of templates, variants and tables. */
  titles: Record<string, string>;
  unofficialTitles: string[];
  /** The id of a line's closed list. */
  listOf: ByLine<string>;
  /** By id, the codes of a list as they are filed. */
  lists: Record<string, string[]>;
  values: Record<string, string>;
  unofficialValues: string[];
}

export type NameBundleOptions = FormSelection & { official?: boolean | undefined };

function put<Value>(byLine: ByLine<Value>, table: string, code: string, value: Value): void {
  byLine[table] ??= {};
  byLine[table][code] = value;
}

export function nameBundle({ forms, names }: Catalogue, typed: string, wanted: NameBundleOptions): NameBundle {
  const { taxonomy, tables } = selectTables(forms, wanted);
  const options = {
    lang: oneOf('language', readLanguage(typed), names.languages()),
    taxonomy,
    official: wanted.official,
  };
  const bundle: NameBundle = {
    format: NAME_BUNDLE_FORMAT,
    taxonomy,
    lang: options.lang,
    names: {},
    headings: {},
    unofficial: {},
    unofficialHeadings: {},
    titles: {},
    unofficialTitles: [],
    listOf: {},
    lists: {},
    values: {},
    unofficialValues: [],
  };
  for (const table of tables) {
    const own = names.table(table, taxonomy, options);
    for (const line of linesOf(table)) {
      const [{ code }, { list }] = [line, cellAt(taxonomy, table, line)];
      const [part, above] = [own.line(code), own.above(code)];
      const headings = above.map(({ label }) => label);
      const working = above.flatMap(({ origin }, at) => (origin === 'working' ? at : []));
      if (part) put(bundle.names, table.code, code, part.label);
      if (above.length > 0) put(bundle.headings, table.code, code, headings);
      if (working.length > 0) put(bundle.unofficialHeadings, table.code, code, working);
      if (list) put(bundle.listOf, table.code, code, list);
    }
    const codes = Object.keys(bundle.names[table.code] ?? {});
    bundle.unofficial[table.code] = codes.filter((code) => own.line(code)?.origin === 'working');
  }
  for (const code of distinct(tables.flatMap(({ code }) => [familyOf(code), variantOf(code) ?? code, code]))) {
    const title = names.name(parseReference(code), options);
    if (title) bundle.titles[code] = title.name;
    if (title?.origin === 'working') bundle.unofficialTitles.push(code);
  }
  for (const list of distinct(Object.values(bundle.listOf).flatMap(Object.values))) {
    const values = forms.values({ taxonomy, list }) ?? [];
    bundle.lists[list] = values.map(({ code }) => code);
    for (const value of values) {
      const part = value.code in bundle.values ? undefined : names.value(value, options);
      if (part) bundle.values[value.code] = part.label;
      if (part?.origin === 'working') bundle.unofficialValues.push(value.code);
    }
  }
  return bundle;
}
