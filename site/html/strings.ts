// Pages name their interface strings by key. They are filled in when a page is written, and again in the browser
// when the reader chooses another interface language.
import type { Element, Properties } from 'hast';
import type { Values } from '../translator.js';
import { h } from './h.js';

/** Properties that make an element's text the string of a key. */
export const says = (key: string, values?: Values): Properties =>
  values ? { dataT: key, dataValues: JSON.stringify(values) } : { dataT: key };

/** An element whose text is the string of a key. */
export function say(selector: string, key: string, values?: Values): Element {
  const element = h(selector);
  Object.assign(element.properties, says(key, values));
  return element;
}

export const t = (key: string, values?: Values): Element => say('span', key, values);

/** English words from the catalogue, which a locale may translate under `key`. */
export const english = (key: string, words: string): Element => h('span', { dataT: key, dataEnglish: words });
