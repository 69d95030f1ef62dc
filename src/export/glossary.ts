import { nameOf } from '../catalogue/citation.js';
import { type Concept, conceptsOf } from '../catalogue/translate/concepts.js';
import type { TranslationSource } from '../catalogue/translate/data.js';
import type { UnitOptions } from '../catalogue/translate/units.js';
import { groupBy } from '../model/group-by.js';
import { joined } from './unit-facts.js';

/** One word where every two languages have the same grade, else each pair's. */
function gradeOf({ grades }: Concept): string {
  const isUniform = grades.every(({ grade }) => grade === grades[0]?.grade);
  return joined(grades.map(({ languages, grade }) => (isUniform ? grade : `${languages.join('-')} ${grade}`)));
}

function notesOf({ grades, originals }: Concept): string[] {
  return [
    ...grades.filter(({ grade }) => grade === 'differs').map(({ reason }) => reason),
    ...originals.flatMap(({ doubts }) => doubts ?? []),
  ];
}

/** The multilingual glossary, header first. The languages come first, which is where CAT tools look for them. */
export function glossaryRows(catalogue: TranslationSource, options: Partial<UnitOptions> = {}): string[][] {
  const { languages, concepts } = conceptsOf(catalogue, options);
  const column = (same: readonly Concept[], lang: string, field: 'label' | 'act'): string =>
    joined(same.flatMap(({ originals }) => originals.find((original) => original.lang === lang)?.[field] ?? []));
  const wordingOf = (concept: Concept): string =>
    [...languages.map((lang) => column([concept], lang, 'label')), gradeOf(concept)].join('\n');
  const rows = [...groupBy(concepts, wordingOf).values()].map((same) => {
    const originals = same.flatMap((concept) => concept.originals);
    return [
      ...languages.map((lang) => column(same, lang, 'label')),
      joined(same.map(gradeOf)),
      joined(originals.map(({ kind }) => kind)),
      joined(originals.map(nameOf)),
      ...languages.map((lang) => column(same, lang, 'act')),
      joined(same.flatMap(notesOf)),
    ];
  });
  return [[...languages, 'grade', 'kind', 'codes', ...languages.map((lang) => `act ${lang}`), 'note'], ...rows];
}
