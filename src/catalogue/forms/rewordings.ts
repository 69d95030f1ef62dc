import {
  type FormLine,
  type FormTable,
  type FormVariant,
  hasWordingIds,
  headingsOver,
  isHeading,
  tableCodeOf,
  wordingOfLine,
} from '../../model/form.js';
import type { CatalogueRecord } from '../../model/record.js';
import type { UnfiledChange } from './change-types.js';
import { pairedSides } from './table-changes.js';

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

/** EIOPA's words in two taxonomies. They are empty where a workbook is not imported. */
export type BothWords = [old: WorkbookWords, now: WorkbookWords];

type Ids = (string | undefined)[];

/** Told by the ids of the wordings, which pass over case and punctuation. Where an id is missing, by the words. */
function rewording(what: Omit<UnfiledChange, 'change'>, ids: Ids | undefined, [from, to]: Ids): UnfiledChange[] {
  const hasWords = from !== undefined && to !== undefined;
  if (ids ? ids[0] === ids[1] : !hasWords || from === to) return [];
  return [{ ...what, change: 'reworded', ...(hasWords && { from: from || null, to: to || null }) }];
}

const idsIn = (tables: (FormTable | undefined)[], id: (table: FormTable, at: number) => Ids[0]): Ids | undefined =>
  tables.every(hasWordingIds) ? tables.map(id) : undefined;

const labelsOf = (what: Pick<UnfiledChange, 'place' | 'code'>, words: BothWords): Ids =>
  words.map((each) => labelIn(each, what));

export function variantRewording(variants: [FormVariant, FormVariant], words: BothWords): UnfiledChange[] {
  const what = { subject: 'variant', place: variants[1].code } as const;
  const ids = idsIn(
    variants.map(({ tables }) => tables[0]),
    ({ wordings }) => wordings?.variant,
  );
  return rewording(what, ids, labelsOf(what, words));
}

/** The headings without a code above a line. The others are labels, and are compared as such. */
function headingWords({ code, path }: FormLine, table: string, wording: WorkbookWords): string | undefined {
  const entry = wording.get(`${table} ${code}`);
  return entry && (entry.parents ?? []).filter((_, depth) => isHeading(path[depth] ?? '')).join(' › ');
}

/** The new words in a table: its title, the labels of the codes that it keeps, and each heading once. */
export function tableRewordings(tables: [FormTable, FormTable], words: BothWords): UnfiledChange[] {
  const place = tables[1].code;
  const headings = new Map<string, UnfiledChange[]>();
  const labels = pairedSides(...tables).flatMap(({ subject, kept }) =>
    kept.flatMap((lines) => {
      const [{ code }, lineIn] = [lines[1], (at: number) => lines[at] as FormLine];
      const ids = idsIn(tables, (table, at) => headingsOver(lineIn(at), table));
      const above = words.map((each, at) => headingWords(lineIn(at), place, each));
      const key = JSON.stringify(ids ?? above);
      if (!headings.has(key)) headings.set(key, rewording({ subject: 'heading', place, code }, ids, above));
      return rewording(
        { subject, place, code },
        idsIn(tables, (_, at) => wordingOfLine(lineIn(at))),
        labelsOf({ place, code }, words),
      );
    }),
  );
  const title = rewording(
    { subject: 'table', place },
    idsIn(tables, ({ wordings }) => wordings?.table),
    labelsOf({ place }, words),
  );
  return [...title, ...[...headings.values()].flat(), ...labels];
}
