import { Concordance } from '../../model/concordance.js';
import { Inflection } from '../../model/inflection.js';
import { lazy, weakMemo } from '../../util/memo.js';
import type { Original, TranslationData } from './data.js';
import { type Find, Finder } from './finder.js';
import { CounterpartIndex } from './pairing.js';
import { loosePair, type Pair, pairsOf } from './pairs.js';

/** Where one language has some typed words. */
export interface Occurrences {
  corpus: Corpus;
  finds: Map<string, Find>;
  /** Of the best find; above 1 where a label is those very words. */
  fit: number;
}

/** The texts of one language, with the ways into them. Each is built when it is first needed. */
export class Corpus {
  readonly lang: string;
  readonly inflection: Inflection;
  readonly #index: CounterpartIndex;
  /** For terms: it finds their own words only. */
  readonly concordance = lazy(() => new Concordance(this.data.originals, this.inflection));
  /** For what users type: it forgives typos, and finds parts of words. */
  readonly finder = lazy(() => new Finder(this.concordance(), this.data.terms.words));

  constructor(readonly data: TranslationData) {
    this.lang = data.lang;
    this.inflection = new Inflection(data.terms.inflection);
    this.#index = new CounterpartIndex(data.originals);
  }

  occurrences(words: readonly string[]): Occurrences {
    const finds = this.finder().find(words);
    let best = 0;
    for (const { fit, match } of finds.values()) best = Math.max(best, fit + (match === 'exact' ? 1 : 0));
    return { corpus: this, finds, fit: best };
  }

  /** The records that have some finds, in order. */
  holding(finds: ReadonlyMap<string, Find>): Original[] {
    const places = new Set<number>();
    for (const { wording } of finds.values()) for (const { at } of wording.uses) places.add(at);
    return [...places].sort((a, b) => a - b).map((at) => this.data.originals[at] as Original);
  }

  /** Sets our records beside their counterparts; where these give one no label, beside what else names its cell. */
  readonly pairsWith = weakMemo((other: Corpus) =>
    weakMemo((source: Original): Pair[] => {
      const { changes } = this.data;
      const targets = this.#index.counterparts(source, other.#index);
      const pairs = targets.flatMap((target) => pairsOf(source, target, changes));
      if (!source.label || pairs.some(({ part }) => part === 'label')) return pairs;
      return [...pairs, ...other.#index.namesFor(source).map((target) => loosePair(source, target, changes))];
    }),
  );
}
