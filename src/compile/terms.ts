import { Attester } from '../model/attestation.js';
import type { Concept } from '../model/concept.js';
import type { Entry } from '../model/entry.js';
import { AUTHORED_CONCEPTS_PATH, CONCEPTS_PATH, type ShardSource } from '../model/shard-format.js';
import { type ConceptInfo, ENGLISH, type Naming, TERMS_FORMAT, type TermData } from '../model/term-data.js';
import { loadLanguage } from '../platform/languages.js';
import { distinct } from '../util/distinct.js';

export const languagesOf = ({ terms, synonyms }: Concept): string[] => Object.keys({ ...terms, ...synonyms });

/** The words of the upper concept come first. */
function layOver(lower: Concept, upper: Concept): Concept {
  const byLanguage = <Words>(merge: (lang: string) => Words): Record<string, Words> =>
    Object.fromEntries([...languagesOf(lower), ...languagesOf(upper)].map((lang) => [lang, merge(lang)]));
  return {
    ...lower,
    name: upper.name,
    abbreviations: distinct([upper, lower].flatMap(({ abbreviations }) => abbreviations ?? [])),
    terms: byLanguage((lang) => ({ ...upper.terms?.[lang], ...lower.terms?.[lang], ...upper.terms?.[lang] })),
    synonyms: byLanguage((lang) => distinct([upper, lower].flatMap(({ synonyms }) => synonyms?.[lang] ?? []))),
  };
}

/** An import can replace the entry that a term names. A term that no entry holds is only a synonym. */
function namingOf(concept: Concept, lang: string, attester: Attester): Naming {
  const naming: Naming = { terms: [], synonyms: [...(concept.synonyms?.[lang] ?? [])] };
  const stated = concept.terms?.[lang] ?? {};
  for (const [term, named] of Object.entries(stated)) {
    const entry = attester.holds(named, term) ? named : attester.find(term);
    if (entry) naming.terms.push({ term, entry });
    else naming.synonyms.push(term);
  }
  const ofName = lang === ENGLISH && !Object.hasOwn(stated, concept.name) && attester.find(concept.name);
  if (ofName) naming.terms.push({ term: concept.name, entry: ofName });
  return naming;
}

export function termDataOf(concepts: readonly Concept[], lang: string, entries: readonly Entry[]): TermData {
  const { search: words, inflection } = loadLanguage(lang);
  const attester = new Attester(entries, inflection, concepts);
  const namings = concepts
    .map((concept) => [concept.id, namingOf(concept, lang, attester)] as const)
    .filter(([, { terms, synonyms }]) => terms.length + synonyms.length > 0);
  return { format: TERMS_FORMAT, lang, words, inflection, namings: Object.fromEntries(namings) };
}

/** The concepts of a folder over those `under` it. */
export function compileConcepts(own: readonly Concept[], under?: ShardSource): Map<string, unknown> {
  const byId = new Map<string, Concept>();
  for (const concept of [...((under?.(AUTHORED_CONCEPTS_PATH) ?? []) as Concept[]), ...own]) {
    const lower = byId.get(concept.id);
    byId.set(concept.id, lower ? layOver(lower, concept) : concept);
  }
  const concepts = [...byId.values()];
  return new Map<string, unknown>([
    [AUTHORED_CONCEPTS_PATH, concepts],
    [
      CONCEPTS_PATH,
      concepts.map(({ id, subject, name, abbreviations = [] }): ConceptInfo => ({ id, subject, name, abbreviations })),
    ],
  ]);
}
