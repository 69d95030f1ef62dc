import { partsOf } from '../../src/model/codes.js';
import { type FormTable, linesOf } from '../../src/model/form.js';
import { weakMemo } from '../../src/util/memo.js';
import { type Place, placeHref } from '../place.js';
import type { Atlas } from './atlas.js';

const codesOf = weakMemo((table: FormTable) => new Set(linesOf(table).map(({ code }) => code)));

/** Whether one of some tables has a cell or lone code, and does not cross it out. */
export function isFilledIn(tables: readonly FormTable[], cell: string): boolean {
  const parts = partsOf(cell);
  const [column = '', row = ''] = parts;
  return tables.some(
    (table) => parts.every((part) => codesOf(table).has(part)) && !table.crossedOut[row]?.includes(column),
  );
}

/** The link to a cell on today's form; none where the named variant lacks the cell or crosses it out. */
export const formLink = ({ catalogue }: Atlas, place: Place & { cell: string }): string | undefined =>
  isFilledIn(catalogue.forms.tables(place.variant ?? place.template), place.cell) ? placeHref(place) : undefined;
