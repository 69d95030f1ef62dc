import { type TranslationSource, translationData } from './data.js';
import { Translator } from './translator.js';

const translators = new WeakMap<TranslationSource, Translator>();

/** The translator for a catalogue. The first call reads every record; later ones give the same translator. */
export function translatorOf(catalogue: TranslationSource): Translator {
  const translator = translators.get(catalogue) ?? new Translator(translationData(catalogue));
  translators.set(catalogue, translator);
  return translator;
}
