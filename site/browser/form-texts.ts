// Loads a template's texts when a cell is chosen: as few as it takes to find the best, and the rest when asked for.
import { meansSomethingElse, rankTexts } from '../../src/catalogue/texts/rank.js';
import type { Reader } from '../../src/catalogue/texts/types.js';
import { type Column, columnPayload } from '../compare/column.js';
import { type CellText, canLead, cellText, cellTexts } from '../form/cell-texts.js';
import type { FormSummary, TextSummary } from '../form/data.js';
import { say } from '../html/strings.js';
import { formPathOf } from '../paths.js';
import { all, element, siteUrl } from './dom.js';
import { draw } from './draw.js';
import { loadJson } from './load.js';

/** A template or cell that a text names leads to its own page, not to that of the act. */
function leadToForms(within: HTMLElement, summary: FormSummary): void {
  for (const link of all<HTMLAnchorElement>('.entry > .text a', within)) {
    const path = link.href.startsWith(siteUrl('')) && formPathOf(link.pathname);
    if (!path) continue;
    const isHere = path.endsWith(`/${summary.template}.html`);
    link.href = isHere && link.hash ? link.hash : siteUrl(path) + link.hash;
  }
}

/** The best text of a cell with the others folded beneath it; without a code, the general remarks. */
export function textsOf(summary: FormSummary, reader: Reader, code: string): HTMLElement {
  const [best, rest] = [element('div', { 'aria-busy': 'true' }), element('div', {})];
  const others = draw(element('details', { class: 'other-texts', hidden: '' }), say('summary', 'form.otherTexts'));
  others.append(rest);
  const find = async (texts: TextSummary[]): Promise<CellText[]> => {
    const loads = texts.map(({ name }) => loadJson<Column>(columnPayload(summary.template, name)));
    return cellTexts(await Promise.all(loads), reader, code);
  };
  const show = (target: HTMLElement, texts: CellText[], noneKey: string): void => {
    draw(target, texts.length > 0 ? texts.map((text) => cellText(summary, text)) : say('p.gap', noneKey));
    leadToForms(target, summary);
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
  return element('div', {}, best, others);
}
