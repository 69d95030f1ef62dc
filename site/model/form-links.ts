import { axisOf, partsOf } from '../../src/model/codes.js';
import type { FormTable } from '../../src/model/form.js';
import { type Place, placeHref } from '../place.js';
import type { Atlas } from './atlas.js';

function hasCell({ columns, rows, z, crossedOut }: FormTable, parts: string[]): boolean {
  const [column = '', row = ''] = parts;
  const lines = { C: columns, R: rows, Z: z };
  return (
    parts.every((part) => lines[axisOf(part)].some(({ code }) => code === part)) && !crossedOut[row]?.includes(column)
  );
}

/** The link to a cell on today's form; none where the named variant lacks the cell or crosses it out. */
export function formLink(atlas: Atlas, place: Place & { cell: string }): string | undefined {
  const parts = partsOf(place.cell);
  const tables = atlas.catalogue.forms.tables(place.variant ?? place.template);
  return tables.some((table) => hasCell(table, parts)) ? placeHref(place) : undefined;
}
