import type { Unit } from '../catalogue/translate/units.js';

/** What every exchange file says of itself. */
export const NOTICE =
  'Solvency II reporting templates, from qrt-atlas. The texts are © European Union and EIOPA, with misprints repaired; ' +
  'only the Official Journal is authentic. Grade parallel: from one act. Grade same-code: the same cell in another act ' +
  'or scope, so not a translation. Grade differs: known to differ in meaning. Grade concept: two terms that no cell ' +
  'has together, joined by a model-labelled termbase.';

/** Stands where an act would, for an English name that no text has. */
export const OWN_NAME_SOURCE = 'our own name, not official';

/** What travels with a unit, by names that are the same in every format. */
export function factsOf(unit: Unit): [name: string, value: string][] {
  return [
    ['code', unit.codes.join('; ')],
    ['source-act', unit.sourceActs.join('; ')],
    ['target-act', unit.targetActs.join('; ')],
    ['grade', unit.grade],
    ['subject', unit.subject],
  ];
}

/** For the translator's eyes: many tools show notes, and hide properties. */
export const noteOf = (unit: Unit): string => [`${unit.grade}: ${unit.reason}`, ...unit.doubts].join(' ');

/** Several values in one cell of a table, each once. */
export const joined = (texts: readonly string[]): string => [...new Set(texts)].join('; ');
