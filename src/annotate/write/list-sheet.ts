import type { SheetEntry, Workbook } from '../../formats/xlsx/workbook.js';
import type { TextSheet } from '../../formats/xlsx/write.js';
import { LANGUAGE_CODE } from '../../model/language-code.js';
import { weakMemo } from '../../util/memo.js';
import { type FileRemark, fileRemark, remarkKey } from '../remarks.js';
import type { AnnotateOptions, Report } from '../types.js';

/** A long list repeats its references, and a sheet has room for only a million rows. */
const MOST_LISTED = 50_000;

/** The sheet that lists the labels. It is passed over when a workbook is labelled again, in another language. */
export const isListSheet = (name: string): boolean =>
  new RegExp(String.raw`^Labels \(${LANGUAGE_CODE}\)( \d+)?$`).test(name);

const FIELDS = ['Sheet', 'Cell', 'Reference', 'Label', 'Source', 'Notes'];

/** Whether a sheet is a list of labels as it was written, and not the user's own under that name. */
export function isOwnList(workbook: Workbook, entry: SheetEntry): boolean {
  let hasAddress = false;
  const { width } = workbook.scanSheet(entry, (row, column, text) => {
    hasAddress ||= row === 1 && column === 1 && /^[A-Z]+\d+$/.test(text);
  });
  return hasAddress && width === FIELDS.length;
}

export function listSheet(found: Report, { lang, translator }: AnnotateOptions): TextSheet {
  const isLong = found.codes.length > MOST_LISTED;
  const seen = new Set<string>();
  const codes = found.codes.filter(({ reference }) => !isLong || (!seen.has(reference) && seen.add(reference)));
  const shortened = fileRemark('list-shortened', { most: MOST_LISTED.toLocaleString(translator?.lang ?? 'en') });
  const said = weakMemo(
    ({ type, values, message }: FileRemark) => translator?.text(remarkKey(type), values) ?? message,
  );
  const misfits = [...found.differences, ...found.crossedOut].slice(0, MOST_LISTED);
  const rows = [
    FIELDS.map((english) => translator?.text(`listHeading.${english.toLowerCase()}`) ?? english),
    ...codes.map((code) => [
      code.sheet,
      code.cell,
      code.reference,
      code.label,
      code.source,
      code.remarks.map(said).join(' '),
    ]),
    [],
    ...misfits.map(({ sheet, cell, reference, remark }) => [sheet, cell, reference, '', '', said(remark)]),
    ...[...(isLong ? [shortened] : []), ...found.remarks].map((remark) => ['', '', '', '', '', said(remark)]),
  ];
  return { name: `Labels (${lang})`, rows };
}
