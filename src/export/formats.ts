// A writer that needs a library is imported when it is used, so that no other format pays for it.
import type { Catalogue } from '../catalogue/catalogue.js';
import { oneOf, readLanguage } from '../catalogue/filter.js';
import type { NameBundleOptions } from '../catalogue/name-bundle.js';
import { glossaryOf } from '../catalogue/translate/glossary.js';
import { withEnglish } from '../catalogue/translate/languages.js';
import { translationUnits, type UnitOptions } from '../catalogue/translate/units.js';
import type { AmendedOption, Filter } from '../catalogue/types.js';
import { QrtError } from '../model/error.js';
import { parseTemplate } from '../model/reference.js';
import type { LabelBundle } from './bundle-format.js';
import { labelBundle } from './bundles.js';
import { glossaryRows } from './glossary.js';
import { toI18next } from './i18next/resources.js';
import { type RecordFormat, writeRecords } from './records.js';
import { tableFile } from './table-file.js';
import { toTbx } from './tbx.js';
import { toTmx } from './tmx.js';
import { toXliff } from './xliff.js';

export type ExportOptions = Filter & AmendedOption & Partial<UnitOptions> & NameBundleOptions & { out?: string };

type Writer = (catalogue: Catalogue, options: ExportOptions) => Promise<string | Uint8Array>;

/** An option that a format cannot follow is refused, lest the file pass for what was asked. */
function oneLanguage(
  catalogue: Catalogue,
  { from, to, includeDiffers, ...filter }: ExportOptions,
): Filter & AmendedOption {
  if (from || to || includeDiffers) {
    throw new QrtError('bad-option', '--from, --to and --include-differs are for tmx, tbx, xliff and the glossary.');
  }
  if (filter.lang) oneOf('language', filter.lang, catalogue.languages());
  return filter;
}

function severalLanguages({ lang, amended, ...options }: ExportOptions): Partial<UnitOptions> {
  if (lang) throw new QrtError('bad-option', 'This format pairs languages. Use --from and --to in place of --lang.');
  if (amended) throw new QrtError('bad-option', 'This format pairs the texts as first printed. Leave out --amended.');
  return options;
}

function twoLanguages(options: ExportOptions, languages: readonly string[]): UnitOptions {
  const { from, to, ...filter } = severalLanguages(options);
  if (!from || !to) throw new QrtError('bad-option', 'This format pairs two languages. Add --from and --to.');
  return { ...filter, from: oneOf('language', from, languages), to: oneOf('language', to, languages) };
}

const asJson = (content: unknown): string => `${JSON.stringify(content, null, 2)}\n`;

const records =
  (format: RecordFormat): Writer =>
  (catalogue, options) =>
    writeRecords(catalogue.records(oneLanguage(catalogue, options)), format);

const labels =
  (part: (bundle: LabelBundle) => unknown): Writer =>
  async (catalogue, options) => {
    const { lang, ...filter } = oneLanguage(catalogue, options);
    if (!lang) throw new QrtError('bad-option', 'A label bundle holds one language. Add --lang.');
    return asJson(part(labelBundle(catalogue, { ...filter, lang })));
  };

const memory =
  (write: typeof toTmx): Writer =>
  async (catalogue, options) => {
    const pair = twoLanguages(options, catalogue.languages());
    const units = translationUnits(catalogue, pair);
    if (units.length > 0) return write(units, pair);
    throw new QrtError(
      'nothing-to-export',
      `Of the texts asked for in ${pair.from}, none has an equivalent in ${pair.to}.`,
    );
  };

const tbx: Writer = async (catalogue, options) => {
  const pair = twoLanguages(options, withEnglish(catalogue.languages()));
  const hasTexts = [pair.from, pair.to].every((lang) => catalogue.languages().includes(lang));
  return toTbx(hasTexts ? translationUnits(catalogue, pair) : [], pair, glossaryOf(catalogue, pair));
};

const glossary =
  (type: 'csv' | 'xlsx'): Writer =>
  (catalogue, options) =>
    tableFile('Glossary', glossaryRows(catalogue, severalLanguages(options)), type);

const cells: Writer = async ({ forms }, { template, taxonomy }) =>
  (taxonomy ? [forms.taxonomy(taxonomy) ?? []].flat() : forms.taxonomies())
    .flatMap(({ version }) => forms.allCells(version, template && parseTemplate(template)))
    .map((cell) => `${JSON.stringify(cell)}\n`)
    .join('');

const names: Writer = async (catalogue, { lang, ...options }) => {
  if (!lang) throw new QrtError('bad-option', 'A bundle of names holds one language. Add --lang.');
  return asJson(catalogue.nameBundle(lang, options));
};

const sheet: Writer = async (catalogue, { lang = '', out = '', ...options }) => {
  const languages = lang.split(/[\s,]+/).filter(Boolean);
  if (!languages[0] || !(options.template || options.entryPoint))
    throw new QrtError('bad-option', 'A sheet needs --lang, and --template or --entry-point.');
  const [{ formSheets, sheetFile }, { interfaceIn }] = await Promise.all([
    import('./sheet.js'),
    import('../platform/locales.js'),
  ]);
  const sheets = formSheets(catalogue, { ...options, languages }, interfaceIn(readLanguage(languages[0])));
  return sheetFile(sheets, /\.xlsx$/i.test(out) ? 'xlsx' : 'csv');
};

const WRITERS = {
  jsonl: records('jsonl'),
  json: records('json'),
  csv: records('csv'),
  xlsx: records('xlsx'),
  cells,
  names,
  sheet,
  labels: labels((bundle) => bundle),
  i18next: labels((bundle) => toI18next(bundle.labels)),
  tmx: memory(toTmx),
  tbx,
  xliff: memory(toXliff),
  'glossary-csv': glossary('csv'),
  'glossary-xlsx': glossary('xlsx'),
} satisfies Record<string, Writer>;

export type Format = keyof typeof WRITERS;
export const FORMATS = Object.keys(WRITERS) as Format[];

export const isBinary = (format: Format): boolean => format.endsWith('xlsx');

const OF_TEXTS = ['lang', 'act', 'scope', 'kind', 'amended', 'from', 'to', 'includeDiffers'] as const;
const OF_FORMS = ['taxonomy', 'entryPoint', 'official'] as const;

/** The options, besides a template, that the formats of the forms take. */
const TAKEN: Partial<Record<Format, readonly (keyof ExportOptions)[]>> = {
  cells: ['taxonomy'],
  names: ['lang', ...OF_FORMS],
  sheet: ['lang', 'scope', 'amended', ...OF_FORMS],
};

/** A part of the catalogue as the content of a file. */
export async function exportAs(
  catalogue: Catalogue,
  format: Format,
  options: ExportOptions,
): Promise<string | Uint8Array> {
  const taken = TAKEN[format] ?? OF_TEXTS;
  const refused = [...OF_TEXTS, ...OF_FORMS].find((name) => options[name] && !taken.includes(name));
  const flag = refused?.replace(/[A-Z]/, '-$&').toLowerCase();
  if (flag) throw new QrtError('bad-option', `The format ${format} does not take --${flag}.`);
  return WRITERS[format](catalogue, options);
}
