import type { Equivalent, TermEquivalent, Translation } from '../../src/catalogue/translate/types.js';
import type { Outline } from '../payloads.js';
import { bindForm } from './address.js';
import { byId, type Content, element, one } from './dom.js';
import { loadOutline, worker } from './engine.js';
import { folded, highlighted, placeLink } from './hits.js';
import { englishNote, say } from './strings.js';
import { latestOnly } from './tasks.js';

const gradeBadge = (grade: string | null | undefined): HTMLElement => say(`span.badge.${grade}`, `grade.${grade}`);

/** The source's side and the target's. */
const sides = (tag: string, source: Content, target: Content): HTMLElement =>
  element(`${tag}.sides`, element('div', source), element('div', target));

function equivalentRow(equivalent: Equivalent, from: string, outline: Outline): HTMLElement {
  const { source, target, targetMarks, lang, grade, reason, doubts, cells } = equivalent;
  const [first, ...more] = cells;
  const bothPlaces = (cell: Equivalent['cells'][number]): HTMLElement =>
    element('li.sides', placeLink(cell.source, outline), placeLink(cell.target, outline));
  const cautions = [...(grade === 'differs' ? [reason] : []), ...doubts];
  const words = element('span.target', { lang }, highlighted({ text: target, marks: targetMarks }));
  const left = [element('p', { lang: from }, highlighted(source)), first && placeLink(first.source, outline)];
  const right = [element('p', words, ' ', gradeBadge(grade)), first && placeLink(first.target, outline)];
  const flags = cautions.map((words) => element('div.flag', say('strong', 'entry.flag'), ' ', englishNote(words)));
  return element('li', sides('div', left, right), flags, folded('translate.morePlaces', more, bothPlaces));
}

function termRow(equivalent: TermEquivalent, from: string, outline: Outline): HTMLElement {
  const { term, lang, official, source, officialSource, concept, grade, cell, place } = equivalent;
  const names = concept ? [concept.name, ...concept.abbreviations].filter((name) => name !== source) : [];
  const target = cell?.target ?? place;
  const unofficial = (): HTMLElement => say('span.term-note', 'glossary.name');
  const left = [
    element('p', { lang: from }, source, ' ', element('span.term-note', { lang: 'en' }, names.join(', '))),
    !officialSource && unofficial(),
    cell && placeLink(cell.source, outline),
  ];
  const words = element('p', element('span.target', { lang }, term), ' ', official ? gradeBadge(grade) : unofficial());
  return sides('li', left, [words, target && placeLink(target, outline)]);
}

function answer({ from, terms, equivalents, passages, miss }: Translation, outline: Outline): Content[] {
  const differs = ({ grade }: Equivalent): boolean => grade === 'differs';
  const groups: [key: string, className: string, Equivalent[]][] = [
    ['translate.equivalents', '.terms-found', equivalents.filter((each) => !differs(each) && each.match !== 'part')],
    ['translate.longer', '.terms-found', equivalents.filter((each) => !differs(each) && each.match === 'part')],
    ['translate.notEquivalent', '', [...equivalents, ...passages].filter(differs)],
    ['translate.passages', '', passages.filter((each) => !differs(each))],
  ];
  const places = (miss?.places ?? []).map((place) => element('li', placeLink(place, outline)));
  return [
    places.length > 0 && element('ul.equivalents', ...places),
    terms.length > 0 && say('h2', 'translate.terms'),
    terms.length > 0 &&
      element('ol.equivalents.terms-found', ...terms.map((each) => termRow(each, from ?? '', outline))),
    ...groups
      .filter(([, , own]) => own.length > 0)
      .flatMap(([key, className, own]) => [
        say('h2', key),
        element(`ol.equivalents${className}`, ...own.map((each) => equivalentRow(each, from ?? '', outline))),
      ]),
  ];
}

export function startTranslatePage(form: HTMLFormElement): void {
  const [results, status, help] = [byId('results'), byId('status'), byId('help')];
  const show = (message?: HTMLElement, content: Content[] = []): void => {
    status.replaceChildren(message ?? '');
    results.replaceChildren(element('div', ...content));
  };
  const translate = latestOnly(async ({ term = '', from, to }: Record<string, string>) => {
    help.hidden = term.trim() !== '';
    if (!help.hidden) return show();
    if (from && from === to) return show(say('span', 'miss.same-language'));
    if (results.textContent === '') show(say('span', 'search.loading'));
    try {
      const options = { from: from || undefined, to: to || undefined };
      const [translation, outline] = await Promise.all([worker.run('translate', term, options), loadOutline()]);
      const message = translation.miss
        ? say('span', `miss.${translation.miss.reason}`)
        : say('span', 'translate.found', { lang: translation.from ?? '' });
      show(message, answer(translation, outline));
    } catch {
      show(say('span', 'search.failed'));
    }
  });
  bindForm(form, translate);
  one('input', form)?.focus();
}
