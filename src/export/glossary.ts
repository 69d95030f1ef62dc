import type { Catalogue } from '../catalogue/catalogue.js';
import { nameOf } from '../catalogue/citation.js';
import { type GlossaryEntry, glossaryOf } from '../catalogue/translate/glossary.js';
import { type LabelSet, labelSetsOf } from '../catalogue/translate/label-sets.js';
import type { UnitOptions } from '../catalogue/translate/units.js';
import { groupsOf } from '../util/group-by.js';
import { joined, OWN_NAME_SOURCE } from './unit-facts.js';

/** One word where every two languages have the same grade, else each pair's. */
function gradeOf(grades: readonly { languages: string[]; grade: string }[]): string {
  const isUniform = grades.every(({ grade }) => grade === grades[0]?.grade);
  return joined(grades.map(({ languages, grade }) => (isUniform ? grade : `${languages.join('-')} ${grade}`)));
}

function conceptRow({ concept, designations, evidence }: GlossaryEntry, languages: readonly string[]): string[] {
  const best = languages.map((lang) => designations.find(([first]) => first.lang === lang)?.[0]);
  const variants = designations.filter((own) => own.length > 1);
  return [
    ...best.map((one) => one?.term ?? ''),
    gradeOf(evidence()),
    'term',
    joined(best.flatMap((one) => (one?.place && nameOf(one.place)) || [])),
    ...best.map((one) => (one ? (one.place?.act ?? OWN_NAME_SOURCE) : '')),
    joined(variants.map(([{ lang }, ...others]) => `Also in ${lang}: ${others.map(({ term }) => term).join(' | ')}`)),
    concept.name,
    joined(concept.abbreviations),
  ];
}

function notesOf({ grades, originals }: LabelSet): string[] {
  return [
    ...grades.filter(({ grade }) => grade === 'differs').map(({ reason }) => reason),
    ...originals.flatMap(({ doubts }) => doubts ?? []),
  ];
}

function labelRows(sets: readonly LabelSet[], languages: readonly string[]): string[][] {
  const column = (same: readonly LabelSet[], lang: string, field: 'label' | 'act'): string =>
    joined(same.flatMap(({ originals }) => originals.find((original) => original.lang === lang)?.[field] ?? []));
  const wordingOf = (set: LabelSet): string =>
    [...languages.map((lang) => column([set], lang, 'label')), gradeOf(set.grades)].join('\n');
  return groupsOf(sets, wordingOf).map((same) => {
    const originals = same.flatMap((set) => set.originals);
    return [
      ...languages.map((lang) => column(same, lang, 'label')),
      joined(same.map(({ grades }) => gradeOf(grades))),
      joined(originals.map(({ kind }) => kind)),
      joined(originals.map(nameOf)),
      ...languages.map((lang) => column(same, lang, 'act')),
      joined(same.flatMap(notesOf)),
      '',
      '',
    ];
  });
}

/**
 * The multilingual glossary, header first: the concepts, then the whole labels that say more than a concept does.
 * The languages come first, which is where CAT tools look for them.
 */
export function glossaryRows(catalogue: Catalogue, options: Partial<UnitOptions> = {}): string[][] {
  const { languages, sets } = labelSetsOf(catalogue, options);
  const concepts = glossaryOf(catalogue, options).map((entry) => conceptRow(entry, languages));
  const wordingOf = (row: readonly string[]): string => row.slice(0, languages.length).join('\n').toLowerCase();
  const said = new Set(concepts.map(wordingOf));
  const acts = languages.map((lang) => `act ${lang}`);
  return [
    [...languages, 'grade', 'kind', 'codes', ...acts, 'note', 'concept (our own English name)', 'abbreviations'],
    ...concepts,
    ...labelRows(sets, languages).filter((row) => !said.has(wordingOf(row))),
  ];
}
