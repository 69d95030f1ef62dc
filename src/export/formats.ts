// Every writer is imported when it is used, so that no format pays for another's libraries.
import type { Catalogue } from '../catalogue/catalogue.js';
import { oneOf } from '../catalogue/filter.js';
import type { Filter } from '../catalogue/types.js';
import { QrtError } from '../model/error.js';
import type { LabelBundle } from './bundle-format.js';
import { type RecordFormat, writeRecords } from './records.js';

export type ExportOptions = Filter;

type Writer = (catalogue: Catalogue, options: ExportOptions) => Promise<string | Uint8Array>;

const records =
  (format: RecordFormat): Writer =>
  (catalogue, options) =>
    writeRecords(catalogue.records(options), format);

const labels =
  (part: (bundle: LabelBundle) => unknown): Writer =>
  async (catalogue, { lang, ...filter }) => {
    if (!lang) throw new QrtError('bad-option', 'A label bundle holds one language. Add --lang.');
    const { labelBundle } = await import('./bundles.js');
    return `${JSON.stringify(part(labelBundle(catalogue, { ...filter, lang })), null, 2)}\n`;
  };

const WRITERS = {
  jsonl: records('jsonl'),
  json: records('json'),
  csv: records('csv'),
  xlsx: records('xlsx'),
  labels: labels((bundle) => bundle),
  i18next: labels((bundle) => bundle.labels),
} satisfies Record<string, Writer>;

export type Format = keyof typeof WRITERS;
export const FORMATS = Object.keys(WRITERS) as Format[];

export const isBinary = (format: Format): boolean => format.endsWith('xlsx');

/** A part of the catalogue as the content of a file. */
export function exportAs(catalogue: Catalogue, format: Format, options: ExportOptions): Promise<string | Uint8Array> {
  if (options.lang) oneOf('language', options.lang, catalogue.languages());
  return WRITERS[format](catalogue, options);
}
