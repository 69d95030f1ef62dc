import { createTranslator, TRANSLATED_ATTRIBUTES, type Translator, type Values } from '../../src/util/translator.js';
import { all, type Content, element } from './dom.js';
import { loadPayload } from './load.js';
import type { StringPart } from './string-parts.js';

const LOCALISED = '[data-t], [data-t-label], [data-t-placeholder], [data-t-title]';

let translator: Translator | undefined;
let wanted: { lang: string; part?: StringPart };

export const text = (key: string, values?: Values): string => translator?.text(key, values) ?? key;

/** An element that shows an interface string and follows a change of language. */
export const say = (selector: string, key: string, values?: Values): HTMLElement =>
  element(selector, { 'data-t': key, 'data-values': values && JSON.stringify(values) }, text(key, values));

/** The details of a fault, a flag or an amendment exist in English alone, so other readers get them on a click. */
export const englishNote = (words?: string | null): Content =>
  !!words && [
    element('span.english-note', { lang: 'en' }, words),
    element('details.english-note', say('summary', 'inEnglish'), element('span', { lang: 'en' }, words)),
  ];

function localise(target: HTMLElement): void {
  const { t: key, values, english, after = '' } = target.dataset;
  for (const [source, attribute] of Object.entries(TRANSLATED_ATTRIBUTES)) {
    const attributeKey = target.dataset[source];
    if (attributeKey) target.setAttribute(attribute, text(attributeKey));
  }
  if (key && translator?.has(key)) {
    target.textContent = text(key, values && JSON.parse(values)) + after;
    if (english !== undefined) target.removeAttribute('lang');
  } else if (english !== undefined) Object.assign(target, { textContent: english, lang: 'en' });
}

export function localiseAll(within: ParentNode): void {
  for (const target of all(LOCALISED, within)) localise(target);
}

/** Loads an interface language, and rewrites the page's strings if it is not the one that they are in. */
export async function useLanguage(lang: string, part = wanted?.part): Promise<void> {
  wanted = { lang, part };
  const strings = await loadPayload(part ? `locales/${lang}.${part}` : `locales/${lang}`);
  // A language that was chosen later may have arrived sooner.
  if (lang !== wanted.lang) return;
  translator = createTranslator(lang, JSON.parse(strings));
  if (document.documentElement.lang === lang) return;
  localiseAll(document);
  document.documentElement.lang = lang;
}
