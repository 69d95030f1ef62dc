// The one page of a template. It loads one variant in one language at a time.
import type { FormLabels } from '../../src/catalogue/names/types.js';
import {
  type FormSummary,
  labelLanguage,
  labelsPayload,
  type VariantData,
  type VariantSummary,
  variantPayload,
} from '../form/data.js';
import { isCrossedOut, tablesWith, variantsFor, variantWith } from '../form/locate.js';
import { formVariant } from '../form/variant.js';
import { say } from '../html/h.js';
import { type Place, placeAt, placePath } from '../place.js';
import { currentAnchor, replaceAddress } from './address.js';
import { all, one, siteUrl } from './dom.js';
import { draw } from './draw.js';
import { latestOnly } from './engine.js';
import { readerAt, showChoices } from './form-choices.js';
import { type ShownForm, textsOf } from './form-texts.js';
import { codeOfCell, findCell } from './grid-cells.js';
import { loadJson } from './load.js';
import { explainCell, explainMissingCell } from './panel.js';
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
  const workspace = new Workspace(root, (chosen) => {
    if (!shown) return;
    const { variant } = shown;
    const table = chosen && variant.tables[all('.grid-table', grids).findIndex((each) => each.contains(chosen))];
    if (!table) return record(shown.place);
    const cell = codeOfCell(chosen);
    const place = { ...shown.place, table: table === tablesWith(variant, cell)[0] ? undefined : table.code, cell };
    // Without its variant, the address of a crossed-out cell would lead to one that fills it in.
    record(isCrossedOut(table, cell) ? { ...place, variant: variant.code } : place);
    explainCell(shown, place, table);
  });
  const showRemarks = (): void => {
    if (shown && remarks?.open) one('.reading', remarks)?.replaceChildren(textsOf(shown, shown.place));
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
    if (!isDrawn) {
      draw(grids, formVariant(shown));
      workspace.enter();
    }
    showChoices(summary, chosen, reader);
    showRemarks();
    const tables = cell ? tablesWith(variant, cell) : [];
    const table = tables.find(({ code }) => code === asked.table) ?? tables[0];
    const drawn = table && all('.grid-table', grids)[variant.tables.indexOf(table)];
    // A run of tables has its Z codes drawn once.
    const found = cell && drawn && (findCell(drawn, cell) ?? findCell(grids, cell));
    if (found) return workspace.goTo(found, isLink);
    workspace.clear();
    record({ ...place, cell }, currentAnchor() === asked.variant ? '' : location.hash);
    if (cell) explainMissingCell(shown, { ...place, cell }, await Promise.all(summary.variants.map(loadVariant)));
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
  remarks?.addEventListener('toggle', showRemarks);
  // Unlike `hashchange`, this also comes where Back changes the variant or language.
  addEventListener('popstate', () => update(true));
  update(true);
}
