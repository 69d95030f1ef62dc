import { follows } from '../markup/inline-lists.js';

/** A point, or an unnumbered sentence that does a point's work. */
export interface Level {
  marker?: string;
}

const isNumber = (marker: string | undefined): boolean => /^\d/.test(marker ?? '');

/** After z, letters double: aa, bb, and after zz, aaa. */
const letterAt = (index: number): string => String.fromCharCode(97 + (index % 26)).repeat(Math.floor(index / 26) + 1);

const indexOfLetter = (marker: string): number =>
  /^([a-z])\1*$/.test(marker) ? (marker.length - 1) * 26 + marker.charCodeAt(0) - 97 : -1;

export function isNext(previous: string | undefined, marker: string): boolean {
  if (previous === undefined) return false;
  const index = indexOfLetter(previous);
  return follows(previous, marker) || (index >= 0 && letterAt(index + 1) === marker);
}

/** Whether numbers or letters are left out between two markers. A list that starts again leaves none out. */
export function skips(previous: string | undefined, marker: string): boolean {
  if (previous === undefined) return !['1', 'a', 'i'].includes(marker);
  if (isNext(previous, marker) || isNumber(previous) !== isNumber(marker)) return false;
  const placeOf = isNumber(marker) ? Number : indexOfLetter;
  return placeOf(previous) >= 0 && placeOf(marker) > placeOf(previous);
}

/** How many of the open levels stay above a point that is not the first sub-point of the last one. */
export function depthOf(open: readonly Level[], marker: string | undefined): number {
  const last = Math.max(open.length - 1, 0);
  if (marker === undefined) return last;
  const continued = open.findLastIndex((level) => isNext(level.marker, marker));
  if (continued >= 0) return continued;
  // Letters may have been lost, or may start again.
  const alike = open.findLastIndex((level) => level.marker && isNumber(level.marker) === isNumber(marker));
  return alike >= 0 ? alike : last;
}

/** The letters of the first points of a list, where they are lost and the next letter bears out their number. */
export function lostLetters(siblings: readonly Level[]): string[] {
  const count = siblings.findIndex(({ marker }) => marker !== undefined);
  const fits = count > 0 && siblings[count]?.marker === letterAt(count);
  return fits ? Array.from({ length: count }, (_, index) => letterAt(index)) : [];
}
