import type { Draft } from '../../model/entry.js';
import { type FormLine, type FormTable, tableCodeOf } from '../../model/form.js';
import { familyOf } from '../../model/template.js';

/** Case, spaces and punctuation make no other wording, but "10 & +" is not "10". */
const essenceOf = (label: string): string => label.toLowerCase().replace(/[^\p{L}\d+%<>]/gu, '');

/** Numbers the wordings that a code has within its template, so that the forms can tell them apart without the words. */
export function withWordings(tables: readonly FormTable[], drafts: readonly Draft[]): FormTable[] {
  const labels = new Map(
    drafts.flatMap((draft) =>
      draft.kind === 'axis'
        ? [[`${tableCodeOf(draft.template ?? '', draft.table)} ${draft.codes[0]}`, draft.label]]
        : [],
    ),
  );
  const seen = new Map<string, Set<string>>();
  return tables.map((table) => {
    const numbered = (line: FormLine): FormLine => {
      const [key, essence] = [
        `${familyOf(table.code)} ${line.code}`,
        essenceOf(labels.get(`${table.code} ${line.code}`) ?? ''),
      ];
      const known = (seen.get(key) ?? new Set<string>()).add(essence);
      seen.set(key, known);
      const wording = [...known].indexOf(essence) + 1;
      return wording > 1 ? { ...line, wording } : line;
    };
    return { ...table, z: table.z.map(numbered), columns: table.columns.map(numbered), rows: table.rows.map(numbered) };
  });
}
