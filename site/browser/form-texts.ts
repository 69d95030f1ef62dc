// Loads a template's texts when a cell is chosen: those in the reader's language, and the rest when asked for.
import type { Option } from '../../src/model/entry.js';
import { distinct } from '../../src/util/distinct.js';
import { type Column, columnPayload } from '../compare/column.js';
import { type CellText, canLead, cellText, cellTexts, isInForce } from '../form/cell-texts.js';
import { isCrossedOut, tablesWith } from '../form/locate.js';
import { actInForce } from '../form/variant.js';
import { type Child, h, say, t } from '../html/h.js';
import { joined, language } from '../html/parts.js';
import { cellAnchor } from '../paths.js';
import { type Place, placeAt, placeHref, placePath } from '../place.js';
import { all, element, siteUrl } from './dom.js';
import { draw, later } from './draw.js';
import { loadReader, type ShownForm } from './form-load.js';
import { loadJson } from './load.js';

/** Of one language, or of all. */
function loadTexts({ summary }: ShownForm, lang?: string): Promise<Column[]> {
  const texts = summary.texts.filter((text) => !lang || text.lang === lang);
  return Promise.all(texts.map(({ name }) => loadJson<Column>(columnPayload(summary.template, name))));
}

async function findTexts(form: ShownForm, cell = '', lang?: string): Promise<CellText[]> {
  const [columns, reader] = await Promise.all([loadTexts(form, lang), loadReader(form)]);
  return cellTexts(columns, reader, cell);
}

/** The instruction that serves the reader best. It is never in another language. */
export const leadText = async (form: ShownForm, cell?: string): Promise<CellText | undefined> =>
  (await findTexts(form, cell, form.lang)).find(canLead);

/** The options whose numbers hold for the form on the screen. */
export const optionsInForce = ({ period }: ShownForm, lead?: CellText): Option[] =>
  lead && period.current && isInForce(lead) ? lead.text.records.flatMap(({ options }) => options) : [];

/** A template or cell that a text names leads to its form, in the reader's language, scope and period. */
function leadToForms(within: HTMLElement, form: ShownForm): void {
  const { variant, place } = form;
  for (const link of all<HTMLAnchorElement>('.entry > .text a, .cell-list a', within)) {
    const named = link.href.startsWith(siteUrl('')) && placeAt(link);
    if (!named) continue;
    const { template, cell } = named;
    const isHere = template === place.template && cell && tablesWith(variant, cell).length > 0;
    const scope = form.scope === 'solo' ? place.scope : form.scope;
    if (isHere) link.href = `#${cellAnchor(cell)}`;
    else link.href = siteUrl(placePath({ ...named, lang: place.lang, scope, taxonomy: place.taxonomy }));
  }
}

/** The options of an act that is not in force are folded away, so that nobody takes them for today's. */
function finish(target: HTMLElement, form: ShownForm): void {
  leadToForms(target, form);
  for (const options of all('.cell-text:not(.in-force) table.options', target)) {
    const fold = draw(element('details.old-options'), say('summary', 'form.oldOptions'));
    options.replaceWith(fold);
    fold.append(options);
  }
}

const noInstruction = (form: ShownForm): Child => [
  say('p.gap', 'form.noInstruction', { lang: form.lang }),
  actInForce(form),
];

/** The best text of a place's cell with the others folded beneath it; without a cell, the general remarks. */
export function textsOf(form: ShownForm, place: Place): HTMLElement {
  const title = element('summary');
  const others = element('details.other-texts', { hidden: '' }, title);
  // A citation leads to where its text comes first. Remarks have no place on the form.
  const section = (found: CellText, own: Partial<Place>): Child =>
    cellText(form, found, place.cell ? placeHref({ ...place, variant: form.variant.code, ...own }) : found.text.href);
  const lead = leadText(form, place.cell);
  const otherTexts = async (): Promise<CellText[]> => {
    const id = (await lead)?.text.id;
    return (await findTexts(form, place.cell)).filter(({ text }) => text.id !== id);
  };
  const start = async (): Promise<Child> => {
    const found = await lead;
    if (found) {
      draw(title, t('form.otherTexts'));
      others.hidden = form.summary.texts.length < 2;
      return [section(found, { lang: form.lang }), isInForce(found) ? undefined : actInForce(form)];
    }
    const languages = distinct((await otherTexts()).map(({ text }) => text.lang));
    draw(title, t('form.otherTexts'), ': ', joined(languages.map(language), ', '));
    others.hidden = languages.length === 0;
    return noInstruction(form);
  };
  const showOthers = async (): Promise<Child> => {
    const sections = (await otherTexts()).map((each) =>
      section(each, { lang: each.text.lang, scope: each.text.scope }),
    );
    return sections.length > 0 ? sections : say('p.gap', 'form.noOtherText');
  };
  const finished = (content: Promise<Child>): HTMLElement => later(content, (drawn) => finish(drawn, form));
  others.addEventListener('toggle', () => others.append(finished(showOthers())), { once: true });
  return element('div', finished(start()), others);
}

/** The general remarks and each instruction of the variant once, in the reader's language, for printing. */
export async function allInstructions(form: ShownForm): Promise<HTMLElement> {
  const [columns, reader] = await Promise.all([loadTexts(form, form.lang), loadReader(form)]);
  const isFilled = (cell: string): boolean =>
    tablesWith(form.variant, cell).some((table) => !isCrossedOut(table, cell));
  const instructions = columns.flatMap(({ records }) => records.filter(({ kind }) => kind === 'instruction'));
  const cells = distinct(instructions.flatMap(({ codes }) => codes.find(isFilled) ?? []));
  const printed = new Set<string>();
  const sections = ['', ...cells].flatMap((cell) => {
    const lead = cellTexts(columns, reader, cell).find(canLead);
    if (!lead) return [];
    const records = lead.text.records.filter(({ id }) => !printed.has(id) && printed.add(id));
    return records.map((record) => cellText(form, { ...lead, text: { ...lead.text, records: [record] } }));
  });
  const content = sections.length > 0 ? [actInForce(form), sections] : noInstruction(form);
  const target = draw(element('section.print-only.instructions'), h('h2', t('template.instructions')), content);
  finish(target, form);
  return target;
}
