import { partsOf } from '../../src/model/codes.js';
import { type FormTable, linesOf } from '../../src/model/form.js';
import { variantOf } from '../../src/model/template.js';
import { type Place, placeHref } from '../place.js';
import type { Atlas } from './atlas.js';

function hasCell(table: FormTable, cell: string): boolean {
  const [column = '', row = ''] = partsOf(cell);
  const lines = linesOf(table);
  return (
    partsOf(cell).every((part) => lines.some(({ code }) => code === part)) && !table.crossedOut[row]?.includes(column)
  );
}

/** The link to a cell on today's form; none where the named variant lacks the cell or crosses it out. */
export function formLink(atlas: Atlas, place: Place & { cell: string }): string | undefined {
  const variant = place.variant ?? variantOf(place.template);
  const [form] = atlas.catalogue.forms.formsOf(place.template);
  const isOnForm = form?.variants.some(
    ({ code, tables }) => (!variant || code === variant) && tables.some((table) => hasCell(table, place.cell)),
  );
  return isOnForm ? placeHref(place) : undefined;
}
