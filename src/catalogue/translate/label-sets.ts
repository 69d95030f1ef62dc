import { everyTwo } from '../../util/pairs.js';
import type { Catalogue } from '../catalogue.js';
import { gradeLabels } from '../compare/grade.js';
import type { Grading } from '../compare/types.js';
import { indexesOf, type Original } from './data.js';
import { readDirection, withEnglish } from './languages.js';
import { byGrade } from './pairs.js';
import { selection, type UnitOptions } from './units.js';

/** One label in as many languages as have it. */
export interface LabelSet {
  /** At most one for each language, in the order of the languages. */
  originals: Original[];
  /** For every two of them. */
  grades: (Grading & { languages: string[] })[];
}

/** Every label that has a counterpart, in all languages or in those of `from` and `to`. */
export function labelSetsOf(
  catalogue: Catalogue,
  options: Partial<UnitOptions>,
): { languages: string[]; sets: LabelSet[] } {
  const { from, to } = readDirection(options, withEnglish(catalogue.languages()));
  const languages = from && to ? [from, to] : catalogue.languages();
  const withTexts = languages.filter((lang) => catalogue.languages().includes(lang));
  const indexes = indexesOf(catalogue, withTexts);
  const changes = catalogue.meaningChanges();
  const wanted = selection(catalogue, options);
  const agrees = (one: Original, other: Original): boolean =>
    options.includeDiffers ||
    (!one.isDisputed && !other.isDisputed && gradeLabels(one, other, changes).grade !== 'differs');

  const sets: LabelSet[] = [];
  const placed = new Set<Original>();
  for (const index of indexes) {
    for (const first of index.originals) {
      if (!first.label || placed.has(first) || !wanted.has(first.id)) continue;
      const originals = [first];
      for (const other of indexes.filter((other) => other !== index)) {
        const [best] = index
          .counterparts(first, other)
          .filter((candidate) => candidate.label && originals.every((chosen) => agrees(chosen, candidate)))
          .sort((a, b) => byGrade(gradeLabels(first, a, changes), gradeLabels(first, b, changes)));
        if (best) originals.push(best);
      }
      const needed = [from, to].every((lang) => !lang || originals.some((original) => original.lang === lang));
      if (originals.length < 2 || !needed) continue;
      for (const original of originals) placed.add(original);
      originals.sort((a, b) => languages.indexOf(a.lang) - languages.indexOf(b.lang));
      const grades = everyTwo(originals).map(([a, b]) => ({
        ...gradeLabels(a, b, changes),
        languages: [a.lang, b.lang],
      }));
      sets.push({ originals, grades });
    }
  }
  return { languages, sets };
}
