// The panel beside the form, which explains the chosen cell.
import type { FormTable } from '../../src/model/form.js';
import { periodOf } from '../../src/model/period.js';
import { cellNames, relatedRows } from '../form/cell-facts.js';
import type { Period } from '../form/data.js';
import { isCrossedOut, tablesWith } from '../form/locate.js';
import { type Child, h, say, t } from '../html/h.js';
import { list, notice } from '../html/parts.js';
import { placeHref } from '../place.js';
import { type CellPlace, cellDetails } from './cell-details.js';
import { all, around, byId, type Content, element } from './dom.js';
import { draw, later } from './draw.js';
import { loadVariant, type ShownForm } from './form-load.js';
import { textsOf } from './form-texts.js';
import { holdsTyped } from './row-filter.js';

const part = (...content: Child[]): HTMLElement => draw(element('div'), content);

function filterValues(event: Event): void {
  const [values, input] = [around(event, '.values'), around<HTMLInputElement>(event, 'input')];
  if (values && input) for (const item of all('li', values)) item.hidden = !holdsTyped(item.textContent, input.value);
}

function openPanel(form: ShownForm, place: CellPlace, ...content: Content[]): void {
  const panel = byId('panel');
  const variant = form.variant.code;
  const link = h('a.code', { href: placeHref({ ...place, variant, lang: form.lang }) }, `${variant} ${place.cell}`);
  const close = h('button.close', { type: 'button', dataTLabel: 'panel.close' }, '×');
  draw(panel, h('.panel-head', h('h3', link), close)).append(element('div.panel-body', content));
  panel.classList.add('filled');
  panel.dataset.cell = place.cell;
  panel.scrollTop = 0;
  panel.oninput = filterValues;
}

export function explainCell(form: ShownForm, place: CellPlace, table: FormTable): void {
  const details = cellDetails(form, place, table.code);
  const [above, below] = [0, 1].map((at) => later(details.then((parts) => parts[at])));
  // An instruction for a whole row or column does not speak of the cells that are crossed out in it.
  const texts = !isCrossedOut(table, place.cell) && textsOf(form, place);
  const [names, rows] = [cellNames, relatedRows].map((make) => part(make(form, table, place.cell)));
  openPanel(form, place, names, above, texts, below, rows);
}

/** Says that the variant lacks a cell, and offers the variants and periods that have it, or else what older texts say. */
export async function explainMissingCell(form: ShownForm, place: CellPlace): Promise<void> {
  const { cell } = place;
  const linksIn = async (period: Period): Promise<Child[]> => {
    const variants = await Promise.all(period.variants.map(({ code }) => loadVariant(code, period.version)));
    const isOther = period !== form.period;
    return variants
      .filter((variant) => tablesWith(variant, cell).length > 0)
      .map(({ code }) => {
        const href = placeHref({ ...place, variant: code, ...(isOther && { taxonomy: period.version }) });
        return h('a.code', { href }, `${code} ${cell}`, isOther ? [' · ', t(...periodOf(period))] : undefined);
      });
  };
  const here = await linksIn(form.period);
  const others = form.summary.periods.filter((period) => period !== form.period);
  const elsewhere = (await Promise.all(others.map(linksIn))).flat();
  // The reader may have chosen a cell meanwhile.
  if (byId('panel').matches('.filled')) return;
  if (here.length + elsewhere.length === 0)
    return openPanel(form, place, part(notice('warning', t('form.noSuchCell', { cell }))), textsOf(form, place));
  const key = here.length > 0 ? 'panel.notInVariant' : 'panel.notInPeriod';
  openPanel(form, place, part(say('p.notice.warning', key, { cell }), list('ul.cell-list', [...here, ...elsewhere])));
}

export function closePanel(): void {
  byId('panel').classList.remove('filled');
  byId('panel').replaceChildren();
}
