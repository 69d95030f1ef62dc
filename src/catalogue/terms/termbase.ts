import type { AttestedTerm, ConceptInfo, TermData } from '../../model/term-data.js';
import { weakMemo } from '../../util/memo.js';
import { type HeadwordMatch, Lexicon, ROLES } from './lexicon.js';

const byFit = (a: HeadwordMatch, b: HeadwordMatch): number =>
  Number(b.isExact) - Number(a.isExact) || ROLES.indexOf(a.role) - ROLES.indexOf(b.role) || a.turn - b.turn;

/** The concepts with their words in some languages. A language is arranged when it is first searched. */
export class Termbase {
  readonly #data: Map<string, TermData>;
  readonly #lexicons = weakMemo((data: TermData) => new Lexicon(this.concepts, data));

  constructor(
    readonly concepts: readonly ConceptInfo[],
    languages: readonly TermData[],
  ) {
    this.#data = new Map(languages.map((data) => [data.lang, data]));
  }

  languages(): string[] {
    return [...this.#data.keys()];
  }

  /** Throws for a language that it was not given. */
  data(lang: string): TermData {
    const data = this.#data.get(lang);
    if (!data) throw new Error(`The termbase was opened without ${lang}.`);
    return data;
  }

  /** What the legal texts of a language call a concept, best first. */
  terms({ id }: ConceptInfo, lang: string): AttestedTerm[] {
    return this.#data.get(lang)?.namings[id]?.terms ?? [];
  }

  /** The concepts that the typed words name as a whole, in the given languages or in all, the likeliest first. */
  find(typed: string, languages: readonly string[] = this.languages()): HeadwordMatch[] {
    const known = languages.flatMap((lang) => this.#data.get(lang) ?? []);
    return known.flatMap((data) => this.#lexicons(data).find(typed)).sort(byFit);
  }
}
