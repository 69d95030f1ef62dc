import { groupBy } from '../../model/group-by.js';
import { Inflection } from '../../model/inflection.js';
import { type ConceptInfo, ENGLISH, type TermData } from '../../model/term-data.js';
import { Wording, wordsOf } from '../search/wording.js';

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

interface Word {
  folded: string;
  forms: Set<string>;
}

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

/** The words that one language has for the concepts, arranged for finding typed ones. */
export class Lexicon {
  readonly inflection: Inflection;
  readonly #wording: Wording;
  readonly #shelves = new Map<string, { headword: Headword; words?: Word[] }[]>();
  /** For words that people join or part as they please: `run-off`, `runoff`. */
  readonly #byLetters: Map<string, Headword[]>;

  constructor(concepts: readonly ConceptInfo[], data: TermData) {
    this.inflection = new Inflection(data.inflection);
    this.#wording = new Wording(data.words);
    const headwords = concepts.flatMap((concept) => headwordsOf(concept, data));
    this.#byLetters = groupBy(headwords, ({ text }) => this.#wording.terms(text).join(''));
    for (const headword of headwords) {
      const shelf = this.#shelfOf(headword.text);
      if (!this.#shelves.get(shelf)?.push({ headword })) this.#shelves.set(shelf, [{ headword }]);
    }
  }

  /** Inflection changes neither the number of words nor how they begin. */
  #shelfOf(text: string): string {
    return wordsOf(text)
      .map((word) => this.#wording.fold(word).slice(0, 2))
      .join(' ');
  }

  #wordsOf(text: string): Word[] {
    const fold = (word: string): string => this.#wording.fold(word);
    return wordsOf(text).map((word) => ({
      folded: fold(word),
      forms: new Set([...this.inflection.inflect(word)].map(fold)),
    }));
  }

  /** The headwords that the typed words are, as a whole. */
  find(typed: string): HeadwordMatch[] {
    const same = this.#byLetters.get(this.#wording.terms(typed).join('')) ?? [];
    return [
      ...same.map((headword) => ({ ...headword, isExact: true })),
      ...this.#formsOf(typed).flatMap((headword) => (same.includes(headword) ? [] : [{ ...headword, isExact: false }])),
    ];
  }

  #formsOf(typed: string): Headword[] {
    const shelf = this.#shelves.get(this.#shelfOf(typed)) ?? [];
    const sought = shelf.length > 0 ? this.#wordsOf(typed) : [];
    return shelf.flatMap((shelved) => {
      shelved.words ??= this.#wordsOf(shelved.headword.text);
      const pairs = shelved.words.map((word, at) => [word, sought[at] as Word] as const);
      // Either side may be the inflected one, as some terms are plurals.
      const fits = pairs.every(([own, other]) => own.forms.has(other.folded) || other.forms.has(own.folded));
      return fits ? [shelved.headword] : [];
    });
  }
}
