// The one page of a template. It loads one variant in one language at a time.
import type { FormLabels } from '../../src/catalogue/texts/types.js';
import { cellFacts } from '../form/cell-facts.js';
import {
  type FormSummary,
  labelLanguage,
  labelsPayload,
  type VariantData,
  type VariantSummary,
  variantPayload,
} from '../form/data.js';
import { tablesWith, variantsFor, variantWith } from '../form/locate.js';
import { formVariant } from '../form/variant.js';
import { h } from '../html/h.js';
import { list } from '../html/parts.js';
import { say } from '../html/strings.js';
import { type Place, placeAt, placeHref, placePath } from '../place.js';
import { currentAnchor, replaceAddress } from './address.js';
import { all, element, one, siteUrl } from './dom.js';
import { draw } from './draw.js';
import { latestOnly } from './engine.js';
import { readerAt, showChoices } from './form-choices.js';
import { type ShownForm, textsOf } from './form-texts.js';
import { loadJson } from './load.js';
import { openPanel } from './panel.js';
import { remember } from './preferences.js';
import { Workspace } from './workspace.js';

const loadVariant = ({ code }: VariantSummary): Promise<VariantData> => loadJson(variantPayload(code));

export function startFormPage(root: HTMLElement): void {
  const summary: FormSummary = JSON.parse(root.dataset.summary ?? '');
  const [grids, remarks] = [one('.grids', root), one<HTMLDetailsElement>('#remarks')];
  if (!grids) return;
  const here = (): Place => placeAt(location) ?? { template: summary.template };
  let shown: ShownForm | undefined;

  /** Puts a place into the address, and into the links that lead on from it. */
  const record = (place: Place, otherAnchor = ''): void => {
    const { search, hash } = new URL(siteUrl(placePath(place)));
    replaceAddress(location.pathname + search + (hash || otherAnchor));
    for (const link of all<HTMLAnchorElement>('a[data-variant]'))
      link.href = siteUrl(placePath({ ...place, variant: link.dataset.variant, table: undefined }));
    for (const link of all<HTMLAnchorElement>('#texts ~ * a')) link.hash = hash;
  };
  const workspace = new Workspace(root, (cell, code) => {
    if (!shown) return;
    const { variant } = shown;
    const index = all('.grid-table', grids).findIndex((table) => table.contains(cell));
    const table = variant.tables[index];
    const isCrossed = cell.matches('.x');
    const place = {
      ...shown.place,
      table: table === tablesWith(variant, code)[0] ? undefined : table?.code,
      cell: code,
    };
    // Without its variant, the address of a crossed-out cell would lead to one that fills it in.
    record(isCrossed ? { ...place, variant: variant.code } : place);
    const { above, below } = cellFacts(shown, index, code);
    // An instruction for a whole row or column does not speak of the cells that are crossed out in it.
    const texts = !isCrossed && textsOf(shown, place);
    openPanel(variant.code, code, draw(element('div', {}), above), texts, draw(element('div', {}), below));
  });
  const showRemarks = (): void => {
    if (shown && remarks?.open) one('.reading', remarks)?.replaceChildren(textsOf(shown, shown.place));
  };

  /** Says that the variant lacks a cell, and offers the variants that have it, or else what older texts say. */
  const showMissing = async (form: ShownForm, cell: string): Promise<void> => {
    const variants = await Promise.all(summary.variants.map(loadVariant));
    const links = variants
      .filter((variant) => tablesWith(variant, cell).length > 0)
      .map(({ code }) => h('a.code', { href: placeHref({ ...form.place, variant: code, cell }) }, `${code} ${cell}`));
    const isElsewhere = links.length > 0;
    const note = say('p.notice.warning', isElsewhere ? 'panel.notInVariant' : 'form.noSuchCell', { cell });
    const body = draw(element('div', {}), note, isElsewhere ? list('ul.cell-list', links) : undefined);
    openPanel(form.variant.code, cell, body, !isElsewhere && textsOf(form, { ...form.place, cell }));
  };

  /** Draws what the address says, and drops from it what the form cannot show. After a link the cell gets the screen. */
  const follow = async (isLink: boolean): Promise<void> => {
    const [address, asked] = [location.href, here()];
    const { cell } = asked;
    const allowed = variantsFor(summary, asked);
    const chosen = (cell && (await variantWith(allowed, cell, loadVariant))) || allowed[0];
    if (!chosen) return;
    const reader = readerAt(summary, asked, chosen);
    const { lang } = reader;
    const [variant, labels] = await Promise.all([
      loadVariant(chosen),
      loadJson<FormLabels>(labelsPayload(chosen.code, labelLanguage(summary, lang))),
    ]);
    if (location.href !== address) return follow(isLink);
    const place: Place = {
      template: summary.template,
      variant: asked.variant || chosen !== summary.variants[0] ? chosen.code : undefined,
      scope: asked.scope === reader.scope ? asked.scope : undefined,
      lang: asked.lang === lang ? lang : undefined,
    };
    const isDrawn = shown?.variant === variant && shown.lang === lang;
    shown = { summary, variant, labels, lang, reader, place };
    if (!isDrawn) workspace.enter(draw(grids, formVariant(shown)).firstElementChild as HTMLElement);
    showChoices(summary, chosen, reader);
    showRemarks();
    const tables = cell ? tablesWith(variant, cell) : [];
    const table = tables.find(({ code }) => code === asked.table) ?? tables[0];
    if (cell && table && workspace.goTo(cell, isLink, all('.grid-table', grids)[variant.tables.indexOf(table)])) return;
    workspace.clear();
    record({ ...place, cell }, currentAnchor() === asked.variant ? '' : location.hash);
    if (cell) await showMissing(shown, cell);
  };
  const update = latestOnly(async (isLink: boolean) => {
    try {
      await follow(isLink);
    } catch {
      shown = undefined;
      draw(grids, say('p.notice.warning', 'search.failed'));
    }
  });
  const change = (fields: Partial<Place>): void => {
    record({ ...here(), ...fields });
    update(false);
  };

  one('#form-choices')?.addEventListener('change', ({ target }) => {
    const { name, value } = target as HTMLSelectElement;
    if (name === 'lang') remember('texts', value);
    change({ [name]: value });
  });
  document.addEventListener('interfacechange', () => change({ lang: undefined }));
  document.addEventListener('placechange', () => record(here()));
  remarks?.addEventListener('toggle', showRemarks);
  // Unlike `hashchange`, this also comes where Back changes the variant or language.
  addEventListener('popstate', () => update(true));
  update(true);
}
