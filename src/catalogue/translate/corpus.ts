import { Concordance } from '../../model/concordance.js';
import { Inflection } from '../../model/inflection.js';
import { weakMemo } from '../../util/memo.js';
import { Termbase } from '../terms/termbase.js';
import type { Original, TranslationData } from './data.js';
import { Finder } from './finder.js';
import { CounterpartIndex } from './pairing.js';
import { loosePair, type Pair, pairsOf } from './pairs.js';

export const wordingsOf = ({ label, text, options }: Original): string[] => [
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
  #finder: Finder | undefined;
  #concordance: Concordance<Original> | undefined;

  constructor(readonly data: TranslationData) {
    this.lang = data.lang;
    this.inflection = new Inflection(data.terms.inflection);
    this.#index = new CounterpartIndex(data.originals);
  }

  /** For what users type: it forgives typos, and finds parts of words. */
  get finder(): Finder {
    this.#finder ??= new Finder(this.data.originals.flatMap(wordingsOf), this.data.terms.words);
    return this.#finder;
  }

  /** For terms: it finds their own words only. */
  get concordance(): Concordance<Original> {
    this.#concordance ??= new Concordance(this.data.originals, this.inflection);
    return this.#concordance;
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
