import { QrtError } from '../../model/error.js';
import { type FormTable, inCodeOrder, linesOf, wordingOfLine } from '../../model/form.js';
import { KIND_TABLE } from '../../model/kind-table.js';
import { hasCodes, type Reference, type TemplateReference } from '../../model/reference.js';
import { INDEX_PATH, type ShardIndex, type StandIns, standInsPath } from '../../model/shard-format.js';
import { familyOf, variantOf } from '../../model/template.js';
import { wordingId } from '../../model/wording-id.js';
import { groupBy, groupsOf } from '../../util/group-by.js';
import { memo } from '../../util/memo.js';
import type { Catalogue } from '../catalogue.js';
import { filedIn } from '../forms/filings.js';
import type { NamedValue } from '../forms/forms.js';
import { otherTables } from '../lookup/on-form.js';
import type { LookupOptions } from '../types.js';
import { isOneCell, writtenCodes } from './asked-codes.js';
import { labelIn, nameIn } from './one-name.js';
import { agree, PrintedNames } from './printed.js';
import { meansSomethingElse, rankTexts } from './rank.js';
import { readerOf } from './reader.js';
import { borrowedPart, composedValue, workingPart } from './stand-ins.js';
import { partOf, TableNames, type Worded } from './table-names.js';
import type { Name, NamingOptions, Reader, SourcedPart } from './types.js';

/** One thing that a reference can mean: the tables that word its codes alike, and the names in the first of them. */
export interface Meaning {
  tables: FormTable[];
  names: TableNames;
}

export interface TablesOf {
  taxonomy: string;
  tables: FormTable[];
}

/** Of tables, readers and templates. Each takes kilobytes, and users can make up codes and languages without end. */
const MOST_KEPT = 2000;
const MOST_LISTS = 500;

const keyOf = ({ lang, official, ownCode, act, scope, amended }: NamingOptions): string =>
  `${lang} ${official} ${ownCode} ${act} ${scope} ${amended}`;

const wordingIn = (table: FormTable, code: string): string[] =>
  linesOf(table).flatMap((line) => (line.code === code ? wordingOfLine(line) : []));

/** Names lines, cells, headings, tables and templates, for every interface. Options are as `readOptions` gives them. */
export class Names {
  readonly #catalogue: Catalogue;

  constructor(catalogue: Catalogue) {
    this.#catalogue = catalogue;
  }

  /** In canonical form. Throws a `QrtError` where they have no language, or name what does not exist. */
  readOptions(options: NamingOptions): NamingOptions {
    if (!options?.lang) throw new QrtError('bad-language', 'A label needs a language, such as "de" or "it".');
    const { act, lang, scope, amended, official, ownCode } = options;
    const taxonomy = options.taxonomy ? this.#catalogue.forms.taxonomy(options.taxonomy)?.version : undefined;
    return { amended, official, ownCode, taxonomy, lang, ...this.#catalogue.readFilter({ act, lang, scope }) };
  }

  /** The names in one table of a taxonomy. */
  readonly table = memo(
    (table: FormTable, taxonomy: string, options: NamingOptions): TableNames => {
      const inTaxonomy = { ...options, taxonomy };
      const reader = this.reader(variantOf(table.code) ?? table.code, inTaxonomy);
      const printed = this.#printed(familyOf(table.code), options);
      const standIn = (code: string, worded: Worded) => this.#standIn(code, worded, inTaxonomy);
      return new TableNames(printed, reader, table, Boolean(options.act), standIn);
    },
    (table, taxonomy, options) => `${table.code} ${taxonomy} ${keyOf(options)}`,
    MOST_KEPT,
  );

  /** The title of a template or variant. */
  title(code: string, options: NamingOptions): SourcedPart | undefined {
    const titles = this.#printed(familyOf(code), options).titles(variantOf(code));
    const reader = this.reader(code, options);
    const [first] = rankTexts(titles, reader);
    if (first && (options.act || !meansSomethingElse(first))) return partOf(code, first);
    const [table] = this.#catalogue.forms.tables(code, reader.taxonomy || undefined).toSorted(inCodeOrder);
    return this.#standIn(code, { wording: table?.wordings?.variant }, options);
  }

  /** A value of a closed list. */
  value(
    { code, wording }: { code: string; wording?: string | undefined },
    options: NamingOptions,
  ): SourcedPart | undefined {
    // The workbook of another taxonomy may word the value otherwise.
    const text = this.#printedValues(options.lang)
      .get(code)
      ?.find(({ label }) => !wording || wordingId(label) === wording);
    if (text) return partOf(code, { text, steps: [] });
    const composed = !options.official && composedValue(code, options.lang);
    return composed ? workingPart(code, composed, options.lang) : this.#standIn(code, { wording }, options);
  }

  /** The values of a closed list, each with its name. Some lists have a thousand, and many cells share one. */
  readonly values = memo(
    (list: string, taxonomy: string, options: NamingOptions): NamedValue[] | undefined =>
      this.#catalogue.forms.values({ taxonomy, list })?.map((value) => {
        const name = this.value(value, { ...options, taxonomy });
        return name ? { ...value, label: name.label, origin: name.origin } : value;
      }),
    (list, taxonomy, options) => `${list} ${taxonomy} ${keyOf(options)}`,
    MOST_LISTS,
  );

  /** The languages in which there are names, sorted. */
  languages(): string[] {
    return (this.#catalogue.compiled(INDEX_PATH) as ShardIndex).named ?? [];
  }

  /** The tables that have what a reference names, in the taxonomy wanted or else another: the usual variant first. */
  tablesOf(reference: TemplateReference, { scope, taxonomy: wanted }: LookupOptions): TablesOf {
    const { forms } = this.#catalogue;
    for (const { version } of wanted ? [{ version: wanted }, ...forms.todayFirst()] : forms.todayFirst()) {
      const all = forms.tablesWith(reference, version).sort(inCodeOrder);
      const filed =
        scope && all.filter((table) => filedIn(forms, [table], version).some(({ filer }) => filer === scope));
      if (all.length > 0) return { taxonomy: version, tables: filed?.length ? filed : all };
    }
    return { taxonomy: '', tables: [] };
  }

  /** What the codes of a reference can mean in some tables, the usual meaning first. */
  meanings(
    reference: TemplateReference,
    options: NamingOptions,
    { taxonomy, tables } = this.tablesOf(reference, options),
  ): Meaning[] {
    if (tables.length === 0) return this.#offForm(reference, options);
    const meaningOf = (same: FormTable[]): Meaning => ({
      tables: same,
      names: this.table(same[0] as FormTable, taxonomy, options),
    });
    const usual = meaningOf(tables);
    const reworded = writtenCodes(reference.codes).filter((code) => usual.names.reader.wordings[code]);
    if (reworded.length === 0) return [usual];
    return groupsOf(tables, (table) => reworded.map((code) => wordingIn(table, code)).join()).map(meaningOf);
  }

  /** The words that are printed for a reference itself. */
  label(reference: Reference, options: NamingOptions): string | undefined {
    if (reference.type !== 'template') {
      const matches = this.#catalogue.matches(reference, options);
      return matches.find(({ kind, label }) => label && KIND_TABLE[kind].lookedUp.givesLabel)?.label;
    }
    if (!hasCodes(reference)) return this.title(reference.variant ?? reference.template, options)?.label;
    return this.#usual(reference, options, (names) => ({ label: labelIn(names, reference) }))?.label;
  }

  /** The name of a template, variant, table, line or cell, of whatever origin. */
  name(reference: Reference, options: NamingOptions): Name | undefined {
    if (reference.type !== 'template') {
      const name = this.label(reference, options);
      return name ? { name, headings: [], origin: 'official' } : undefined;
    }
    if (!hasCodes(reference)) {
      const part = this.titles(reference, options).at(-1);
      return part && { name: part.label, headings: [], origin: part.origin };
    }
    if (!isOneCell(reference.codes)) return undefined;
    return this.#usual(reference, options, (names) => nameIn(names, writtenCodes(reference.codes)))?.name;
  }

  /** The title of a reference's template or variant, and that of its table. */
  titles(reference: TemplateReference, options: NamingOptions): SourcedPart[] {
    const { taxonomy, tables } = this.tablesOf(reference, options);
    const title = this.title(reference.variant ?? reference.template, { ...options, taxonomy: taxonomy || undefined });
    const [table] = reference.table === undefined ? [] : tables;
    const isOwn = table && table.wordings?.table !== (table.wordings?.variant ?? '');
    return [title, isOwn ? this.table(table, taxonomy, options).title() : undefined].flatMap((part) => part ?? []);
  }

  /** One who reads a template or variant. */
  readonly reader = memo(
    (code: string, options: LookupOptions): Reader => readerOf(this.#catalogue, code, options),
    (code, { lang, scope, taxonomy }) => `${code} ${taxonomy} ${lang} ${scope}`,
    MOST_KEPT,
  );

  /**
   * The answer for the usual meaning of some codes, or under a named act for the first meaning that it names.
   * There is none where one variant has the codes for two things.
   */
  #usual<Answer extends { label: string }>(
    reference: TemplateReference,
    options: NamingOptions,
    answerIn: (names: TableNames) => Answer,
  ): Answer | undefined {
    for (const meanings of groupsOf(this.meanings(reference, options), ({ names }) => names.reader.variant)) {
      const answers = meanings.map(({ names }) => answerIn(names));
      if (answers[0]?.label && agree(answers)) return answers[0];
      if (!options.act) break;
    }
    return undefined;
  }

  /** Whoever names an act wants its words alone. */
  #standIn(code: string, { wording = '', figure, refersTo }: Worded, options: NamingOptions): SourcedPart | undefined {
    const { lang, act, official, ownCode } = options;
    if (act || ownCode || !this.languages().includes(lang)) return undefined;
    const { borrowed, working } = this.#catalogue.compiled(standInsPath(lang)) as StandIns;
    const lent = borrowed[wording];
    if (lent) return borrowedPart(code, lent, lang);
    if (official) return undefined;
    const title = refersTo && (this.title(refersTo, options) ?? this.title(familyOf(refersTo), options));
    const label = figure ?? working[wording] ?? (title ? `${refersTo} – ${title.label}` : undefined);
    return label ? workingPart(code, label, lang) : undefined;
  }

  /** Only a workbook prints the values with their filing codes. */
  readonly #printedValues = memo((lang) => {
    const workbooks = this.#catalogue.acts().filter(({ type }) => type === 'taxonomy');
    const items = workbooks.flatMap(({ id }) => this.#catalogue.records({ act: id, lang, kind: 'list-item' }));
    return groupBy(items, (item) => ('number' in item ? item.number : ''));
  });

  readonly #printed = memo(
    (template: string, { act, amended, lang }: NamingOptions) =>
      new PrintedNames(this.#catalogue.records({ template, act, amended, lang })),
    (template, { act, amended, lang }) => `${template} ${act} ${amended} ${lang}`,
    MOST_KEPT,
  );

  /** Codes that no form has are named by the texts that a look-up finds for them. */
  #offForm(reference: TemplateReference, options: NamingOptions): Meaning[] {
    if (otherTables(this.#catalogue.forms, reference).length > 0) return [];
    const matches = this.#catalogue.matches(reference, options);
    if (matches.length === 0) return [];
    const printed = this.#printed(reference.template, options).among(matches);
    const reader = this.reader(reference.variant ?? reference.template, options);
    return [{ tables: [], names: new TableNames(printed, reader, undefined, true) }];
  }
}
