import { ENGLISH } from '../../model/term-data.js';
import { memo } from '../../util/memo.js';
import type { HeadwordMatch } from '../terms/lexicon.js';
import type { EnglishWords } from './english-words.js';
import { type Finder, isAbbreviation } from './found.js';
import { locate, type QueryWords, type Rendering, type TypedTerm, typedWords, unfinishedWord } from './words.js';

const CERTAINTY = { typed: 1, term: 1, otherTerm: 0.97, abbreviation: 0.97, synonym: 0.9, counterpart: 0.8 };
const OTHER_CONCEPT = 0.93;
const LONGEST_TERM = 9;
const MOST_WORDS = 30;

/** The words from `from` up to `to`; a `term` where the termbase leads from them to words of the texts. */
interface Span {
  from: number;
  to: number;
  term?: TypedTerm;
  matches: HeadwordMatch[];
}

/** Reads one query through the termbase, into the words of one language's texts. */
export class TermReader {
  readonly #lang: string;
  readonly #words: string[];
  readonly #isEnglish: boolean[];
  readonly #unfinished: string | undefined;
  readonly #text: string;
  readonly #spans: Span[];
  readonly #intended = memo((word) => this.english.intended(word, word.toLowerCase() === this.#unfinished));

  constructor(
    readonly finder: Finder,
    readonly english: EnglishWords,
    text: string,
  ) {
    this.#lang = finder.index.data.lang;
    this.#text = text;
    this.#words = typedWords(text).slice(0, MOST_WORDS);
    this.#isEnglish = this.#words.map((word) => english.has(word));
    this.#unfinished = unfinishedWord(text);
    this.#spans = this.#divide(0, this.#words.length, LONGEST_TERM);
  }

  /** Whether the query is in the words of the texts already, as far as the termbase knows. */
  get isOfficial(): boolean {
    return this.#spans.every(({ matches: [match] }) => !match || (match.role === 'term' && match.lang === this.#lang));
  }

  get hasAbbreviation(): boolean {
    return this.#spans.some(({ matches: [match] }) => match && isAbbreviation(match.text));
  }

  /** By its longest terms, and by their parts: a row and the heading above it often share a term between them. */
  readings(): QueryWords[] {
    const fine = this.#spans.flatMap((span) => {
      const parts = span.to - span.from > 1 ? this.#divide(span.from, span.to, span.to - span.from - 1) : [];
      return !this.isOfficial && parts.some(({ term }) => term) ? parts : [span];
    });
    const isEnglish = this.#spans.some(({ matches }) => matches.some(({ lang }) => lang === ENGLISH));
    const asking = this.#askingWords();
    if (asking.size === 0 && !this.#spans.some(({ term }) => term)) return [];
    const tells = (word: string): boolean =>
      !this.#isOwnStopWord(word) && !asking.has(word) && !(isEnglish && this.#isEnglishStopWord(word));
    return (fine.length > this.#spans.length ? [this.#spans, fine] : [this.#spans]).map((spans) => {
      const parts = spans.map(({ from, term }) => term ?? this.#words[from]?.toLowerCase() ?? '');
      const told = parts.filter((part) =>
        typeof part === 'string' ? tells(part) : !asking.has(part.typed.toLowerCase()),
      );
      return { ...locate(this.finder, told, this.#unfinished), isQuestion: asking.size > 0 };
    });
  }

  /** "Where do I enter": the words that only make the query a question. */
  #askingWords(): Set<string> {
    const wordings = [this.finder.index.vocabulary.rules, this.english.rules];
    const words = this.#words.map((word) => word.toLowerCase());
    const asking = words.filter((word) => wordings.some((rules) => rules.isAskingWord(rules.fold(word))));
    const opening = words.find((word) => asking.includes(word) || !this.#isOwnStopWord(word)) ?? '';
    return new Set(asking.includes(opening) || this.#text.includes('?') ? asking : []);
  }

  #divide(from: number, end: number, longest: number): Span[] {
    const spans: Span[] = [];
    for (let at = from; at < end; at = spans.at(-1)?.to ?? end) {
      let span: Span | undefined;
      for (let to = Math.min(end, at + longest); to > at && !span; to--) span = this.#termAt(at, to);
      spans.push(span ?? this.#wordAt(at));
    }
    return spans;
  }

  #termAt(from: number, to: number): Span | undefined {
    const words = this.#words.slice(from, to);
    const typed = words.join(' ');
    const mayBeEnglish = words.length < 3 || this.#isEnglish.slice(from, to).includes(true);
    const languages = mayBeEnglish && this.#lang !== ENGLISH ? [this.#lang, ENGLISH] : [this.#lang];
    const find = (text: string): HeadwordMatch[] =>
      this.english.termbase.find(text, languages).filter((match) => this.#isMeant(match, words));
    let matches = find(typed);
    for (const mended of matches.length === 0 ? this.#mended(from, to) : []) {
      matches = find(mended);
      if (matches.length > 0) break;
    }
    const term = this.#termOf(words, this.#namesOf(matches));
    return term && { from, to, term, matches };
  }

  /** A word that is no term may still be part of some English names. */
  #wordAt(at: number): Span {
    const word = this.#words[at] ?? '';
    const isForeign = this.#lang !== ENGLISH && !this.#isEnglishStopWord(word) && !this.finder.isPlainWord(word);
    const counterparts = isForeign && word.length > 2 ? this.english.counterparts(word, this.#lang) : [];
    const term = this.#termOf(
      [word],
      counterparts.map((text) => [text, CERTAINTY.counterpart]),
    );
    return { from: at, to: at + 1, matches: [], ...(term && { term }) };
  }

  /** The words with one of them spelt as an English name has it, where the others are English. */
  #mended(from: number, to: number): string[] {
    const words = this.#words.slice(from, to);
    const odd = words.flatMap((_, at) => (this.#isEnglish[from + at] ? [] : [at]));
    const [at = 0] = odd;
    const word = words[at] ?? '';
    if (words.length < 2 || odd.length !== 1 || this.finder.isPlainWord(word)) return [];
    return this.#intended(word).map((mended) => words.with(at, mended).join(' '));
  }

  /** `OF`, `BE` and `IM` are plain words too: they count in capitals among small letters, or as the whole query. */
  #isMeant({ text, role }: HeadwordMatch, words: readonly string[]): boolean {
    if (words.length === this.#words.length || (role !== 'abbreviation' && !isAbbreviation(text))) return true;
    const isShouted = this.#text === this.#text.toUpperCase() && this.#words.some(({ length }) => length > 5);
    if (!isShouted && words.every((word) => isAbbreviation(word) || word === word.toUpperCase())) return true;
    const isPlain = (word: string): boolean => this.#isEnglishStopWord(word) || this.finder.isPlainWord(word);
    return !words.some((word) => isPlain(word) || this.#isOwnStopWord(word));
  }

  #namesOf(matches: readonly HeadwordMatch[]): [string, number][] {
    const { termbase } = this.english;
    return [...new Set(matches.map(({ concept }) => concept))].flatMap((concept, turn) => {
      const weigh = (texts: readonly string[], certainty: number): [string, number][] =>
        texts.map((text) => [text, turn === 0 ? certainty : certainty * OTHER_CONCEPT]);
      const terms = termbase.terms(concept, this.#lang).map(({ term }) => term);
      return [
        ...weigh(terms.slice(0, 1), CERTAINTY.term),
        ...weigh(terms.slice(1), CERTAINTY.otherTerm),
        ...weigh(concept.abbreviations, CERTAINTY.abbreviation),
        ...weigh(termbase.data(this.#lang).namings[concept.id]?.synonyms ?? [], CERTAINTY.synonym),
      ];
    });
  }

  /** Undefined where the texts have none of the names. */
  #termOf(words: readonly string[], names: readonly [string, number][]): TypedTerm | undefined {
    if (names.length === 0) return undefined;
    const typed = words.join(' ');
    const renderings = new Map<string, Rendering>();
    for (const [text, certainty] of [[typed, CERTAINTY.typed] as const, ...names]) {
      if (renderings.has(text.toLowerCase())) continue;
      renderings.set(text.toLowerCase(), { text, certainty, found: this.finder.term(text) });
    }
    // A trade word inside a compound is mostly something else: Solvenzkapital in Solvenzkapitalanforderung.
    const used = [...renderings.values()].filter(({ certainty, found: { fits } }) =>
      certainty > CERTAINTY.synonym ? fits.length > 0 : fits.includes(1),
    );
    const size = words.filter((word) => !this.#isOwnStopWord(word) && !this.#isEnglishStopWord(word)).length;
    return used.length > 0 ? { typed, size: Math.max(1, size), renderings: used } : undefined;
  }

  #isOwnStopWord(word: string): boolean {
    return !this.finder.index.vocabulary.rules.isTelling(word);
  }

  #isEnglishStopWord(word: string): boolean {
    return this.english.rules.isStopWord(word.toLowerCase());
  }
}
