import { readdirSync, readFileSync } from 'node:fs';
import type { ResourceLanguage } from 'i18next';
import { packagePath } from '../src/platform/package-root.js';
import { topicNames } from './topics.js';

export const DEFAULT_LOCALE = 'en';

/** The interface languages: one file each in locales/. */
export const localeCodes = (): string[] =>
  readdirSync(packagePath('locales'))
    .filter((file) => file.endsWith('.json'))
    .map((file) => file.slice(0, -'.json'.length))
    .sort();

export const loadLocale = (lang: string): ResourceLanguage =>
  JSON.parse(readFileSync(packagePath('locales', `${lang}.json`), 'utf8'));

/** All that a page can say in an interface language. */
export const loadStrings = (lang: string): ResourceLanguage => ({ ...loadLocale(lang), topic: topicNames(lang) });
