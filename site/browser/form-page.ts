// The one page of a template. It loads one variant in one language and period at a time.
import { periodOf } from '../../src/model/period.js';
import { ENGLISH } from '../../src/model/term-data.js';
import type { FormSummary, Period } from '../form/data.js';
import { isCrossedOut, periodFor, tablesWith, variantsFor, variantWith } from '../form/locate.js';
import { formVariant } from '../form/variant.js';
import { type Child, h, say, t } from '../html/h.js';
import { type Place, placeAt, placePath } from '../place.js';
import { currentAnchor, replaceAddress } from './address.js';
import { all, around, one, siteUrl } from './dom.js';
import { draw } from './draw.js';
import { showChoices } from './form-choices.js';
import { loadLabels, loadVariant, type ShownForm } from './form-load.js';
import { allInstructions, textsOf } from './form-texts.js';
import { codeOfCell, findCell } from './grid-cells.js';
import { explainCell, explainMissingCell } from './panel.js';
import { wantedTaxonomy } from './period.js';
import { measurePinned } from './pinned.js';
import { readingLanguage, remember } from './preferences.js';
import { saveSheet } from './sheet-button.js';
import { text } from './strings.js';
import { latestOnly } from './tasks.js';
import { Workspace } from './workspace.js';

/** Stands above a form that the reader's period does not have. */
const otherPeriod = (code: string, drawn: Period): Child =>
  h('p.notice.warning.other-period', t('form.notInPeriod', { code }), ' ', h('strong', t(...periodOf(drawn))));

async function printForm(form: ShownForm, root: HTMLElement, withInstructions: boolean): Promise<void> {
  const instructions = withInstructions ? await allInstructions(form) : '';
  // Those of a click before, if the printing has not ended.
  one('.print-only.instructions')?.remove();
  root.after(instructions);
  document.documentElement.classList.add('grid-only');
  print();
}

export function startFormPage(root: HTMLElement): void {
  const summary: FormSummary = JSON.parse(root.dataset.summary ?? '');
  const [grids, remarks] = [one('.grids', root) as HTMLElement, one<HTMLDetailsElement>('#remarks')];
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
    const version = wantedTaxonomy(summary.periods.map((each) => each.version));
    const wanted = summary.periods.find((each) => (version ? each.version === version : each.current)) as Period;
    const period = periodFor(summary, wanted, asked);
    const allowed = variantsFor(period, asked);
    const chosen =
      (cell && (await variantWith(allowed, cell, ({ code }) => loadVariant(code, period.version)))) || allowed[0];
    if (!chosen) return;
    const lang = [asked.lang, readingLanguage()].find((each) => each && summary.languages.includes(each)) ?? ENGLISH;
    const scope = chosen.scopes.find((each) => each === asked.scope) ?? chosen.scopes[0];
    const [variant, labels] = await Promise.all([
      loadVariant(chosen.code, period.version),
      loadLabels(chosen.code, period.version, lang),
    ]);
    if (location.href !== address) return follow(isLink);
    const place: Place = {
      template: summary.template,
      variant: asked.variant || chosen !== period.variants[0] ? chosen.code : undefined,
      scope: asked.scope === scope ? scope : undefined,
      lang: asked.lang === lang ? lang : undefined,
      taxonomy: asked.taxonomy === wanted.version || !wanted.current ? wanted.version : undefined,
    };
    const drawing = `${wanted.version} ${chosen.code} ${lang}`;
    const isDrawn = shown && grids.dataset.drawing === drawing;
    shown = { summary, period, variant, labels, lang, scope, place };
    if (!isDrawn) {
      const lacking = wanted.variants.length > 0 ? chosen.code : summary.template;
      draw(grids, period === wanted ? undefined : otherPeriod(lacking, period), formVariant(shown));
      grids.dataset.drawing = drawing;
      workspace.enter();
    }
    showChoices(shown, chosen);
    // The choices may give the bar a second line, which its observer would notice only after the scroll to the cell.
    if (isLink && cell) measurePinned();
    showRemarks();
    const tables = cell ? tablesWith(variant, cell) : [];
    const table = tables.find(({ code }) => code === asked.table) ?? tables[0];
    const drawn = table && all('.grid-table', grids)[variant.tables.indexOf(table)];
    // A run of tables has its Z codes drawn once.
    const found = cell && drawn && (findCell(drawn, cell) ?? findCell(grids, cell));
    if (found) return workspace.goTo(found, isLink);
    workspace.clear();
    record({ ...place, cell }, currentAnchor() === asked.variant ? '' : location.hash);
    if (cell) await explainMissingCell(shown, { ...place, cell });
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
  root.addEventListener('click', (event) => {
    if (!shown) return;
    const { variant, period, lang, scope } = shown;
    const [sheet, button] = [around(event, 'button.sheet'), around(event, 'button.print')];
    if (sheet) saveSheet(sheet, { template: variant.code, taxonomy: period.version, languages: [lang], scope });
    if (button) printForm(shown, root, button.matches('.with-instructions')).catch(() => alert(text('search.failed')));
  });
  remarks?.addEventListener('toggle', showRemarks);
  // Unlike `hashchange`, this also comes where Back changes the variant, language or period.
  addEventListener('popstate', () => update(true));
  update(true);
}
