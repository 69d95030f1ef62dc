// The termbase as compiled: one file lists the concepts, and one a language holds its words for them.
import type { InflectionRules } from './language/inflection.js';
import type { SearchWords } from './language/search.js';

export const TERMS_FORMAT = 1;

/** The language of the concepts' names. The termbase has it even where no text does. */
export const ENGLISH = 'en';

export interface ConceptInfo {
  id: string;
  subject: string;
  /** Our own, in English. */
  name: string;
  abbreviations: string[];
}

export interface AttestedTerm {
  term: string;
  /** The id of an entry that holds it. */
  entry: string;
}

/** What one language calls a concept. */
export interface Naming {
  /** Best first; none where no text names the concept. */
  terms: AttestedTerm[];
  synonyms: string[];
}

export interface TermData {
  format: number;
  lang: string;
  words: SearchWords;
  inflection: InflectionRules;
  /** By concept id. A concept for which the language has no word is left out. */
  namings: Record<string, Naming>;
}
