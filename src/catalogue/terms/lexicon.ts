import { Inflection } from '../../model/inflection.js';
import { type ConceptInfo, ENGLISH, type TermData } from '../../model/term-data.js';
import { groupBy } from '../../util/group-by.js';
import { WordRules, wordsOf } from '../search/wording.js';

/** What words are to a concept, the most telling first. */
export const ROLES = ['term', 'name', 'abbreviation', 'synonym'] as const;

/** Words of one language that stand for a concept. */
export interface Headword {
  concept: ConceptInfo;
  lang: string;
  /** As the termbase has them. */
  text: string;
  role: (typeof ROLES)[number];
  /** Among the concept's words in this role, from 0 for the best. */
  turn: number;
}

export interface HeadwordMatch extends Headword {
  /** False where the typed words are other forms of these. Case, accents, spaces and punctuation never count. */
  isExact: boolean;
}

export const isInformal = ({ role }: Headword): boolean => role === 'synonym' || role === 'abbreviation';

interface Word {
  printed: string;
  folded: string;
  /** Made when first needed. */
  forms?: Set<string>;
}

/** Inflection replaces no more than this many letters at the end of a word. */
const LONGEST_CHANGE = 5;

const lettersOf = (words: readonly Word[]): string => words.map(({ folded }) => folded).join('');

/** Inflection changes neither the number of words nor how they begin. */
const shelfOf = (words: readonly Word[]): string => words.map(({ folded }) => folded.slice(0, 2)).join(' ');

function headwordsOf(concept: ConceptInfo, { lang, namings }: TermData): Headword[] {
  const { terms = [], synonyms = [] } = namings[concept.id] ?? {};
  const texts: Record<Headword['role'], string[]> = {
    term: terms.map(({ term }) => term),
    name: lang === ENGLISH ? [concept.name] : [],
    abbreviation: lang === ENGLISH ? concept.abbreviations : [],
    synonym: synonyms,
  };
  return ROLES.flatMap((role) => texts[role].map((text, turn) => ({ concept, lang, text, role, turn })));
}

type Entry = { headword: Headword; words: Word[] };

/** The words that one language has for the concepts, arranged for finding typed ones. */
export class Lexicon {
  readonly #inflection: Inflection;
  readonly #wording: WordRules;
  readonly #shelves: Map<string, Entry[]>;
  /** For words that people join or part as they please: `run-off`, `runoff`. */
  readonly #byLetters: Map<string, Entry[]>;

  constructor(concepts: readonly ConceptInfo[], data: TermData) {
    this.#inflection = new Inflection(data.inflection);
    this.#wording = new WordRules(data.words);
    const headwords = concepts.flatMap((concept) => headwordsOf(concept, data));
    const entries = headwords.map((headword) => ({ headword, words: this.#read(wordsOf(headword.text)) }));
    this.#shelves = groupBy(entries, ({ words }) => shelfOf(words));
    this.#byLetters = groupBy(entries, ({ words }) => lettersOf(words));
  }

  #read(words: readonly string[]): Word[] {
    return words.map((printed) => ({ printed, folded: this.#wording.fold(printed) }));
  }

  #isFormOf(word: Word, { folded }: Word): boolean {
    if (word.folded === folded) return true;
    if (!folded.startsWith(word.folded.slice(0, -LONGEST_CHANGE))) return false;
    word.forms ??= new Set(this.#inflection.inflect(word.printed).map((form) => this.#wording.fold(form)));
    return word.forms.has(folded);
  }

  /** The headwords that the typed words are, as a whole. */
  find(typed: readonly string[]): HeadwordMatch[] {
    const sought = this.#read(typed);
    const same = this.#byLetters.get(lettersOf(sought)) ?? [];
    // Either side may be the inflected one, as some terms are plurals.
    const fits = (own: Word, at: number): boolean =>
      this.#isFormOf(own, sought[at] as Word) || this.#isFormOf(sought[at] as Word, own);
    const inflected = this.#shelves
      .get(shelfOf(sought))
      ?.filter((entry) => !same.includes(entry) && entry.words.every(fits));
    return same.concat(inflected ?? []).map(({ headword }, at) => ({ ...headword, isExact: at < same.length }));
  }
}
