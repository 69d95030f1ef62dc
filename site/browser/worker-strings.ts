import { createTranslator, type Translator } from '../../src/util/translator.js';
import { loadJson } from './worker-host.js';

/** For a worker that writes files. The search worker does without, and so without i18next. */
export const stringsIn = async (lang: string): Promise<Translator> =>
  createTranslator(lang, await loadJson(`locales/${lang}`));
