import type { ConceptInfo } from '../../model/term-data.js';
import { weakMemo } from '../../util/memo.js';
import { everyTwo } from '../../util/pairs.js';
import type { Catalogue } from '../catalogue.js';
import { translationData } from './data.js';
import { readDirection, withEnglish } from './languages.js';
import { type Designation, TermPairs } from './term-pairs.js';
import type { TermEvidence } from './types.js';
import { selection, type UnitOptions } from './units.js';

/** A concept with its terms. */
export interface GlossaryEntry {
  concept: ConceptInfo;
  /** A list for each language that names it, in the order of the languages and best first. */
  designations: [Designation, ...Designation[]][];
  /** For the best terms of every two of those languages. It reads the texts, so it is worked out when asked for. */
  evidence(): (TermEvidence & { languages: [string, string] })[];
}

/** Every glossary of a catalogue shares these, so each term is looked for once. */
const termsOf = weakMemo((catalogue: Catalogue) => new TermPairs(translationData(catalogue)));

/** The concepts that a text names, in all languages or in both of `from` and `to`. A filter asks where a term stands. */
export function glossaryOf(catalogue: Catalogue, options: Partial<UnitOptions> = {}): GlossaryEntry[] {
  const { from, to } = readDirection(options, withEnglish(catalogue.languages()));
  const languages = from && to ? [from, to] : catalogue.languages();
  const pairs = termsOf(catalogue);
  const wanted = (options.act || options.scope || options.template || options.kind) && selection(catalogue, options);
  const isSelected = ({ term, lang }: Designation): boolean =>
    !wanted ||
    [...(pairs.corpus(lang)?.concordance().ofTerm(term).holders.keys() ?? [])].some(({ id }) => wanted.has(id));

  return pairs.termbase.concepts.flatMap((concept) => {
    const designations = languages
      .map((lang) => pairs.designations(concept, lang))
      .filter((own): own is GlossaryEntry['designations'][number] => own.length > 0);
    const all = designations.flat();
    const isNamed = [from, to].every((lang) => !lang || all.some((one) => one.lang === lang));
    if (!isNamed || !all.some((one) => one.place && isSelected(one))) return [];
    const evidence: GlossaryEntry['evidence'] = () =>
      everyTwo(designations).map(([[one], [other]]) => ({
        languages: [one.lang, other.lang],
        ...pairs.evidence([one], other),
      }));
    return [{ concept, designations, evidence }];
  });
}
