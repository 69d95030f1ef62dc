// A form as a list: a row a cell, with its names, its instruction and where that is printed. It also runs in a browser.
import type { Catalogue } from '../catalogue/catalogue.js';
import { citationOf } from '../catalogue/citation.js';
import { UNOFFICIAL_MARK, wordsOf } from '../catalogue/explain/label-line.js';
import { oneOf, readLanguage } from '../catalogue/filter.js';
import { cellAt, cellsOf, codeOfCell, type FormCell } from '../catalogue/forms/cells.js';
import { type FormSelection, selectTables } from '../catalogue/forms/selection.js';
import { nameIn } from '../catalogue/names/one-name.js';
import { meansSomethingElse, rankTexts } from '../catalogue/names/rank.js';
import type { NamingOptions, Ranked, SourcedPart } from '../catalogue/names/types.js';
import type { CatalogueRecord } from '../catalogue/types.js';
import { toCsv } from '../formats/csv/write.js';
import { contentOf, type SheetCell, type TextSheet, toXlsx } from '../formats/xlsx/write.js';
import type { FormTable } from '../model/form.js';
import { parseReference } from '../model/reference.js';
import { familyOf } from '../model/template.js';
import { distinct } from '../util/distinct.js';
import { groupBy } from '../util/group-by.js';
import { memo } from '../util/memo.js';
import type { Translator } from '../util/translator.js';

export interface SheetOptions extends FormSelection, Pick<NamingOptions, 'scope' | 'official' | 'amended'> {
  languages: readonly string[];
}

const FACTS = ['key', 'table', 'row', 'column', 'taxonomy', 'type', 'crossedOut'];
const WORDS = ['name', 'origin', 'tableName', 'rowName', 'columnName', 'values', 'instruction', 'source', 'link'];

const marked = ({ label, origin }: Pick<SourcedPart, 'label' | 'origin'>): string =>
  origin === 'working' ? label + UNOFFICIAL_MARK : label;

/** What one language says of each cell of a table, in the order of `WORDS`. */
function wordsIn(catalogue: Catalogue, options: NamingOptions & { taxonomy: string }, { text }: Translator) {
  const { forms, names } = catalogue;
  const { lang, taxonomy, amended } = options;
  const acts = new Map(catalogue.acts().map((act) => [act.id, act]));
  const instructionsOf = memo((template) => {
    const records = catalogue.records({ template, lang, amended, kind: 'instruction' });
    return groupBy(
      records.flatMap((record) => record.codes.map((code) => ({ code, record }))),
      ({ code }) => code,
    );
  });
  const valuesOf = memo((list) =>
    (forms.values({ taxonomy, list }) ?? [])
      .map((value) => {
        const part = names.value(value, options);
        return part && !value.code.endsWith(`:${part.label}`) ? `${value.code} = ${marked(part)}` : value.code;
      })
      .join('; '),
  );
  const cited = ({ text: record, steps }: Ranked<CatalogueRecord>): string => {
    const keys = [
      ...steps.map((step) => `step.${step}`),
      ...(record.flags ?? []).map(({ type }) => `flagName.${type}`),
    ];
    const cautions = distinct(keys).map((key) => text(key));
    const place = citationOf(record, acts.get(record.act));
    return cautions.length > 0 ? `${place} (${cautions.join('; ')})` : place;
  };

  return (table: FormTable): ((cell: FormCell) => SheetCell[]) => {
    const own = names.table(table, taxonomy, options);
    const title = names.name(parseReference(table.code), options);
    const line = (code: string): string | undefined => {
      const part = own.lineInPlace(code);
      return part && wordsOf(part);
    };
    /** Those of the best text for the cell, its row and its column. A text that means something else has no say. */
    const instructionsFor = (cell: string, lines: string[]): Ranked<CatalogueRecord>[] => {
      const named = [cell, ...lines].flatMap((code) => instructionsOf(familyOf(table.code)).get(code) ?? []);
      const records = distinct(named.map(({ record }) => record));
      const ranked = rankTexts(records, own.reader, cell).filter((each) => !meansSomethingElse(each));
      return ranked.filter(({ text: { act, scope } }) => act === ranked[0]?.text.act && scope === ranked[0].text.scope);
    };
    return (cell) => {
      const lines = cell.row ? [cell.row, cell.column] : [cell.column];
      const { name } = nameIn(own, lines);
      const instructions = cell.crossedOut ? [] : instructionsFor(codeOfCell(cell), lines);
      const printed = lines.map(own.line).flatMap((part) => (part?.record ? { ...part, text: part.record } : []));
      const sources = instructions.length > 0 ? instructions : printed;
      const link = sources[0]?.text.source.url;
      return [
        name?.name,
        name && text(`formSheet.origins.${name.origin}`),
        title && marked({ ...title, label: title.name }),
        cell.row ? line(cell.row) : '',
        line(cell.column),
        valuesOf(cell.list ?? ''),
        instructions.map((each) => (instructions.length > 1 ? `${each.text.label}: ` : '') + each.text.text).join('\n'),
        distinct(sources.map(cited)).join('; '),
        link && { text: link, link },
      ];
    };
  };
}

/** The cells, and a second sheet that says how to read them. `reader` gives the language of the headings. */
export function formSheets(catalogue: Catalogue, wanted: SheetOptions, reader: Translator): TextSheet<SheetCell>[] {
  const { forms, names } = catalogue;
  const { text } = reader;
  const { taxonomy, tables } = selectTables(forms, wanted);
  const languages = distinct(wanted.languages.map((lang) => oneOf('language', readLanguage(lang), names.languages())));
  // A variant that several scopes share is read as those who make this filing read it.
  const filer = forms
    .taxonomy(taxonomy)
    ?.entryPoints.find(({ code }) => code === wanted.entryPoint?.toLowerCase())?.filer;
  const { official, amended, scope = filer === 'spv' ? undefined : (filer ?? undefined) } = wanted;
  const inLanguages = languages.map((lang) =>
    wordsIn(catalogue, { ...names.readOptions({ lang, scope, official, amended }), taxonomy }, reader),
  );
  const heads = [
    ...FACTS.map((head) => text(`formSheet.${head}`)),
    ...WORDS.flatMap((head) => languages.map((lang) => `${text(`formSheet.${head}`)} (${lang})`)),
  ];
  const rows = tables.flatMap((table) => {
    const inTable = inLanguages.map((inLanguage) => inLanguage(table));
    return [...table.z.map((z) => cellAt(taxonomy, table, z)), ...cellsOf(taxonomy, table)].map((cell) => {
      const words = inTable.map((of) => of(cell));
      const type = cell.key ? `keyKind.${cell.key}` : cell.type && `cellType.${cell.type}`;
      return [
        `${table.code} ${codeOfCell(cell)}`,
        table.code,
        cell.row ?? '',
        cell.column,
        taxonomy,
        type ? text(type) : '',
        text(cell.crossedOut ? 'formSheet.yes' : 'formSheet.no'),
        // Over a blank cell the neighbour's text would run on, and XLOOKUP would give 0 for it.
        ...WORDS.flatMap((_, at) => words.map((own) => own[at] || { text: '' })),
      ];
    });
  });
  const about = [
    ...['keys', 'legend', 'texts'].map((key) => text(`formSheet.${key}`)),
    forms.taxonomy(taxonomy)?.credit,
  ];
  return [
    { name: text('formSheet.cells'), rows: [heads, ...rows], frozenColumns: 1 },
    { name: text('formSheet.about'), rows: about.map((line) => [line]), heads: 0, wraps: true, widths: [120] },
  ];
}

/** CSV has room for the cells alone. */
export const sheetFile = (sheets: readonly TextSheet<SheetCell>[], type: 'csv' | 'xlsx'): string | Uint8Array =>
  type === 'xlsx'
    ? toXlsx(sheets)
    : toCsv((sheets[0]?.rows ?? []).map((row) => row.map((cell) => `${contentOf(cell) ?? ''}`)));
