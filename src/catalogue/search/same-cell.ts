import { partsOf } from '../../model/codes.js';
import { isAbout, sideOf } from '../../model/meaning.js';
import type { MeaningChange } from '../../model/meaning-change.js';
import { familyOf } from '../../model/template.js';
import { CodeMatch, FIT } from './code-match.js';
import { lineOf } from './groups.js';
import { placeOf, type SearchIndex } from './load.js';
import type { Place } from './types.js';

function differInMeaning(one: Place, other: Place, changes: readonly MeaningChange[]): boolean {
  return changes.some((change) => {
    const sides = change.affects === 'item' ? [sideOf(change, one), sideOf(change, other)] : [-1];
    return !sides.includes(-1) && sides[0] !== sides[1] && (isAbout(change, one) || isAbout(change, other));
  });
}

/** The records of one language at the cell of a place in another, each with its fit, but not where the code means something else. */
export function sameCell(index: SearchIndex, place: Place, changes: readonly MeaningChange[]): Map<number, number> {
  const fits = new Map<number, number>();
  const [cell, ...others] = place.codes;
  if (!place.template || !cell || place.kind === 'amendment') return fits;
  const codes = others.length === 0 ? partsOf(cell) : lineOf(place.codes).split(',');
  const match = new CodeMatch(index, { template: familyOf(place.template), codes, text: '', typed: '' });
  for (let record = 0; record < index.facetsOfRecord.length; record++) {
    const fit = match.ofRecord(record);
    if (fit < FIT.line * 0.95) continue;
    const own = placeOf(index, record);
    if (own.codes.length > 0 && !differInMeaning(place, own, changes)) fits.set(record, fit);
  }
  return fits;
}
