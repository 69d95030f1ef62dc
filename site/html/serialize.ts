import { posix } from 'node:path';
import type { Element } from 'hast';
import { TRANSLATED_ATTRIBUTES, type Translator } from '../../src/util/translator.js';
import { markup } from './markup.js';

const ADDRESSES = ['href', 'src', 'action', 'dataRoot'];
/** Words cannot fit this, since their `<` is escaped. */
const RAW_ADDRESS = /<a href="(\/[^"]*)/g;
const ATTRIBUTES = Object.entries(TRANSLATED_ATTRIBUTES).map(
  ([name, attribute]) => [`dataT${name.slice(1)}`, attribute === 'aria-label' ? 'ariaLabel' : attribute] as const,
);

function localise(element: Element, translator: Translator): void {
  const { properties } = element;
  const string = (key: string): string => {
    if (!translator.has(key)) throw new Error(`locales/${translator.lang}/ has no "${key}"`);
    return translator.text(key, properties.dataValues ? JSON.parse(String(properties.dataValues)) : undefined);
  };
  for (const [source, attribute] of ATTRIBUTES) {
    if (properties[source]) properties[attribute] = string(String(properties[source]));
  }
  if (!properties.dataT) return;
  const key = String(properties.dataT);
  const untranslated = properties.dataEnglish !== undefined && !translator.has(key);
  if (untranslated && translator.lang !== 'en') properties.lang = 'en';
  const value = untranslated ? String(properties.dataEnglish) : string(key) + (properties.dataAfter ?? '');
  element.children = [{ type: 'text', value }];
}

/** Turns addresses from the site's root into addresses from one page. */
function relativeTo(page: string): (address: string) => string {
  const folder = posix.dirname(page) === '.' ? '' : `${posix.dirname(page)}/`;
  const up = '../'.repeat(folder.split('/').length - 1);
  return (address) => {
    const path = address.slice(1);
    if (path.startsWith(`${page}#`)) return path.slice(page.length);
    return (path.startsWith(folder) ? path.slice(folder.length) : up + path) || './';
  };
}

/**
 * Writes a page. Its strings are filled in, and with a `path` its links become relative, so that the site works under
 * any sub-path and from disk.
 */
export function serialize(html: Element, translator: Translator, path?: string): string {
  const relative = path === undefined ? undefined : relativeTo(path);
  const finish = (element: Element): void => {
    localise(element, translator);
    for (const name of ADDRESSES) {
      const address = element.properties[name];
      if (relative && typeof address === 'string' && address.startsWith('/'))
        element.properties[name] = relative(address);
    }
    for (const child of element.children) {
      if (child.type === 'element') finish(child);
      else if (child.type === 'raw' && relative)
        child.value = child.value.replace(RAW_ADDRESS, (_, address: string) => `<a href="${relative(address)}`);
    }
  };
  html.properties.lang = translator.lang;
  finish(html);
  return markup({ type: 'root', children: [{ type: 'doctype' }, html] });
}
