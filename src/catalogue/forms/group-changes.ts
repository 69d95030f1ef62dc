import { groupsOf } from '../../util/group-by.js';
import type { FormChange } from './change-types.js';

/** The same change to each of some codes in each of some places. */
export interface ChangeGroup extends Omit<FormChange, 'place' | 'code'> {
  places: string[];
  codes: string[];
}

/** For reading: variants mostly change alike, and codes that have no words of their own fit on one line. */
export function groupChanges(changes: readonly FormChange[]): ChangeGroup[] {
  const byCode = groupsOf(changes, ({ place: _place, ...rest }) => JSON.stringify(rest)).map((same) => {
    const { place: _place, code, ...rest } = same[0] as FormChange;
    return { ...rest, places: same.map(({ place }) => place), codes: code ? [code] : [] };
  });
  return groupsOf(byCode, ({ codes: _codes, ...rest }) => JSON.stringify(rest)).map((same) => ({
    ...(same[0] as ChangeGroup),
    codes: same.flatMap(({ codes }) => codes),
  }));
}
