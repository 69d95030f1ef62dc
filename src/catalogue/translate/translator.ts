import { QrtError } from '../../model/error.js';
import { languageName } from '../../util/english.js';
import type { Corpus, Occurrences } from './corpus.js';
import type { TranslationData } from './data.js';
import { rankEquivalents } from './equivalents.js';
import { readDirection, withEnglish } from './languages.js';
import { missOf } from './miss.js';
import type { Pair } from './pairs.js';
import { type Sense, sensesOf } from './senses.js';
import { markTerms } from './target-marks.js';
import { termsIn } from './term-equivalents.js';
import { TermPairs } from './term-pairs.js';
import type { Equivalent, TranslateOptions, Translation } from './types.js';

const DEFAULT_LIMIT = 10;
const LONGEST_TERM = 1000;

/** The pairs whose sources hold the typed words. Loops, since a common word has tens of thousands and `flatMap` is slow. */
function pairsAt({ corpus, finds }: Occurrences, others: readonly Corpus[]): Pair[] {
  const pairs: Pair[] = [];
  const pairings = others.map(corpus.pairsWith);
  for (const source of corpus.holding(finds)) {
    for (const pairsOf of pairings) for (const pair of pairsOf(source)) if (finds.has(pair.source)) pairs.push(pair);
  }
  return pairs;
}

/** Finds what the official texts say in the place of a term. Nothing is translated by machine. */
export class Translator {
  readonly #languages: string[];
  readonly #pairs: TermPairs;

  constructor(languages: readonly TranslationData[]) {
    this.#languages = withEnglish(languages.map(({ lang }) => lang));
    this.#pairs = new TermPairs(languages);
  }

  translate(typed: string, options: TranslateOptions = {}): Translation {
    const term = String(typed).normalize().trim();
    if (term === '') throw new QrtError('bad-term', 'The term is empty.');
    if (term.length > LONGEST_TERM)
      throw new QrtError('bad-term', `The term is longer than ${LONGEST_TERM} characters.`);
    const { from, to } = readDirection(options, this.#languages);
    const senses = sensesOf(this.#pairs, term, from ? [from] : this.#languages);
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
      ? missOf('same-language', `${quoted} is in that language already.`, own.occurrences)
      : missOf('unknown-term', `${quoted} matches no ${where}.`);
    return { term, from: own?.from ?? from ?? null, terms: [], equivalents: [], passages: [], miss };
  }

  #translateAs(sense: Sense, term: string, to: string | undefined, limit: number): Translation {
    const { from, occurrences } = sense;
    const targets = to ? [to] : this.#languages.filter((lang) => lang !== from);
    const terms = targets.flatMap((lang) => termsIn(this.#pairs, lang, sense, term).slice(0, limit));
    const others = targets.flatMap((lang) => this.#pairs.corpus(lang) ?? []);
    const pairs = occurrences ? pairsAt(occurrences, others) : [];
    const ranked = (isText: boolean): Equivalent[] =>
      rankEquivalents(
        pairs.filter(({ part }) => (part === 'text') === isText),
        occurrences?.finds ?? new Map(),
        limit,
      ).map((one) =>
        Object.assign(one, { targetMarks: markTerms(one.target, terms, this.#pairs.corpus(one.lang) as Corpus) }),
      );
    const result = { term, from, terms, equivalents: ranked(false), passages: ranked(true) };
    const all = [...terms, ...result.equivalents, ...result.passages];
    if (all.some(({ grade }) => grade !== 'differs')) return result;
    const lead = `The ${languageName(from)} term ${JSON.stringify(term)} has no equivalent in ${to ? languageName(to) : 'another language'}`;
    const miss =
      all.length > 0
        ? missOf('only-differs', `${lead}: the texts at its cells differ in meaning.`, occurrences)
        : missOf('no-counterpart', `${lead}: no text at hand names it there.`, occurrences);
    return { ...result, miss };
  }
}
