import { type ConceptInfo, ENGLISH } from '../../model/term-data.js';
import { memo } from '../../util/memo.js';
import type { Termbase } from '../terms/termbase.js';
import { FIT, Vocabulary } from './vocabulary.js';
import { WordRules, wordsOf } from './wording.js';

/** Words with this much of their start in common count as one: `izejošā`, `izejošās`. */
const ROOT = 6;
/** A word must be in the terms of this share of the concepts that the English word is in. */
const LEAST_SHARE = 0.3;
const MOST_COUNTERPARTS = 3;
const MOST_CORRECTIONS = 12;
const LEAST_FIT = 0.75;

/** The single words of the termbase's English names, for a query that has part of a name or misspells one. */
export class EnglishWords {
  readonly rules: WordRules;
  readonly #vocabulary: Vocabulary;
  readonly #concepts = new Map<string, ConceptInfo[]>();
  readonly #rootCounts = memo((lang) =>
    countRoots(this.termbase.concepts.map((concept) => this.#roots(concept, lang))),
  );

  constructor(readonly termbase: Termbase) {
    const { words, namings } = termbase.data(ENGLISH);
    this.rules = new WordRules(words);
    for (const concept of termbase.concepts) {
      const names = [concept.name, ...(namings[concept.id]?.synonyms ?? [])];
      for (const word of new Set(this.rules.terms(names.join(' ')))) {
        if (!this.#concepts.get(word)?.push(concept)) this.#concepts.set(word, [concept]);
      }
    }
    this.#vocabulary = new Vocabulary([...this.#concepts.keys()].sort(), this.rules);
  }

  has(word: string): boolean {
    return this.#concepts.has(this.rules.fold(word));
  }

  /** The words that a mistyped or unfinished one may stand for, the likeliest first. */
  intended(word: string, unfinished: boolean): string[] {
    return [...this.#vocabulary.match(word, unfinished, false)]
      .filter(([, fit]) => fit >= LEAST_FIT)
      .sort(([, a], [, b]) => b - a)
      .slice(0, MOST_CORRECTIONS)
      .map(([term]) => this.#vocabulary.terms[term] ?? '');
  }

  /** The words that a language's terms mostly have where their English names have this one, and seldom elsewhere. */
  counterparts(word: string, lang: string): string[] {
    const forms = [...this.#vocabulary.forms(word)].filter(([, fit]) => fit >= FIT.inflected);
    const concepts = forms.flatMap(([term]) => this.#concepts.get(this.#vocabulary.terms[term] ?? '') ?? []);
    if (concepts.length === 0) return [];
    const named = [...new Set(concepts)].map((concept) => this.#roots(concept, lang)).filter(({ size }) => size > 0);
    const everywhere = this.#rootCounts(lang);
    const spellings = new Map(named.flatMap((roots) => [...roots]));
    const ranked = [...countRoots(named)]
      .filter(([, count]) => count >= LEAST_SHARE * named.length)
      .map(([root, count]) => ({ root, score: count ** 2 * Math.sqrt(count / (everywhere.get(root) ?? 1)) }))
      .sort((a, b) => b.score - a.score);
    return ranked
      .filter(({ score }) => score >= 0.6 * (ranked[0]?.score ?? 0))
      .slice(0, MOST_COUNTERPARTS)
      .map(({ root }) => spellings.get(root) ?? root);
  }

  /** The words of a concept's terms, by their roots. The shortest are articles and the like. */
  #roots(concept: ConceptInfo, lang: string): Map<string, string> {
    const words = this.termbase.terms(concept, lang).flatMap(({ term }) => wordsOf(term));
    const rootOf = (word: string): string => word.toLowerCase().slice(0, Math.max(ROOT, word.length - ROOT));
    return new Map(words.filter(({ length }) => length > 3).map((word) => [rootOf(word), word]));
  }
}

function countRoots(terms: readonly Map<string, string>[]): Map<string, number> {
  const counts = new Map<string, number>();
  for (const roots of terms) for (const root of roots.keys()) counts.set(root, (counts.get(root) ?? 0) + 1);
  return counts;
}
