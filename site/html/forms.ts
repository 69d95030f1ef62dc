import { type Element, h, says, t } from './h.js';
import { list, notice } from './parts.js';

export const label = (key: string, name: string): Element => h('label', { htmlFor: `field-${name}`, ...says(key) });

/** A labelled drop-down list. Its name is also its parameter in the page's address. */
export const field = (key: string, name: string, options: Element[]): Element =>
  h('.field', label(key, name), h('select', { id: `field-${name}`, name }, options));

export const termInput = (name: string, key: string): Element =>
  h('input.term', {
    type: 'text',
    name,
    autoComplete: 'off',
    spellCheck: 'false',
    maxLength: 200,
    dataTLabel: key,
    dataTPlaceholder: key,
  });

export const allOption = (key = 'filter.all'): Element => h('option', { value: '', ...says(key) });

export const plainOptions = (values: readonly string[]): Element[] =>
  values.map((value) => h('option', { value }, value));

/** Options whose words are the interface strings of one group. */
export const namedOptions = (group: string, values: readonly string[]): Element[] =>
  values.map((value) => h('option', { value, ...says(`${group}.${value}`) }));

export const languageOptions = (languages: string[]): Element[] =>
  languages.map((lang) => h('option', { value: lang, ...says('language', { lang }) }));

export const needsScript = (): Element => h('.without-script', notice('info', t('needsScript')));

export type Sample = [words: string, lang?: string];

/** Links that try a page with sample values of its parameter. */
export const examples = (path: string, name: string, samples: Sample[]): Element =>
  list(
    'ul.examples',
    samples.map(([value, lang]) => h('a', { lang, href: `${path}?${new URLSearchParams({ [name]: value })}` }, value)),
  );
