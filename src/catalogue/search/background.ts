import type { MeaningChange } from '../../model/meaning-change.js';
import { type ConceptInfo, ENGLISH, type TermData } from '../../model/term-data.js';
import { Termbase } from '../terms/termbase.js';
import { EnglishWords } from './english-words.js';

/** What search knows beside the texts. */
export interface Background {
  english: EnglishWords;
  meaningChanges: readonly MeaningChange[];
}

interface Source {
  languages(): string[];
  concepts(): ConceptInfo[];
  termData(lang: string): TermData;
  meaningChanges(): MeaningChange[];
}

export function backgroundOf(source: Source): Background {
  const languages = [...new Set([ENGLISH, ...source.languages()])].map((lang) => source.termData(lang));
  const termbase = new Termbase(source.concepts(), languages);
  return { english: new EnglishWords(termbase), meaningChanges: source.meaningChanges() };
}
