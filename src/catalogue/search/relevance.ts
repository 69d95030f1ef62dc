import type { SearchIndex } from './load.js';
import type { QueryWords } from './words.js';

/** What a word is worth by where it stands. */
const FIELD = { label: 1, parent: 0.7, text: 0.5 };
/** What is added for a label that says little or nothing else, for words in one sentence, and for words in the typed order. */
const BONUS = { wholeLabel: 0.7, sameLabel: 0.15, together: 0.15, phrase: 0.3 };
/** What is added where a passage holds the query word for word, by the number of words typed. */
const VERBATIM = [0, 0, 0.2, 0.5, 0.65, 0.8];
/** A record with less of the query than this is no hit. */
const LEAST_COVER = 0.3;
/** As evidence, a word in a sentence is worth less than one in a heading. */
const IN_SENTENCE = { together: 0.9, scattered: 0.7 };

/** Scores the passages and records of one language against the words of one query. */
export class Relevance {
  /** Per passage, filled in on demand: many records share a passage. */
  readonly #closeness: Float32Array;
  /** For each record, a bit for each word that it holds. */
  readonly #bitsOfRecord: Int32Array;
  /** The records that hold any, in rising order. */
  readonly records: number[] = [];

  constructor(
    readonly index: SearchIndex,
    readonly query: QueryWords,
  ) {
    this.#closeness = new Float32Array(query.bitsOfPassage.length);
    const bitsOfRecord = new Int32Array(index.facetsOfRecord.length);
    for (const { starts, items } of [index.recordsOfHeading, index.recordsOfSentence]) {
      for (const passage of query.passages) {
        const bits = query.bitsOfPassage[passage] ?? 0;
        for (let at = starts[passage] ?? 0, end = starts[passage + 1] ?? 0; at < end; at++) {
          const record = items[at] ?? 0;
          bitsOfRecord[record] = (bitsOfRecord[record] ?? 0) | bits;
        }
      }
    }
    for (let record = 0; record < bitsOfRecord.length; record++) if (bitsOfRecord[record]) this.records.push(record);
    this.#bitsOfRecord = bitsOfRecord;
  }

  /** Zero where the record is no hit; 2 to 3 where the query is its label. */
  ofRecord(record: number): number {
    const { headingsOfRecord: headings, textOfRecord: text } = this.index;
    const { words, bitsOfPassage } = this.query;
    const labelAt = headings.start(record);
    const headingsEnd = headings.start(record + 1);
    const textStart = text.start(record);
    const textEnd = text.start(record + 1);
    const bits = this.#bitsOfRecord[record] ?? 0;
    let cover = 0;
    for (let word = 0; word < words.length; word++) if (bits & (1 << word)) cover += words[word]?.weight ?? 0;
    if (cover < LEAST_COVER) return 0;

    const label = headings.items[labelAt] ?? 0;
    let placed = 0;
    let inLabel = 0;
    for (const { fits, weight } of words) {
      let best = (fits[label] ?? 0) * FIELD.label;
      inLabel += best * weight;
      for (let at = labelAt + 1; at < headingsEnd; at++) {
        best = Math.max(best, (fits[headings.items[at] ?? 0] ?? 0) * FIELD.parent);
      }
      for (let at = textStart; at < textEnd && best < FIELD.text; at++) {
        best = Math.max(best, (fits[text.items[at] ?? 0] ?? 0) * FIELD.text);
      }
      placed += best * weight;
    }
    let closeness = this.ofPassage(label);
    for (let at = textStart; at < textEnd; at++) closeness = Math.max(closeness, this.ofPassage(text.items[at] ?? 0));
    const wholeLabel = inLabel > 0 ? inLabel * this.#matchedShare(label) : 0;
    // Of two texts with the same words, the shorter is more about them.
    const brevity = bits === bitsOfPassage[label] ? 0 : 0.02 / (1 + (textEnd - textStart) / 4);
    const sameLabel = wholeLabel > 0.999 ? BONUS.sameLabel : 0;
    return cover * (placed + closeness + BONUS.wholeLabel * wholeLabel + sameLabel + brevity);
  }

  /** The share of the query that a record says in one breath: in its headings and one sentence. */
  evidence(record: number): number {
    const headings = [...this.index.headingsOfRecord.at(record)];
    const shareWith = (sentence: number): number => {
      const bits = this.query.bitsOfPassage[sentence] ?? 0;
      const isScattered = bits & (bits - 1) && this.#phraseShare(sentence) === 0;
      const worth = isScattered ? IN_SENTENCE.scattered : IN_SENTENCE.together;
      const bestOf = (fits: Float32Array): number =>
        Math.max(worth * (fits[sentence] ?? 0), ...headings.map((heading) => fits[heading] ?? 0));
      return this.query.words.reduce((sum, { fits, weight }) => sum + weight * bestOf(fits), 0);
    };
    return Math.max(...[-1, ...this.index.textOfRecord.at(record)].map(shareWith));
  }

  /** Whether one passage of the record holds every word of the query, most of them in the typed order. */
  isQuoted(record: number): boolean {
    const { headingsOfRecord, textOfRecord } = this.index;
    const { words, bitsOfPassage } = this.query;
    const quotes = (passage: number): boolean =>
      bitsOfPassage[passage] === 2 ** words.length - 1 && (words.length === 1 || this.#phraseShare(passage) > 0.6);
    return headingsOfRecord.at(record).some(quotes) || textOfRecord.at(record).some(quotes);
  }

  /** How much of the query a passage holds, and how much of that in the typed order. */
  ofPassage(passage: number): number {
    const bits = this.query.bitsOfPassage[passage] ?? 0;
    if (bits === 0) return 0;
    const known = this.#closeness[passage] ?? 0;
    if (known > 0) return known;
    let cover = 0;
    for (const { fits, weight } of this.query.words) cover += (fits[passage] ?? 0) * weight;
    const phrase = bits & (bits >> 1) ? this.#phraseShare(passage) : 0;
    const verbatim = cover > 0.999 ? this.#verbatimBonus(passage) : 0;
    this.#closeness[passage] = cover * cover * (BONUS.together + BONUS.phrase * phrase) + verbatim;
    return this.#closeness[passage] ?? 0;
  }

  #verbatimBonus(passage: number): number {
    const { verbatim } = this.query;
    if (verbatim.length < 2) return 0;
    const { starts, items } = this.index.wordsOfPassage;
    for (let at = starts[passage] ?? 0, last = (starts[passage + 1] ?? 0) - verbatim.length; at <= last; at++) {
      if (items[at] === verbatim[0] && verbatim.every((term, offset) => items[at + offset] === term)) {
        return VERBATIM[Math.min(verbatim.length, VERBATIM.length - 1)] ?? 0;
      }
    }
    return 0;
  }

  #matchedShare(passage: number): number {
    const { termsOfPassage: terms } = this.index;
    const { bitsOfTerm, bitsOfPassage, termBits } = this.query;
    let matched = 0;
    let seen = 0;
    for (let at = terms.start(passage), end = terms.start(passage + 1); at < end; at++) {
      const bits = (bitsOfTerm[terms.items[at] ?? 0] ?? 0) & (bitsOfPassage[passage] ?? 0);
      if (bits !== 0) matched += bits & (~seen | termBits) ? 1 : 0.5;
      seen |= bits;
    }
    return matched / Math.max(1, terms.size(passage));
  }

  /** The longest run of the query's words that follow each other here too, as a share of the query. */
  #phraseShare(passage: number): number {
    const { termsOfPassage: terms } = this.index;
    const { bitsOfTerm, words } = this.query;
    let previous = 0;
    let run = 0;
    let longest = 0;
    let joined = 0;
    for (let at = terms.start(passage), end = terms.start(passage + 1); at < end; at++) {
      const bits = bitsOfTerm[terms.items[at] ?? 0] ?? 0;
      // Two words of the query can be the parts of one compound.
      const follows = bits & ((previous | bits) << 1);
      run = follows ? run + 1 : 0;
      longest = Math.max(longest, run);
      joined |= follows;
      previous = bits;
    }
    let pairs = 0;
    for (; joined !== 0; joined &= joined - 1) pairs++;
    return (Math.min(longest, pairs) + pairs) / 2 / (words.length - 1);
  }
}
