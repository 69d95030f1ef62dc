// The panel beside the form, which explains the chosen cell.

import type { FormTable, FormVariant } from '../../src/model/form.js';
import { cellFacts } from '../form/cell-facts.js';
import { isCrossedOut, tablesWith } from '../form/locate.js';
import { type Child, h, say } from '../html/h.js';
import { list } from '../html/parts.js';
import { type Place, placeHref } from '../place.js';
import { element, one } from './dom.js';
import { draw } from './draw.js';
import { type ShownForm, textsOf } from './form-texts.js';

type CellPlace = Place & { cell: string };

function openPanel(form: ShownForm, place: CellPlace, above: Child, hasTexts: boolean, below?: Child): void {
  const panel = one('#panel');
  if (!panel) return;
  const variant = form.variant.code;
  const link = h('a.code', { href: placeHref({ ...place, variant, lang: form.lang }) }, `${variant} ${place.cell}`);
  const close = h('button.close', { type: 'button', dataTLabel: 'panel.close' }, '×');
  const part = (content: Child): HTMLElement => draw(element('div'), content);
  draw(panel, h('.panel-head', h('h3', link), close)).append(
    element('div.panel-body', part(above), hasTexts && textsOf(form, place), part(below)),
  );
  panel.classList.add('filled');
  panel.dataset.cell = place.cell;
  panel.scrollTop = 0;
}

export function explainCell(form: ShownForm, place: CellPlace, table: FormTable): void {
  const { above, below } = cellFacts(form, table, place.cell);
  // An instruction for a whole row or column does not speak of the cells that are crossed out in it.
  openPanel(form, place, above, !isCrossedOut(table, place.cell), below);
}

/** Says that the variant lacks a cell, and offers the variants that have it, or else what older texts say. */
export function explainMissingCell(form: ShownForm, place: CellPlace, variants: FormVariant[]): void {
  const { cell } = place;
  const links = variants
    .filter((variant) => tablesWith(variant, cell).length > 0)
    .map(({ code }) => h('a.code', { href: placeHref({ ...place, variant: code }) }, `${code} ${cell}`));
  if (links.length === 0) openPanel(form, place, say('p.notice.warning', 'form.noSuchCell', { cell }), true);
  else
    openPanel(form, place, say('p.notice.warning', 'panel.notInVariant', { cell }), false, list('ul.cell-list', links));
}

export function closePanel(): void {
  one('#panel')?.classList.remove('filled');
  one('#panel')?.replaceChildren();
}
