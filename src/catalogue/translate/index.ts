export { type TranslationData, translationData } from './data.js';
export { type GlossaryEntry, glossaryOf } from './glossary.js';
export { Translator } from './translator.js';
export type * from './types.js';
export { type LanguagePair, translationUnits, type Unit, type UnitOptions } from './units.js';
