import { type ConceptInfo, ENGLISH, type TermData } from '../../model/term-data.js';
import type { Place } from '../search/types.js';
import type { HeadwordMatch } from '../terms/lexicon.js';
import { Termbase } from '../terms/termbase.js';
import { Corpus } from './corpus.js';
import type { TranslationData } from './data.js';
import { byGrade, cellOf, type Pair } from './pairs.js';
import type { TermEvidence } from './types.js';

const APART = 'No cell has both terms. Each stands in a text; that they name one concept is model-labelled.';
const UNNAMED = 'No text in the source language names the concept; the typed words are a model-labelled synonym.';
const OWN_NAME = 'The English name is our own, model-written: no English text at hand has it.';

/** What a language has for a concept: a term of its texts, or our own English name, which has no place. */
export interface Designation {
  term: string;
  lang: string;
  place?: Place | undefined;
}

/** A pair of wordings that hold two terms, and how plainly their two entries do. */
interface Meeting {
  pair: Pair;
  distance: number;
}

const byPlainness = (a: Meeting, b: Meeting): number =>
  byGrade(a.pair, b.pair) || a.distance - b.distance || a.pair.source.length - b.pair.source.length;

export const evidenceOf = (pair: Pair): TermEvidence => ({
  grade: pair.grade,
  reason: pair.reason,
  cell: cellOf(pair),
});

/** Joins the termbase to the texts: where each term stands, and where two stand side by side. */
export class TermPairs {
  readonly corpora: Corpus[];
  readonly termbase: Termbase;

  constructor(languages: readonly TranslationData[]) {
    const terms = new Map(languages.flatMap(({ terms, english }) => [terms, english]).map((own) => [own.lang, own]));
    this.corpora = languages.map((data) => new Corpus(data));
    this.termbase = new Termbase(languages[0]?.concepts ?? [], (lang) => terms.get(lang) as TermData);
  }

  corpus(lang: string): Corpus | undefined {
    return this.corpora.find((corpus) => corpus.lang === lang);
  }

  /** Best first; none where no text of the language names the concept. */
  designations(concept: ConceptInfo, lang: string): Designation[] {
    const places = this.corpus(lang)?.data.attestations;
    const terms = this.termbase.terms(concept, lang).map(({ term, entry }) => ({ term, lang, place: places?.[entry] }));
    return terms.length === 0 && lang === ENGLISH ? [{ term: concept.name, lang }] : terms;
  }

  /** The concept's terms in the language of a match, the one that was typed first. */
  sourcesOf({ concept, lang, text }: HeadwordMatch): Designation[] {
    return this.designations(concept, lang).sort((a, b) => Number(b.term === text) - Number(a.term === text));
  }

  /** How far a term can stand for the concept's terms in another language, by the best cell that has both. */
  evidence(sources: readonly Designation[], target: Designation): TermEvidence {
    const [best] = sources.flatMap((source) => this.#bestMeeting(source, target) ?? []).sort(byPlainness);
    if (best) return evidenceOf(best.pair);
    const isOwnName = [...sources, target].some(({ place }) => !place);
    return { grade: 'concept', reason: isOwnName ? OWN_NAME : sources.length > 0 ? APART : UNNAMED };
  }

  #bestMeeting(source: Designation, target: Designation): Meeting | undefined {
    const [from, to] = [this.corpus(source.lang), this.corpus(target.lang)];
    if (!from || !to) return undefined;
    const [ours, theirs] = [from.concordance().ofTerm(source.term), to.concordance().ofTerm(target.term)];
    const pairsOf = from.pairsWith(to);
    let best: Meeting | undefined;
    for (const [original, stands] of ours.holders) {
      for (const pair of pairsOf(original)) {
        const other = theirs.holders.get(pair.records[1]);
        if (other === undefined || pair.grade === 'differs') continue;
        const meeting = { pair, distance: stands + other };
        const isBetter = !best || byPlainness(meeting, best) < 0;
        if (isBetter && ours.texts.has(pair.source) && theirs.texts.has(pair.target)) best = meeting;
      }
    }
    return best;
  }
}
