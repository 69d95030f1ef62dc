import { type FormLine, type FormTable, isHeading, tableCodeOf } from '../../model/form.js';
import type { CatalogueRecord } from '../../model/record.js';
import type { UnfiledChange } from './change-types.js';
import { pairedSides, valueChange } from './table-changes.js';

/** A workbook's words for one template. The key is a variant, a table, or a table and a code with a space between. */
export type WorkbookWords = Map<string, { label: string; parents?: string[] | undefined }>;

export function workbookWordsOf(records: readonly CatalogueRecord[]): WorkbookWords {
  const wording: WorkbookWords = new Map();
  for (const record of records) {
    const variant = record.template ?? '';
    if (record.kind === 'axis') wording.set(`${tableCodeOf(variant, record.table)} ${record.codes[0]}`, record);
    if (record.kind !== 'template') continue;
    wording.set(variant, record);
    for (const { number, title } of record.tables ?? []) wording.set(tableCodeOf(variant, number), { label: title });
  }
  return wording;
}

export const labelIn = (
  wording: WorkbookWords,
  { place, code }: Pick<UnfiledChange, 'place' | 'code'>,
): string | undefined => wording.get(code ? `${place} ${code}` : place)?.label || undefined;

/** A new title or label, where both workbooks have one. */
export function rewording(
  what: Omit<UnfiledChange, 'change'>,
  old: WorkbookWords,
  now: WorkbookWords,
): UnfiledChange[] {
  const [from, to] = [labelIn(old, what), labelIn(now, what)];
  return from && to ? valueChange({ ...what, change: 'reworded' }, from, to) : [];
}

/** The headings without a code above a line. The others are labels, and are compared as such. */
function headingsOver({ code, path }: FormLine, table: string, wording: WorkbookWords): string | undefined {
  const entry = wording.get(`${table} ${code}`);
  return entry && (entry.parents ?? []).filter((_, depth) => isHeading(path[depth] ?? '')).join(' › ');
}

/** The new words in a table: its title, the labels of the codes that it keeps, and each heading once. */
export function tableRewordings(
  before: FormTable,
  after: FormTable,
  old: WorkbookWords,
  now: WorkbookWords,
): UnfiledChange[] {
  const place = after.code;
  const headings = new Map<string, UnfiledChange>();
  const labels = pairedSides(before, after).flatMap(({ subject, kept }) =>
    kept.flatMap(([oldLine, line]) => {
      const [from, to] = [headingsOver(oldLine, place, old), headingsOver(line, place, now)];
      const key = `${from}\n${to}`;
      if (from !== undefined && to !== undefined && from !== to && !headings.has(key)) {
        headings.set(key, {
          subject: 'heading',
          change: 'reworded',
          place,
          code: line.code,
          from: from || null,
          to: to || null,
        });
      }
      return rewording({ subject, place, code: line.code }, old, now);
    }),
  );
  return [...rewording({ subject: 'table', place }, old, now), ...headings.values(), ...labels];
}
