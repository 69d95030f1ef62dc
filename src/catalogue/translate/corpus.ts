import { Concordance } from '../../model/concordance.js';
import { Inflection } from '../../model/inflection.js';
import { groupBy } from '../../util/group-by.js';
import { lazy, weakMemo } from '../../util/memo.js';
import { Termbase } from '../terms/termbase.js';
import type { Original, TranslationData } from './data.js';
import { Finder } from './finder.js';
import { CounterpartIndex } from './pairing.js';
import { loosePair, type Pair, pairsOf } from './pairs.js';

const wordingsOf = ({ label, text, options }: Original): string[] => [
  label,
  text,
  ...options.map((option) => option.label),
];

/** The texts of one language, with the ways into them. Each is built when it is first needed. */
export class Corpus {
  readonly lang: string;
  readonly inflection: Inflection;
  readonly #index: CounterpartIndex;
  readonly #pairs = weakMemo((other: Corpus) => weakMemo((source: Original) => this.#pair(source, other.#index)));
  readonly #uses = lazy(() =>
    groupBy(
      this.data.originals.flatMap((original, at) => wordingsOf(original).map((text) => ({ text, at }))),
      ({ text }) => text,
    ),
  );
  #finder: Finder | undefined;
  #concordance: Concordance<Original> | undefined;

  constructor(readonly data: TranslationData) {
    this.lang = data.lang;
    this.inflection = new Inflection(data.terms.inflection);
    this.#index = new CounterpartIndex(data.originals);
  }

  /** For what users type: it forgives typos, and finds parts of words. */
  get finder(): Finder {
    this.#finder ??= new Finder([...this.#uses().keys()], this.data.terms.words, this.inflection.wordsOf);
    return this.#finder;
  }

  /** For terms: it finds their own words only. */
  get concordance(): Concordance<Original> {
    this.#concordance ??= new Concordance(this.data.originals, this.inflection);
    return this.#concordance;
  }

  /** The records that have one of some wordings, in order. */
  holding(texts: Iterable<string>): Original[] {
    const places = new Set<number>();
    for (const text of texts) for (const { at } of this.#uses().get(text) ?? []) places.add(at);
    return [...places].sort((a, b) => a - b).map((at) => this.data.originals[at] as Original);
  }

  /** One of our records beside its counterparts; where they give it no label, beside what else names its cell. */
  pairsWith(source: Original, other: Corpus): Pair[] {
    return this.#pairs(other)(source);
  }

  #pair(source: Original, other: CounterpartIndex): Pair[] {
    const { changes } = this.data;
    const pairs = this.#index.counterparts(source, other).flatMap((target) => pairsOf(source, target, changes));
    if (!source.label || pairs.some(({ part }) => part === 'label')) return pairs;
    return [...pairs, ...other.namesFor(source).map((target) => loosePair(source, target, changes))];
  }
}

export const termbaseOf = (languages: readonly TranslationData[]): Termbase =>
  new Termbase(
    languages[0]?.concepts ?? [],
    languages.flatMap(({ terms, english }) => [terms, english]),
  );
