// A mark says that a label was read. It outlasts new parents, and the repairs that keep its meaning.
import { alterationsOf } from '../model/alterations.js';
import type { CheckedText } from '../model/checked-labels.js';
import type { Entry } from '../model/entry.js';
import { ownsCells } from '../model/kind-table.js';
import { familyOf } from '../model/template.js';
import { hashOf } from '../platform/hash.js';
import { distinct } from '../util/distinct.js';
import { groupBy } from '../util/group-by.js';
import { folded } from './word-changes.js';

const DIGEST_LENGTH = 6;

const lettersAndDigits = (text: string): string => folded(text).replace(/[^\p{L}\d]/gu, '');

/** The printed label, unless a repair has changed its meaning. */
function wordingOf({ label, printed, repairs }: Entry): string {
  const isReworded = alterationsOf({ repairs }).some(
    ({ repaired, changes }) => changes !== 'words' && repaired && label.includes(repaired),
  );
  return isReworded ? label : (printed?.label ?? label);
}

/** The mark of an instruction or grid label, with its template: `S.02.01 R0030=1a2b3c`. None without a label. */
export function markOf(entry: Entry): string | undefined {
  const { template, codes, label } = entry;
  if (!ownsCells(entry) || !template || !label || codes.length === 0) return undefined;
  return `${familyOf(template)} ${codes[0]}=${hashOf(lettersAndDigits(wordingOf(entry))).slice(0, DIGEST_LENGTH)}`;
}

/** The marks of some entries by template, sorted. */
export const marksByTemplate = (entries: readonly Entry[]): Map<string, string[]> =>
  groupBy(distinct(entries.flatMap((entry) => markOf(entry) ?? [])).sort(), (mark) => mark.split(' ')[0] ?? '');

export const digestOf = (marks: readonly string[]): string => hashOf(marks.join()).slice(0, DIGEST_LENGTH);

/** The marks that a text records as read. A template whose words have changed since gives its bare code, which fits no label. */
export function marksOf({ labels }: CheckedText, entries: readonly Entry[]): string[] {
  const current = marksByTemplate(entries);
  return Object.entries(labels).flatMap(([template, read]) => {
    if (typeof read === 'string') return read.split(' ').map((mark) => `${template} ${mark}`);
    const marks = current.get(template) ?? [];
    return digestOf(marks) === read.digest ? marks : template;
  });
}
