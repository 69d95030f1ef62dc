import { QrtError } from '../../model/error.js';
import { ENGLISH } from '../../model/term-data.js';
import { languageName } from '../../util/english.js';
import { wordsOf } from '../search/wording.js';
import type { HeadwordMatch } from '../terms/lexicon.js';
import { Corpus, termbaseOf } from './corpus.js';
import type { TranslationData } from './data.js';
import { rankEquivalents } from './equivalents.js';
import { readDirection, withEnglish } from './languages.js';
import { missOf } from './miss.js';
import { holdersOf, nearestLabel, type Occurrences, occurrencesIn, occurrencesInAll } from './occurrences.js';
import type { Pair } from './pairs.js';
import { markTerms } from './target-marks.js';
import { fromSegments, fromTermbase, likeliest, sourcesOf } from './term-equivalents.js';
import { TermPairs } from './term-pairs.js';
import type { Equivalent, TermEquivalent, TranslateOptions, Translation } from './types.js';

const DEFAULT_LIMIT = 10;
const LONGEST_TERM = 1000;
/** A language is likely where its best find is nearly as good as any language's. */
const NEARLY = 0.9;

/** As in `Solvency Capital Requirement (SCR)`. */
const ABBREVIATION = / \(\P{L}?\p{Lu}[\p{Lu}& ]+\P{L}?\)$/u;

/** One way to take the typed words: in a language, as concepts of the termbase, as words of its texts, or both. */
interface Sense {
  from: string;
  matches: HeadwordMatch[];
  occurrences: Occurrences | undefined;
}

/** Finds what the official texts say in the place of a term. Nothing is translated by machine. */
export class Translator {
  readonly #corpora: Corpus[];
  readonly #languages: string[];
  readonly #pairs: TermPairs;
  #englishWords: Set<string> | undefined;

  constructor(languages: readonly TranslationData[]) {
    this.#corpora = languages.map((data) => new Corpus(data));
    this.#languages = withEnglish(languages.map(({ lang }) => lang));
    this.#pairs = new TermPairs(termbaseOf(languages), this.#corpora);
  }

  translate(typed: string, options: TranslateOptions = {}): Translation {
    const term = String(typed).normalize().trim();
    if (term === '') throw new QrtError('bad-term', 'The term is empty.');
    if (term.length > LONGEST_TERM)
      throw new QrtError('bad-term', `The term is longer than ${LONGEST_TERM} characters.`);
    const { from, to } = readDirection(options, this.#languages);
    const senses = this.#sensesOf(term, from ? [from] : this.#languages);
    // Some terms are the same in several languages: take the first that leads somewhere.
    let first: Translation | undefined;
    for (const sense of senses.filter((sense) => sense.from !== to)) {
      const translation = this.#translateAs(sense, term, to, options.limit ?? DEFAULT_LIMIT);
      if (!translation.miss) return translation;
      first ??= translation;
    }
    if (first) return first;
    const [own] = senses;
    const quoted = JSON.stringify(term);
    const where = `${from ? `${languageName(from)} ` : ''}label or term, and no text that another language has too`;
    const miss = own
      ? missOf('same-language', `${quoted} is in that language already.`, own.occurrences && holdersOf(own.occurrences))
      : missOf('unknown-term', `${quoted} matches no ${where}.`);
    return { term, from: own?.from ?? from ?? null, terms: [], equivalents: [], passages: [], miss };
  }

  #corpus(lang: string): Corpus | undefined {
    return this.#corpora.find((corpus) => corpus.lang === lang);
  }

  /** The likeliest first. The termbase settles the language where it has the words, and else the texts do. */
  #sensesOf(term: string, languages: readonly string[]): Sense[] {
    const { termbase } = this.#pairs;
    const matches = termbase.find(term.replace(ABBREVIATION, ''), languages);
    const named = [
      ...new Set(matches.filter(({ isExact }) => isExact === matches[0]?.isExact).map(({ lang }) => lang)),
    ];
    if (named.length > 0) return named.map((lang) => this.#asConcepts(matches.filter((match) => match.lang === lang)));
    const isEnglish = languages.length > 1 && this.#isEnglish(term);
    const corpora = this.#corpora.filter(({ lang }) => languages.includes(lang));
    const candidates = occurrencesInAll(corpora, term)
      .filter(({ corpus, fit }) => fit > (isEnglish && corpus.lang !== ENGLISH ? 1 : 0))
      .sort((a, b) => b.fit - a.fit);
    return candidates
      .filter(({ fit }) => fit >= NEARLY * (candidates[0]?.fit ?? 0))
      .map((occurrences) => {
        const from = occurrences.corpus.lang;
        const meant = occurrences.fit <= 1 && nearestLabel(occurrences);
        const near = meant ? likeliest(termbase.find(meant, [from])) : [];
        return { from, occurrences, matches: near.map((match) => ({ ...match, isExact: false })) };
      });
  }

  /** The texts are searched for the concept's term, since they do not have its synonyms. */
  #asConcepts(found: readonly HeadwordMatch[]): Sense {
    const matches = likeliest(found);
    const best = matches[0] as HeadwordMatch;
    const corpus = this.#corpus(best.lang);
    const occurrences = corpus && occurrencesIn(corpus, sourcesOf(this.#pairs, best)[0]?.term ?? best.text);
    return { from: best.lang, matches, occurrences };
  }

  /** Words that all occur in the English names are no misspelling of another language's. */
  #isEnglish(term: string): boolean {
    this.#englishWords ??= new Set(this.#pairs.termbase.concepts.flatMap(({ name }) => wordsOf(name.toLowerCase())));
    return wordsOf(term.toLowerCase()).every((word) => this.#englishWords?.has(word));
  }

  /** From the termbase; failing that from aligned labels, by way of any language that has a term for the concept. */
  #termsIn(lang: string, { from, matches, occurrences }: Sense, typed: string): TermEquivalent[] {
    const terms = matches.flatMap((match) => fromTermbase(this.#pairs, match, lang));
    const [match] = matches;
    const target = this.#corpus(lang);
    if (terms.length > 0 || !target) return terms;
    if (!match) return occurrences ? fromSegments([{ term: typed, corpus: occurrences.corpus }], target) : [];
    const sources = this.#corpora
      .toSorted((a, b) => Number(b.lang === from) - Number(a.lang === from))
      .flatMap((corpus) =>
        this.#pairs.termbase.terms(match.concept, corpus.lang).map(({ term }) => ({ term, corpus })),
      );
    return fromSegments(sources, target, match);
  }

  #translateAs(sense: Sense, term: string, to: string | undefined, limit: number): Translation {
    const { from, occurrences } = sense;
    const targets = to ? [to] : this.#languages.filter((lang) => lang !== from);
    const terms = targets.flatMap((lang) => this.#termsIn(lang, sense, term).slice(0, limit));
    const found = occurrences ? holdersOf(occurrences) : [];
    const corpora = this.#corpora.filter(({ lang }) => targets.includes(lang));
    // Loops, since a common word has tens of thousands of pairs and `flatMap` is slow.
    const pairs: Pair[] = [];
    for (const source of found) {
      for (const other of corpora) pairs.push(...(occurrences?.corpus.pairsWith(source, other) ?? []));
    }
    const ranked = (isText: boolean): Equivalent[] =>
      rankEquivalents(
        pairs.filter(({ part }) => (part === 'text') === isText),
        occurrences?.finds ?? new Map(),
        limit,
      ).map((one) => ({ ...one, targetMarks: markTerms(one.target, terms, this.#corpus(one.lang) as Corpus) }));
    const result = { term, from, terms, equivalents: ranked(false), passages: ranked(true) };
    const all = [...terms, ...result.equivalents, ...result.passages];
    if (all.some(({ grade }) => grade !== 'differs')) return result;
    const lead = `The ${languageName(from)} term ${JSON.stringify(term)} has no equivalent in ${to ? languageName(to) : 'another language'}`;
    const miss =
      all.length > 0
        ? missOf('only-differs', `${lead}: the texts at its cells differ in meaning.`, found)
        : missOf('no-counterpart', `${lead}: no text at hand names it there.`, found);
    return { ...result, miss };
  }
}
