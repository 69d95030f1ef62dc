// What pages are made of. They name their interface strings by key, which are filled in when a page is written, and
// again in the browser when the reader chooses another interface language.
import type { Properties as Attributes, Element, Nodes } from 'hast';
import { h as hastscript, type Properties } from 'hastscript';
import type { Values } from '../../src/util/translator.js';

export type { Element };

export type Child = Nodes | string | number | null | undefined | Child[];

interface MakeElement {
  (selector: string, properties: Properties, ...children: Child[]): Element;
  (selector: string, ...children: Child[]): Element;
}

/** hastscript, with types that allow children nested to any depth, as it does itself. */
export const h = hastscript as MakeElement;

/** Properties that make an element's text the string of a key. */
export const says = (key: string, values?: Values): Attributes =>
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
