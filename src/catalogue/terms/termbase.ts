import type { AttestedTerm, ConceptInfo, TermData } from '../../model/term-data.js';
import { memo } from '../../util/memo.js';
import { wordsOf } from '../search/wording.js';
import { type HeadwordMatch, Lexicon, ROLES } from './lexicon.js';

const byFit = (a: HeadwordMatch, b: HeadwordMatch): number =>
  Number(b.isExact) - Number(a.isExact) || ROLES.indexOf(a.role) - ROLES.indexOf(b.role) || a.turn - b.turn;

/** The concepts with their words. A language is loaded and arranged when it is first needed. */
export class Termbase {
  readonly #lexicon = memo((lang) => new Lexicon(this.concepts, this.data(lang)));

  constructor(
    readonly concepts: readonly ConceptInfo[],
    readonly data: (lang: string) => TermData,
  ) {}

  /** What the legal texts of a language call a concept, best first. */
  terms({ id }: ConceptInfo, lang: string): AttestedTerm[] {
    return this.data(lang).namings[id]?.terms ?? [];
  }

  /** The concepts that the typed words name as a whole in some languages, the likeliest first. */
  find(typed: string, languages: readonly string[]): HeadwordMatch[] {
    const words = wordsOf(typed);
    return languages.flatMap((lang) => this.#lexicon(lang).find(words)).sort(byFit);
  }
}
