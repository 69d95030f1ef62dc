import { createInstance, type ResourceLanguage } from 'i18next';
import { type Translator, translatorOver } from './translator-over.js';

export { languageName, TRANSLATED_ATTRIBUTES, type Translator, type Values } from './translator-over.js';

export const createTranslator = (lang: string, strings: ResourceLanguage): Translator =>
  translatorOver(createInstance(), lang, strings);
