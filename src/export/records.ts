import { alterationNotes } from '../model/alterations.js';
import type { CatalogueRecord } from '../model/record.js';
import { tableFile } from './table-file.js';

export type RecordFormat = 'jsonl' | 'json' | 'csv' | 'xlsx';

const lines = (items: readonly string[] = []): string => items.join('\n');

/** What only some kinds have, such as an amendment's action or an axis's table. */
function detailsOf(record: CatalogueRecord): string {
  const { id, kind, act, lang, scope, template, codes, label, parents, text, options, flags, source, ...rest } = record;
  const { markdown, printed, repairs, ...details } = rest;
  return Object.keys(details).length > 0 ? JSON.stringify(details) : '';
}

/** Programs read these by position too: a new column goes at the end. */
const COLUMNS: Record<string, (record: CatalogueRecord) => string | number | null | undefined> = {
  id: ({ id }) => id,
  kind: ({ kind }) => kind,
  act: ({ act }) => act,
  lang: ({ lang }) => lang,
  scope: ({ scope }) => scope,
  template: ({ template }) => template,
  codes: ({ codes }) => codes.join(' '),
  label: ({ label }) => label,
  parents: ({ parents }) => lines(parents),
  text: ({ text }) => text,
  options: ({ options }) =>
    lines(options.map(({ under, code, label }) => [under, code && `${code} –`, label].filter(Boolean).join(' '))),
  flags: ({ flags }) => lines(flags?.map(({ type, detail }) => `${type}: ${detail}`)),
  printed_label: ({ printed }) => printed?.label,
  details: detailsOf,
  annex: ({ source }) => source.annex,
  section: ({ source }) => source.section,
  point: ({ source }) => source.point,
  first_line: ({ source }) => source.lines[0],
  last_line: ({ source }) => source.lines[1],
  url: ({ source }) => source.url,
  printed_as: (record) => lines(alterationNotes(record)),
};

function recordRows(records: readonly CatalogueRecord[]): string[][] {
  const readers = Object.values(COLUMNS);
  return [Object.keys(COLUMNS), ...records.map((record) => readers.map((read) => String(read(record) ?? '')))];
}

/** Records as the content of a file. The two JSON formats hold every field; the tables hold a row a record. */
export async function writeRecords(
  records: readonly CatalogueRecord[],
  format: RecordFormat,
): Promise<string | Uint8Array> {
  if (format === 'csv' || format === 'xlsx') return tableFile('Records', recordRows(records), format);
  const json = records.map((record) => JSON.stringify(record));
  return format === 'json' ? `[\n${json.join(',\n')}\n]\n` : json.map((line) => `${line}\n`).join('');
}
