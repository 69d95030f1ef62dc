import type { TextSheet } from '../../formats/xlsx/write.js';
import { LANGUAGE_CODE } from '../../model/language-code.js';
import { weakMemo } from '../../util/memo.js';
import type { Translator } from '../../util/translator.js';
import { type FileRemark, fileRemark, remarkKey } from '../remarks.js';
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

const HEADINGS = {
  sheet: 'Sheet',
  cell: 'Cell',
  reference: 'Reference',
  label: 'Label',
  source: 'Source',
  notes: 'Notes',
};

export const LIST_COLUMNS = Object.keys(HEADINGS).length;

export function listSheet(
  lang: string,
  found: Pick<Annotation, 'codes' | 'crossedOut' | 'differences' | 'remarks'>,
  translator?: Translator,
): TextSheet {
  const isLong = found.codes.length > MOST_LISTED;
  const codes = isLong ? firstOfEach(found.codes) : found.codes;
  const shortened = isLong
    ? [fileRemark('list-shortened', { most: MOST_LISTED.toLocaleString(translator?.lang ?? 'en') })]
    : [];
  const said = weakMemo(
    ({ type, values, message }: FileRemark) => translator?.text(remarkKey(type), values) ?? message,
  );
  const rows = [
    Object.entries(HEADINGS).map(([key, english]) => translator?.text(`listHeading.${key}`) ?? english),
    ...codes.map(({ sheet, cell, reference, label, source, remarks }) => [
      sheet,
      cell,
      reference,
      label,
      source,
      remarks.map(said).join(' '),
    ]),
    [],
    ...[...found.differences, ...found.crossedOut]
      .slice(0, MOST_LISTED)
      .map(({ sheet, cell, reference, remark }) => [sheet, cell, reference, '', '', said(remark)]),
    ...[...shortened, ...found.remarks].map((remark) => ['', '', '', '', '', said(remark)]),
  ];
  return { name: `Labels (${lang})`, rows };
}
