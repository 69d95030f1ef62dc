import { readdirSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import type { ResourceLanguage } from 'i18next';
import { memo } from '../util/memo.js';
import { translatorOver } from '../util/translator-over.js';
import { packagePath } from './package-root.js';

export const DEFAULT_LOCALE = 'en';

/** The interface languages: one folder each in locales/. */
export const localeCodes = (): string[] => readdirSync(packagePath('locales')).sort();

/** A language has a file for each subject, and a first-level key stands in one of them. */
export function loadLocale(lang: string): ResourceLanguage {
  const read = (file: string): unknown => JSON.parse(readFileSync(packagePath('locales', lang, file), 'utf8'));
  return Object.assign({}, ...readdirSync(packagePath('locales', lang)).map(read));
}

/** The interface strings of a language, or the English ones where it has none. */
export const interfaceIn = memo((wanted: string) => {
  const lang = localeCodes().includes(wanted) ? wanted : DEFAULT_LOCALE;
  const { createInstance }: typeof import('i18next') = createRequire(packagePath('package.json'))('i18next');
  return translatorOver(createInstance(), lang, loadLocale(lang));
});
