import { formatSpec } from '../../model/codes.js';
import { QrtError } from '../../model/error.js';
import { type FormTable, linesOf } from '../../model/form.js';
import { codeOf, formatReference, hasCodes, type TemplateReference } from '../../model/reference.js';
import { layoutScopeOf, variantOf } from '../../model/template.js';
import { groupBy } from '../../util/group-by.js';
import type { Catalogue } from '../catalogue.js';
import { codesOf } from '../citation.js';
import { cellsOf } from '../forms/cells.js';
import { filedIn } from '../forms/filings.js';
import { standIns } from '../lookup/misprints.js';
import { otherTables } from '../lookup/on-form.js';
import { tableTitles } from '../texts/form-labels.js';
import { lineNames } from '../texts/line-names.js';
import { meansSomethingElse, rankTexts } from '../texts/rank.js';
import { readerOf } from '../texts/reader.js';
import type { Ranked, Reader } from '../texts/types.js';
import type { CatalogueRecord } from '../types.js';
import { lettersOf, nameCell, partOf } from './cell-name.js';
import { formRemarks, isOneCell, narrowedTo, tablesWith, writtenCodes } from './form-remarks.js';
import { cellLine, listLine } from './label-line.js';
import { listed, remark } from './remarks.js';
import type { NamedReference, NamingOptions, Remark, SourcedPart } from './types.js';

export type SourcedReference = Omit<NamedReference, 'parts'> & { parts: SourcedPart[] };

interface Naming {
  parts: SourcedPart[];
  remarks: Remark[];
}

/** What tells the tables of one meaning from the others: their scope where that does, else their codes. */
function placeOf(own: readonly FormTable[], all: readonly FormTable[]): string {
  const scopes = new Set(own.map(({ code }) => layoutScopeOf(code)));
  const isByScope = all.every((table) => own.includes(table) || !scopes.has(layoutScopeOf(table.code)));
  return listed(isByScope ? [...scopes] : own.map(({ code }) => code));
}

/** Names references for one reader, from the matches of a look-up, ranked as on a template's page. Remembers its work. */
export class Namer {
  readonly #catalogue: Catalogue;
  readonly #options: NamingOptions;
  readonly #known = new Map<string, unknown>();

  constructor(catalogue: Catalogue, options: NamingOptions) {
    if (!options?.lang) throw new QrtError('bad-language', 'A label needs a language, such as "de" or "it".');
    this.#catalogue = catalogue;
    const { act, lang, scope, amended, ownLanguage } = options;
    this.#options = { amended, ownLanguage, lang, ...catalogue.readFilter({ act, lang, scope }) };
  }

  name(reference: TemplateReference): SourcedReference {
    const canonical = formatReference(reference);
    return this.#once(`name ${canonical}`, () => ({ reference: canonical, ...this.#name(reference) }));
  }

  #name(reference: TemplateReference): Omit<SourcedReference, 'reference'> {
    const { template, codes } = reference;
    const { forms } = this.#catalogue;
    if (forms.formsOf(template).length === 0 && this.#catalogue.templates({ template }).length === 0) {
      return { label: null, parts: [], remarks: [remark('unknown-template', { template })] };
    }
    const tables = this.#tablesOf(reference);
    const pieces = isOneCell(codes) ? [reference] : writtenCodes(codes).map((code) => narrowedTo(reference, [code]));
    const namings = hasCodes(reference) ? pieces.map((each) => this.#cell(each, tables)) : [this.#title(reference)];
    const onForm = formRemarks(forms, reference, (each) =>
      this.#matches(each).some(({ kind }) => kind !== 'amendment'),
    );
    const isNowhere = onForm.some(({ type }) => type === 'not-on-form');
    if (isOneCell(codes)) namings.push(this.#misprinted(reference, isNowhere));
    const parts = namings.flatMap((naming) => naming.parts);
    const remarks = [...onForm, ...namings.flatMap((naming) => naming.remarks)];
    if (parts.length > 0) {
      const { lang } = this.#options;
      return { label: isOneCell(codes) ? cellLine(parts, lang) : listLine(codes, parts, lang), parts, remarks };
    }
    const isExplained = remarks.some(({ type }) => type === 'not-on-form' || type === 'other-table');
    const noText = remark('no-text', { codes: formatSpec([codes]) || codeOf(reference) });
    return { label: null, parts, remarks: isExplained ? remarks : [...remarks, noText] };
  }

  /** Those that have the cells, in today's taxonomy or else in another, and of them those that the scope files. */
  #tablesOf(reference: TemplateReference): { taxonomy: string; table: FormTable }[] {
    const { forms } = this.#catalogue;
    const versions = forms.formsOf(reference.template).map((form) => form.taxonomy);
    const taxonomy = versions.find((version) => tablesWith(forms, reference, version).length > 0);
    if (!taxonomy) return [];
    const tables = tablesWith(forms, reference, taxonomy);
    const filed = tables.filter((table) =>
      filedIn(forms, [table], taxonomy).some(({ filer }) => filer === this.#options.scope),
    );
    return (filed.length > 0 ? filed : tables).map((table) => ({ taxonomy, table }));
  }

  #cell(reference: TemplateReference, places: readonly { taxonomy: string; table: FormTable }[]): Naming {
    const codes = writtenCodes(reference.codes);
    const own = places.filter(({ taxonomy, table }) => cellsOf(taxonomy, table, reference.codes).length > 0);
    const tables = own.map(({ table }) => table);
    if (tables.length === 0 && otherTables(this.#catalogue.forms, reference).length > 0)
      return { parts: [], remarks: [] };
    const wordingIn = (table: FormTable): string =>
      codes.map((code) => linesOf(table).find((line) => line.code === code)?.wording).join();
    const meanings = [...groupBy(tables, wordingIn).values()];
    const named = (meanings.length > 0 ? meanings : [[]]).map((same) => ({
      same,
      ...this.#inTable(reference, same[0], own[0]?.taxonomy, meanings.length > 1),
    }));
    const readings = [...groupBy(named, ({ parts }) => lettersOf(cellLine(parts, ''))).values()];
    const parts = readings.flatMap((alike) => {
      const where = alike.flatMap(({ same }) => same);
      return (alike[0]?.parts ?? []).map((part) =>
        readings.length > 1 ? { ...part, only: placeOf(where, tables) } : part,
      );
    });
    const former = named.find((each) => each.former)?.former;
    const remarks = [
      ...(readings.length > 1 ? [remark('ambiguous', { codes: formatSpec([reference.codes]) })] : []),
      ...(former ? [remark('changed', { codes: former.code, act: former.act, label: former.label })] : []),
    ];
    return { parts, remarks };
  }

  #inTable(
    reference: TemplateReference,
    table: FormTable | undefined,
    taxonomy: string | undefined,
    isOneOfSeveral: boolean,
  ): ReturnType<typeof nameCell> {
    const { template } = reference;
    const variant = table ? variantOf(table.code) : reference.variant;
    const reader = this.#reader(variant ?? template, Boolean(reference.variant) || isOneOfSeveral);
    const names =
      table && this.#once(`lines ${taxonomy} ${table.code}`, () => lineNames(this.#records(template), table));
    // The words of a text that was asked for by its act, or of a cell that is gone, are wanted as they were.
    const isHistory = Boolean(this.#options.act) || !table;
    const isBarred = (ranked: Ranked<CatalogueRecord>): boolean =>
      isHistory ? ranked.steps.includes('other-item') : meansSomethingElse(ranked);
    return nameCell(reference, {
      reader: taxonomy ? { ...reader, taxonomy } : reader,
      matches: this.#matches(reference),
      lineNames: names && ((code) => names.get(code) ?? []),
      accepts: (ranked) => this.#isReadable(ranked) && !isBarred(ranked),
    });
  }

  /** The entry that a look-up follows a misprint to. Its words never name a cell that a form or a text really has. */
  #misprinted(reference: TemplateReference, isNowhere: boolean): Naming {
    const misprints = this.#catalogue.misprints(reference, this.#options);
    if (misprints.length === 0) return { parts: [], remarks: [] };
    const reader = this.#reader(reference.variant ?? reference.template, Boolean(reference.variant));
    const ranked = rankTexts(standIns(misprints, this.#matches(reference)), reader);
    const codes = formatSpec([reference.codes]);
    const named = isNowhere && ranked.find(({ text }) => text.label);
    return {
      parts: named ? [partOf(codes, named)] : [],
      remarks: ranked.slice(0, 1).map(({ text }) => remark('misprint', { codes, act: text.act, meant: codesOf(text) })),
    };
  }

  /** The title of the template or variant, and that of its table. */
  #title(reference: TemplateReference): Naming {
    const { template, variant } = reference;
    const reader = this.#reader(variant ?? template, Boolean(variant));
    const best = (code: string, titles: CatalogueRecord[]): SourcedPart[] => {
      const first = rankTexts(titles, reader).find((ranked) => this.#isReadable(ranked));
      return first ? [partOf(code, first)] : [];
    };
    const titles = this.#matches(reference).filter(({ kind, label }) => kind === 'template' && label);
    const [table] = reference.table === undefined ? [] : this.#catalogue.forms.tables(codeOf(reference));
    const ofTable = table ? best(table.code, tableTitles(this.#records(template), table)) : [];
    return { parts: [...best(variant ?? template, titles), ...ofTable], remarks: [] };
  }

  #isReadable({ text }: Ranked<CatalogueRecord>): boolean {
    return !this.#options.ownLanguage || text.lang === this.#options.lang;
  }

  /** Without `hasScope`, no scope is a step down unless the options name one. */
  #reader(code: string, hasScope: boolean): Reader {
    const reader = this.#once(`reader ${code}`, () => readerOf(this.#catalogue, code, this.#options.lang));
    return { ...reader, scope: this.#options.scope ?? (hasScope ? reader.scope : undefined) };
  }

  #matches(reference: TemplateReference): CatalogueRecord[] {
    const { act, amended } = this.#options;
    const key = `matches ${formatReference(reference)}`;
    return this.#once(key, () => this.#catalogue.matches(reference, { act, amended }));
  }

  #records(template: string): CatalogueRecord[] {
    const { act, amended } = this.#options;
    return this.#once(`records ${template}`, () => this.#catalogue.records({ template, act, amended }));
  }

  #once<Value>(key: string, make: () => Value): Value {
    if (!this.#known.has(key)) this.#known.set(key, make());
    return this.#known.get(key) as Value;
  }
}
