// Most repairs restore what any reader would take the print to mean. An alteration changes a code, the meaning
// or the words.

import { without } from '../util/without.js';
import { cellOf, isAxisCode, partsOf } from './codes.js';
import type { Entry, Repair } from './entry.js';
import { latePattern } from './references/late-pattern.js';

/** Misprinted codes too, and the letters of a template's code at the end of a text. */
const CODE = latePattern(String.raw`(?<![\p{L}\d])(?:S[RE]?\.(?:\d\d(?:\.\d\d)*|$)|[EN]?[CRZ] ?\d{3,5})`, 'gu');

const codesIn = (text: string): string[] => (text.match(CODE()) ?? []).map((code) => code.replace(' ', ''));

/** The codes that only the print has, and those that only the repaired text has. */
export function codeChanges({ printed, repaired }: Pick<Repair, 'printed' | 'repaired'>): {
  dropped: string[];
  supplied: string[];
} {
  const [before, after] = [codesIn(printed), codesIn(repaired)];
  return { dropped: without(before, after), supplied: without(after, before) };
}

/** What a repair is stated to change. A correction that states nothing is judged by its codes. */
export function classOf(repair: Repair): Repair['changes'] {
  if (repair.changes || repair.rule !== 'correction') return repair.changes;
  const { dropped, supplied } = codeChanges(repair);
  return dropped.length + supplied.length > 0 ? 'code' : undefined;
}

const isAlteration = (repair: Repair): boolean => ['code', 'meaning', 'words'].includes(classOf(repair) ?? '');

export const alterationsOf = ({ repairs = [] }: Pick<Entry, 'repairs'>): Repair[] => repairs.filter(isAlteration);

function changeInWords({ printed, repaired }: Repair): string {
  if (!printed) return `Printed without "${repaired}".`;
  return repaired ? `Printed as "${printed}", corrected to "${repaired}".` : `Printed with "${printed}".`;
}

/** Each alteration of an entry with its reason, in English. */
export const alterationNotes = (entry: Pick<Entry, 'repairs'>): string[] =>
  alterationsOf(entry).map((repair) => `${changeInWords(repair)} ${repair.reason ?? ''}`.trim());

/** The cells under which the source prints an entry, where a correction has given it others. */
export function misprintedCells(entry: Pick<Entry, 'codes' | 'printed' | 'repairs'>): string[] {
  if (!entry.printed?.codes) return [];
  const printedFor = new Map(
    alterationsOf(entry)
      .map(codeChanges)
      .flatMap(({ dropped, supplied }) => supplied.map((code, at) => [code, dropped[at]] as const)),
  );
  return entry.codes
    .map((cell) => partsOf(cell).map((code) => printedFor.get(code) ?? code))
    .filter((parts) => parts.every(isAxisCode))
    .map(cellOf)
    .filter((cell) => !entry.codes.includes(cell));
}
