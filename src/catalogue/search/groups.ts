import { partsOf } from '../../model/codes.js';
import { familyOf } from '../../model/template.js';
import { memo } from '../../util/memo.js';
import type { CatalogueRecord } from '../types.js';
import type { WordRules } from './wording.js';

/** The one row that cells lie in, or else their one column. */
export function lineOf(cells: readonly string[]): string {
  const codes = [...new Set(cells.flatMap(partsOf))];
  const lone = ['R', 'C'].map((axis) => codes.filter((code) => code[0] === axis)).find((found) => found.length === 1);
  return (lone ?? codes).join();
}

/** What a record is about, where other records can be about the same. */
function subjectOf(record: CatalogueRecord): string | undefined {
  const places = record.kind === 'amendment' ? record.targets : [record];
  const [place] = places;
  if (places.length !== 1 || !place?.template) return undefined;
  if (place.codes.length > 0) return `${familyOf(place.template)} ${lineOf(place.codes)}`;
  return record.kind === 'amendment' ? undefined : `${familyOf(place.template)} ${record.kind}`;
}

function areAlike(one: ReadonlySet<string>, other: ReadonlySet<string>): boolean {
  const shared = [...one].filter((stem) => other.has(stem)).length;
  return shared * 2 >= Math.min(one.size, other.size);
}

/**
 * Numbers the records so that those which give the same answer share a number: a row under like labels in every
 * scope, variant and column, and a text that is repeated word for word in several templates.
 */
export function groupRecords(records: readonly CatalogueRecord[], rules: WordRules): number[] {
  const bySubject = new Map<string, { group: number; stems: Set<string> }[]>();
  const byWords = new Map<string, number>();
  const read = memo((label) => {
    const terms = rules.terms(label);
    const stems = new Set(terms.filter((term) => !rules.isStopWord(term)).map((term) => term.slice(0, 5)));
    return { terms, stems };
  });
  let count = 0;
  return records.map((record) => {
    // An amendment's label is its amending sentence, which says nothing of the cell.
    const { terms, stems } = read(record.kind === 'amendment' ? '' : record.label);
    const subject = subjectOf(record);
    const neighbours = (subject && bySubject.get(subject)) || [];
    const neighbour = neighbours.find((other) => areAlike(stems, other.stems));
    const words = record.text && record.kind !== 'amendment' ? `${terms.join(' ')}\n${record.text}` : undefined;
    const group = neighbour?.group ?? (words ? byWords.get(words) : undefined) ?? count++;
    if (subject && !neighbour) bySubject.set(subject, [...neighbours, { group, stems }]);
    if (words && !byWords.has(words)) byWords.set(words, group);
    return group;
  });
}
