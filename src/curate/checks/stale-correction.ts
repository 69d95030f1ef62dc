import type { Correction } from '../../model/correction.js';
import type { Entry } from '../../model/entry.js';
import type { Fault, Rule } from './rule.js';

const REBUILD = 'Build the catalogue again from its source.';

const correctedBy = ({ repairs = [] }: Entry): (string | undefined)[] =>
  repairs.filter(({ rule }) => rule === 'correction').map(({ reason }) => reason);

const shows = (entry: Entry, { flag, reason }: Correction): boolean =>
  flag ? (entry.flags ?? []).some(({ detail }) => detail === reason) : correctedBy(entry).includes(reason);

export function unapplied(name: string, correction: Correction, entries: readonly Entry[]): Fault[] {
  return [correction.line].flat().flatMap((line) => {
    const onLine = entries.filter(({ source: { lines } }) => lines[0] <= line && line <= lines[1]);
    // A line in no entry, such as a repeated header, keeps no trace. The build checks its correction.
    if (onLine.length === 0 || onLine.some((entry) => shows(entry, correction))) return [];
    const expected = JSON.stringify(correction.expect);
    return { message: `corrections/${name}: no entry at line ${line} shows the correction of ${expected}. ${REBUILD}` };
  });
}

/** The corrections and the entries agree. Whether a correction still fits the source is checked by each build. */
export const staleCorrection: Rule = ({ editions, corrections, under }) => {
  const texts = new Map(editions.map(({ act, lang, entries }) => [`${act}.${lang}`, entries]));
  const ofCorrections = [...corrections].flatMap(([name, list]) => {
    const entries = texts.get(name);
    if (!entries) return { message: `corrections/${name}: the catalogue has no text of that act and language.` };
    return list.flatMap((correction) => unapplied(name, correction, entries));
  });
  // An import of a text that the shipped catalogue has takes over its corrections.
  const inherited = new Set(under.flatMap(correctedBy));
  const ofEntries = [...texts].flatMap(([name, entries]) => {
    const reasons = new Set<string | undefined>(corrections.get(name)?.map(({ reason }) => reason));
    return entries
      .filter((entry) => correctedBy(entry).some((reason) => !reasons.has(reason) && !inherited.has(reason)))
      .map(({ id }) => ({ message: `${id} was changed by a correction that is no longer listed. ${REBUILD}` }));
  });
  return [...ofCorrections, ...ofEntries];
};
