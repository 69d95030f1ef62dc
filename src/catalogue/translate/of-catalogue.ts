import { weakMemo } from '../../util/memo.js';
import type { Catalogue } from '../catalogue.js';
import { translationData } from './data.js';
import { Translator } from './translator.js';

/** The translator for a catalogue. The first call reads every record; later ones give the same translator. */
export const translatorOf = weakMemo((catalogue: Catalogue) => new Translator(translationData(catalogue)));
