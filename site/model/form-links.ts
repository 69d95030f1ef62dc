import { axisOf, partsOf } from '../../src/model/codes.js';
import type { FormTable } from '../../src/model/form.js';
import { variantOf } from '../../src/model/template.js';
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
  const variant = place.variant ?? variantOf(place.template);
  const [form] = atlas.catalogue.forms.formsOf(place.template);
  const parts = partsOf(place.cell);
  const isOnForm = form?.variants.some(
    ({ code, tables }) => (!variant || code === variant) && tables.some((table) => hasCell(table, parts)),
  );
  return isOnForm ? placeHref(place) : undefined;
}
