import type { TextSheet } from '../../formats/xlsx/write.js';
import { LANGUAGE_CODE } from '../../model/language-code.js';
import { fileRemark } from '../remarks.js';
import type { AnnotatedCode, Annotation } from '../types.js';

/** A long list repeats its references, and a sheet has room for only a million rows. */
const MOST_LISTED = 50_000;

/** The sheet that lists the labels. It is passed over when a workbook is labelled again, in another language. */
export const isListSheet = (name: string): boolean =>
  new RegExp(String.raw`^Labels \(${LANGUAGE_CODE}\)( \d+)?$`).test(name);

function firstOfEach(codes: readonly AnnotatedCode[]): AnnotatedCode[] {
  const seen = new Set<string>();
  return codes.filter(({ reference }) => !seen.has(reference) && seen.add(reference));
}

export function listSheet(lang: string, found: Pick<Annotation, 'codes' | 'crossedOut' | 'notes'>): TextSheet {
  const isLong = found.codes.length > MOST_LISTED;
  const codes = isLong ? firstOfEach(found.codes) : found.codes;
  const shortened = isLong ? [fileRemark('list-shortened', { most: MOST_LISTED.toLocaleString('en') }).message] : [];
  const rows = [
    ['Sheet', 'Cell', 'Reference', 'Label', 'Source', 'Notes'],
    ...codes.map(({ sheet, cell, reference, label, source, notes }) => [
      sheet,
      cell,
      reference,
      label,
      source,
      notes.join(' '),
    ]),
    [],
    ...found.crossedOut
      .slice(0, MOST_LISTED)
      .map(({ sheet, cell, reference, remark }) => [sheet, cell, reference, '', '', remark.message]),
    ...[...shortened, ...found.notes].map((note) => ['', '', '', '', '', note]),
  ];
  return { name: `Labels (${lang})`, rows };
}
