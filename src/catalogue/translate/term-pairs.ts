import { type AttestedTerm, type ConceptInfo, ENGLISH } from '../../model/term-data.js';
import type { Place } from '../search/types.js';
import type { Termbase } from '../terms/termbase.js';
import type { Corpus } from './corpus.js';
import { placeOfOriginal } from './data.js';
import { byGrade, type Pair } from './pairs.js';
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

/** A pair of wordings whose two entries hold two terms. */
interface Meeting {
  pair: Pair;
  distance: number;
  /** Whether these very wordings do. It reads them, so it is asked of the best meetings only. */
  holdsBoth(): boolean;
}

export function evidenceOf({ grade, reason, records }: Pair): TermEvidence {
  return { grade, reason, cell: { source: placeOfOriginal(records[0]), target: placeOfOriginal(records[1]) } };
}

/** Joins the termbase to the texts: where each term stands, and where two stand side by side. */
export class TermPairs {
  readonly #corpora: Map<string, Corpus>;

  constructor(
    readonly termbase: Termbase,
    corpora: readonly Corpus[],
  ) {
    this.#corpora = new Map(corpora.map((corpus) => [corpus.lang, corpus]));
  }

  /** Best first; none where no text of the language names the concept. */
  designations(concept: ConceptInfo, lang: string): Designation[] {
    const placed = ({ term, entry }: AttestedTerm): Designation => ({
      term,
      lang,
      place: this.#corpora.get(lang)?.data.attestations[entry],
    });
    const terms = this.termbase.terms(concept, lang).map(placed);
    return terms.length === 0 && lang === ENGLISH ? [{ term: concept.name, lang }] : terms;
  }

  /** How far a term can stand for the concept's terms in another language, by the best cell that has both. */
  evidence(sources: readonly Designation[], target: Designation): TermEvidence {
    const best = sources
      .flatMap((source) => this.#meetings(source, target))
      .sort((a, b) => byGrade(a.pair, b.pair) || a.distance - b.distance || a.pair.source.length - b.pair.source.length)
      .find(({ holdsBoth }) => holdsBoth());
    if (best) return evidenceOf(best.pair);
    const isOwnName = [...sources, target].some(({ place }) => !place);
    return { grade: 'concept', reason: isOwnName ? OWN_NAME : sources.length > 0 ? APART : UNNAMED };
  }

  #meetings(source: Designation, target: Designation): Meeting[] {
    const [ours, theirs] = [this.#corpora.get(source.lang), this.#corpora.get(target.lang)];
    if (!ours || !theirs) return [];
    const holders = theirs.concordance.holders(target.term);
    return [...ours.concordance.holders(source.term)].flatMap(([original, stands]) =>
      ours.pairsWith(original, theirs).flatMap((pair) => {
        const other = holders.get(pair.records[1]);
        if (other === undefined || pair.grade === 'differs') return [];
        const holdsBoth = (): boolean =>
          ours.inflection.locate(source.term, pair.source).length > 0 &&
          theirs.inflection.locate(target.term, pair.target).length > 0;
        return [{ pair, distance: stands + other, holdsBoth }];
      }),
    );
  }
}
