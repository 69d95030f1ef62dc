import { createTranslator, TRANSLATED_ATTRIBUTES, type Translator, type Values } from '../../src/util/translator.js';
import { all, element, one } from './dom.js';
import { loadPayload } from './load.js';

const LOCALISED = '[data-t], [data-t-label], [data-t-placeholder], [data-t-title]';

let translator: Translator | undefined;

export const text = (key: string, values?: Values): string => translator?.text(key, values) ?? key;

/** An element that shows an interface string and follows a change of language. */
export const say = (selector: string, key: string, values?: Values): HTMLElement =>
  element(selector, { 'data-t': key, ...(values && { 'data-values': JSON.stringify(values) }) }, text(key, values));

function localise(target: HTMLElement): void {
  const { t: key, values, english, after = '' } = target.dataset;
  for (const [source, attribute] of Object.entries(TRANSLATED_ATTRIBUTES)) {
    const attributeKey = target.dataset[source];
    if (attributeKey) target.setAttribute(attribute, text(attributeKey));
  }
  if (!key) return;
  const untranslated = english !== undefined && !translator?.has(key);
  target.textContent = untranslated ? english : text(key, values && JSON.parse(values)) + after;
  if (untranslated) target.lang = 'en';
  else if (english !== undefined) target.removeAttribute('lang');
}

export function localiseAll(within: ParentNode): void {
  for (const target of all(LOCALISED, within)) localise(target);
}

/** Loads an interface language, and rewrites the page's strings if it is not the one that they are in. */
export async function useLanguage(lang: string): Promise<void> {
  const strings = await loadPayload(`locales/${lang}${one('#form[data-summary]') ? '.form' : ''}`);
  translator = createTranslator(lang, JSON.parse(strings));
  if (document.documentElement.lang === lang) return;
  localiseAll(document);
  document.documentElement.lang = lang;
}
