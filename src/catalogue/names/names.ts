import { axisOf, resolveSpec } from '../../model/codes.js';
import { QrtError } from '../../model/error.js';
import { type FormTable, linesOf, wordingOfLine } from '../../model/form.js';
import { KIND_TABLE } from '../../model/kind-table.js';
import { hasCodes, type Reference, type TemplateReference } from '../../model/reference.js';
import { familyOf, variantOf } from '../../model/template.js';
import { groupBy } from '../../util/group-by.js';
import { memo } from '../../util/memo.js';
import type { Catalogue } from '../catalogue.js';
import { filedIn } from '../forms/filings.js';
import { otherTables } from '../lookup/on-form.js';
import type { LookupOptions } from '../types.js';
import { isOneCell, writtenCodes } from './asked-codes.js';
import { agree, PrintedNames } from './printed.js';
import { meansSomethingElse, rankTexts } from './rank.js';
import { readerOf } from './reader.js';
import { partOf, TableNames } from './table-names.js';
import type { NamingOptions, Reader, SourcedPart } from './types.js';

/** One thing that a reference can mean: the tables that word its codes alike, and the names in the first of them. */
export interface Meaning {
  tables: FormTable[];
  names: TableNames;
}

export interface TablesOf {
  taxonomy: string;
  tables: FormTable[];
}

const keyOf = ({ lang, ownLanguage, act, scope, amended }: NamingOptions): string =>
  `${lang} ${ownLanguage} ${act} ${scope} ${amended}`;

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
    const { act, lang, scope, amended, ownLanguage } = options;
    return { amended, ownLanguage, lang, ...this.#catalogue.readFilter({ act, lang, scope }) };
  }

  /** The names in one table of a taxonomy. */
  readonly table = memo(
    (table: FormTable, taxonomy: string, options: NamingOptions): TableNames => {
      const reader = { ...this.reader(variantOf(table.code) ?? table.code, options), taxonomy };
      return new TableNames(this.#printed(familyOf(table.code), options), reader, table, Boolean(options.act));
    },
    (table, taxonomy, options) => `${table.code} ${taxonomy} ${keyOf(options)}`,
  );

  /** The title of a template or variant. */
  title(code: string, options: NamingOptions): SourcedPart | undefined {
    const titles = this.#printed(familyOf(code), options).titles(variantOf(code));
    const [first] = rankTexts(titles, this.reader(code, options));
    return first && (options.act || !meansSomethingElse(first)) ? partOf(code, first) : undefined;
  }

  /** The tables that have what a reference names, in today's taxonomy or else another: the usual variant first. */
  tablesOf(reference: TemplateReference, { scope }: LookupOptions): TablesOf {
    const { forms } = this.#catalogue;
    for (const { taxonomy } of forms.formsOf(reference.template)) {
      const all = forms.tablesWith(reference, taxonomy).sort((a, b) => (a.code < b.code ? -1 : 1));
      const filed =
        scope && all.filter((table) => filedIn(forms, [table], taxonomy).some(({ filer }) => filer === scope));
      if (all.length > 0) return { taxonomy, tables: filed?.length ? filed : all };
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
    const { wordings } = this.#reader(reference.template);
    const reworded = writtenCodes(reference.codes).filter((code) => wordings[code]);
    return [...groupBy(tables, (table) => reworded.map((code) => wordingIn(table, code)).join()).values()].map(
      (same) => ({ tables: same, names: this.table(same[0] as FormTable, taxonomy, options) }),
    );
  }

  /**
   * The one label of a reference: that of its usual meaning, or under a named act that of the first which it names.
   * There is none where one variant has the codes for two things.
   */
  label(reference: Reference, options: NamingOptions): string | undefined {
    if (reference.type !== 'template') {
      const matches = this.#catalogue.matches(reference, options);
      return matches.find(({ kind, label }) => label && KIND_TABLE[kind].lookedUp.givesLabel)?.label;
    }
    if (!hasCodes(reference)) return this.title(reference.variant ?? reference.template, options)?.label;
    const byVariant = groupBy(this.meanings(reference, options), ({ names }) => names.reader.variant);
    for (const meanings of byVariant.values()) {
      const labels = meanings.map(({ names }) => ({ label: labelIn(names, reference) }));
      if (labels[0]?.label && agree(labels)) return labels[0].label;
      if (!options.act) break;
    }
    return undefined;
  }

  /** One who reads a template or variant. */
  reader(code: string, { lang = '', scope }: LookupOptions): Reader {
    const reader = this.#reader(code);
    return { ...reader, lang, scope: scope ?? reader.scope };
  }

  readonly #reader = memo((code: string) => readerOf(this.#catalogue, code));

  readonly #printed = memo(
    (template: string, { act, amended, lang, ownLanguage }: NamingOptions) =>
      new PrintedNames(this.#catalogue.records({ template, act, amended, lang: ownLanguage ? lang : undefined })),
    (template, { act, amended, lang, ownLanguage }) => `${template} ${act} ${amended} ${ownLanguage && lang}`,
  );

  /** Codes that no form has are named by the texts that a look-up finds for them. */
  #offForm(reference: TemplateReference, options: NamingOptions): Meaning[] {
    if (otherTables(this.#catalogue.forms, reference).length > 0) return [];
    const matches = this.#catalogue.matches(reference, {
      ...options,
      lang: options.ownLanguage ? options.lang : undefined,
    });
    if (matches.length === 0) return [];
    const printed = this.#printed(reference.template, options).among(matches);
    const reader = this.reader(reference.variant ?? reference.template, options);
    return [{ tables: [], names: new TableNames(printed, reader, undefined, true) }];
  }
}

/** A line's name; a cell's item, after its row's name where the item leaves the row open; a range's item. */
function labelIn(names: TableNames, { codes }: TemplateReference): string {
  const written = writtenCodes(codes);
  const inCell = written.length > 1 ? written.filter((code) => axisOf(code) !== 'Z') : written;
  if (!isOneCell(codes)) return names.item(resolveSpec([{ ...codes, Z: [] }], () => []))?.label ?? '';
  const [first = '', column] = inCell;
  if (!column) return names.line(first)?.label ?? '';
  const { parts, unnamed } = names.cell(inCell, names.line);
  const own = parts.filter(({ code }) => code !== column);
  return unnamed.includes(first) ? '' : own.map(({ label }) => label).join(' | ');
}
