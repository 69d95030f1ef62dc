// The one page of a template. It loads one variant in one language at a time.
import type { FormLabels, Reader } from '../../src/catalogue/texts/types.js';
import { partsOf } from '../../src/model/codes.js';
import { linesOf } from '../../src/model/form.js';
import { cellFacts } from '../form/cell-facts.js';
import {
  type FormSummary,
  labelLanguage,
  labelsPayload,
  type VariantData,
  type VariantSummary,
  variantPayload,
} from '../form/data.js';
import { formVariant, type VariantView } from '../form/variant.js';
import { say } from '../html/strings.js';
import { anchorCell } from '../paths.js';
import { currentAnchor, parameter, updateAddress } from './address.js';
import { all, element, one } from './dom.js';
import { draw } from './draw.js';
import { latestOnly } from './engine.js';
import { readerAskedFor, showChoices, variantsAskedFor } from './form-choices.js';
import { textsOf } from './form-texts.js';
import { loadJson } from './load.js';
import { openPanel } from './panel.js';
import { remember } from './preferences.js';
import { Workspace } from './workspace.js';

const loadVariant = ({ code }: VariantSummary): Promise<VariantData> => loadJson(variantPayload(code));

/** The first of the variants that has a cell. */
async function holderOf(variants: VariantSummary[], code: string): Promise<VariantSummary | undefined> {
  for (const variant of variants) {
    const tables = (await loadVariant(variant)).tables.map((table) => linesOf(table).map((line) => line.code));
    if (tables.some((codes) => partsOf(code).every((part) => codes.includes(part)))) return variant;
  }
  return undefined;
}

export function startFormPage(root: HTMLElement): void {
  const summary: FormSummary = JSON.parse(root.dataset.summary ?? '');
  const [grids, remarks] = [one('.grids', root), one<HTMLDetailsElement>('#remarks')];
  if (!grids) return;
  let shown: { view: VariantView; reader: Reader } | undefined;

  const workspace = new Workspace(root, (cell, code) => {
    if (!shown) return;
    const { view, reader } = shown;
    const { above, below } = cellFacts(
      view,
      all('.grid-table', grids).findIndex((table) => table.contains(cell)),
      code,
    );
    // An instruction for a whole row or column does not speak of the cells that are crossed out in it.
    const texts = !cell.matches('.x') && textsOf(summary, reader, code);
    openPanel(view.variant.code, code, draw(element('div', {}), above), texts, draw(element('div', {}), below));
  });
  const showRemarks = (): void => {
    if (shown && remarks?.open) one('.reading', remarks)?.replaceChildren(textsOf(summary, shown.reader, ''));
  };

  /** Draws what the address asks for. After a link, the cell settles the variant and gets the screen. */
  const follow = async (isLink: boolean): Promise<void> => {
    const code = anchorCell(currentAnchor());
    const asked = variantsAskedFor(summary);
    const holder = code && isLink ? await holderOf(asked, code) : undefined;
    const chosen = holder ?? asked[0];
    if (!chosen) return;
    const reader = readerAskedFor(summary, chosen);
    const { lang } = reader;
    const [variant, labels] = await Promise.all([
      loadVariant(chosen),
      loadJson<FormLabels>(labelsPayload(chosen.code, labelLanguage(summary, lang))),
    ]);
    const isDrawn = shown?.view.variant === variant && shown.view.lang === lang;
    shown = { view: { summary, variant, labels, lang }, reader };
    if (!isDrawn) workspace.enter(draw(grids, formVariant(shown.view)).firstElementChild as HTMLElement);
    showChoices(summary, chosen, reader);
    showRemarks();
    if (parameter('variant') || chosen !== summary.variants[0]) updateAddress({ variant: chosen.code });
    if (code && workspace.goTo(code, isLink)) return;
    workspace.clear();
    if (!code) return;
    const note = say('p.notice.warning', isLink ? 'form.noSuchCell' : 'panel.notInVariant', { cell: code });
    const past = isLink && textsOf(summary, reader, code);
    openPanel(chosen.code, code, draw(element('div', {}), note), past);
  };
  const update = latestOnly(async (isLink: boolean) => {
    try {
      await follow(isLink);
    } catch {
      shown = undefined;
      draw(grids, say('p.notice.warning', 'search.failed'));
    }
  });

  one('#form-choices')?.addEventListener('change', ({ target }) => {
    const { name, value } = target as HTMLSelectElement;
    if (name === 'lang') remember('texts', value);
    updateAddress({ [name]: value }, anchorCell(currentAnchor()) ? undefined : '');
    update(false);
  });
  document.addEventListener('interfacechange', () => {
    updateAddress({ lang: '' });
    update(false);
  });
  // The comparison opens at the chosen cell.
  const comparison = one<HTMLAnchorElement>('.about a.button');
  document.addEventListener('placechange', () => comparison && Object.assign(comparison, { hash: currentAnchor() }));
  remarks?.addEventListener('toggle', showRemarks);
  addEventListener('hashchange', () => update(true));
  update(true);
}
