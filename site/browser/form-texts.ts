// Loads a template's texts when a cell is chosen: as few as it takes to find the best, and the rest when asked for.
import { meansSomethingElse, rankTexts } from '../../src/catalogue/names/rank.js';
import type { Reader } from '../../src/catalogue/names/types.js';
import { type Column, columnPayload } from '../compare/column.js';
import { type CellText, canLead, cellText, cellTexts } from '../form/cell-texts.js';
import type { TextSummary, VariantData } from '../form/data.js';
import { tablesWith } from '../form/locate.js';
import type { VariantView } from '../form/variant.js';
import { say } from '../html/h.js';
import { cellAnchor } from '../paths.js';
import { type Place, placeAt, placeHref, placePath } from '../place.js';
import { all, element, siteUrl } from './dom.js';
import { draw } from './draw.js';
import { loadJson } from './load.js';

/** The variant on the screen. Its place has no cell, and only what the address names. */
export type ShownForm = VariantView & { variant: VariantData; reader: Reader; place: Place };

/** A template or cell that a text names leads to its form, in the reader's language and scope. */
function leadToForms(within: HTMLElement, { variant, reader, place }: ShownForm): void {
  for (const link of all<HTMLAnchorElement>('.entry > .text a, .cell-list a', within)) {
    const named = link.href.startsWith(siteUrl('')) && placeAt(link);
    if (!named) continue;
    const { template, cell } = named;
    const isHere = template === place.template && cell && tablesWith(variant, cell).length > 0;
    const scope = reader.scope === 'solo' ? place.scope : reader.scope;
    if (isHere) link.href = `#${cellAnchor(cell)}`;
    else link.href = siteUrl(placePath({ ...named, lang: place.lang, scope }));
  }
}

/** The best text of a place's cell with the others folded beneath it; without a cell, the general remarks. */
export function textsOf(form: ShownForm, place: Place): HTMLElement {
  const { summary, reader } = form;
  const [best, rest] = [element('div', { 'aria-busy': 'true' }), element('div')];
  const others = draw(element('details.other-texts', { hidden: '' }), say('summary', 'form.otherTexts'));
  others.append(rest);
  const find = async (texts: TextSummary[]): Promise<CellText[]> => {
    const loads = texts.map(({ name }) => loadJson<Column>(columnPayload(summary.template, name)));
    return cellTexts(await Promise.all(loads), reader, place.cell ?? '');
  };
  const show = (target: HTMLElement, texts: CellText[], noneKey: string): void => {
    // A citation leads to where its text comes first. Remarks have no place on the form.
    const cited = ({ text: { lang, scope, href } }: CellText): string =>
      place.cell
        ? placeHref({
            ...place,
            variant: reader.variant,
            ...(target === best ? { lang: reader.lang } : { lang, scope }),
          })
        : href;
    const sections = texts.map((text) => cellText(summary, text, cited(text)));
    draw(target, texts.length > 0 ? sections : say('p.gap', noneKey));
    leadToForms(target, form);
  };
  const fail = (target: HTMLElement) => (): unknown => draw(target, say('p.notice.warning', 'search.failed'));
  const start = async (): Promise<void> => {
    const whole = summary.texts.map((text) => ({
      ...text,
      kind: 'instruction' as const,
      template: summary.template,
      codes: [],
    }));
    let lead: CellText | undefined;
    for (const lang of new Set(rankTexts(whole, reader).map(({ text }) => text.lang))) {
      lead ??= (await find(summary.texts.filter((text) => text.lang === lang))).find(canLead);
    }
    show(best, lead ? [lead] : [], 'form.noInstruction');
    const showOthers = async (): Promise<void> =>
      show(
        rest,
        (await find(summary.texts)).filter(({ text }) => text.id !== lead?.text.id),
        'form.noOtherText',
      );
    others.addEventListener('toggle', () => showOthers().catch(fail(rest)), { once: true });
    // Without a lead every text is loaded already, and a text that has become history needs no click.
    const found = lead ? undefined : await find(summary.texts);
    others.hidden = found ? found.length === 0 : summary.texts.length < 2;
    others.toggleAttribute('open', found?.some(meansSomethingElse) ?? false);
  };
  void start()
    .catch(fail(best))
    .finally(() => best.removeAttribute('aria-busy'));
  return element('div', best, others);
}
