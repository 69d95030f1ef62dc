import type { MeaningChange } from '../../model/meaning-change.js';
import { gradeLabels, gradePair } from '../compare/grade.js';
import type { Grade } from '../compare/types.js';
import { type Original, placeOfOriginal } from './data.js';
import type { Cell } from './types.js';

const GRADES: Grade[] = ['parallel', 'same-code', 'differs'];

/** One wording of a record beside the same part of its counterpart. */
export interface Pair {
  part: 'label' | 'option' | 'text';
  source: string;
  target: string;
  records: [Original, Original];
  grade: Grade;
  reason: string;
  /** Only where the two are no counterparts, but share a cell. */
  caveat?: string;
}

/** Options are renumbered from act to act, so they are paired only in parallel texts whose lists have the same codes. */
function optionsOf(source: Original, target: Original): [string, string][] {
  const codes = [source, target].map(({ options }) => options.map(({ code }) => code).join('\n'));
  if (codes[0] !== codes[1]) return [];
  return source.options.map(({ label }, at) => [label, target.options[at]?.label ?? '']);
}

/** The label, options and text that two counterparts both have, each graded. */
export function pairsOf(source: Original, target: Original, changes: readonly MeaningChange[]): Pair[] {
  const pairs: Pair[] = [];
  const add = (part: Pair['part'], texts: string[], { grade, reason }: Pick<Pair, 'grade' | 'reason'>): void => {
    const [first, second] = texts;
    if (first && second) pairs.push({ part, source: first, target: second, records: [source, target], grade, reason });
  };
  add('label', [source.label, target.label], gradeLabels(source, target, changes));
  if (!source.text || !target.text) return pairs;
  const grading = gradePair(source, target, changes);
  if (grading.grade === 'parallel') for (const texts of optionsOf(source, target)) add('option', texts, grading);
  add('text', [source.text, target.text], grading);
  return pairs;
}

/** The labels of two records that are about the same cell, but not about the same cells. Neither is a translation. */
export function loosePair(source: Original, target: Original, changes: readonly MeaningChange[]): Pair {
  const { grade, reason } = gradeLabels(source, target, changes);
  const caveat =
    source.kind === target.kind
      ? 'The two labels are not for quite the same cells, so one may say more.'
      : 'One label names a row or column of the grid, the other an item of the instructions, so one may say more.';
  return {
    part: 'label',
    source: source.label,
    target: target.label,
    records: [source, target],
    grade: grade === 'parallel' ? 'same-code' : grade,
    reason,
    caveat,
  };
}

/** Pairs with the same key say the same thing at different cells. */
export const wordingKey = (pair: Pair, { source, target }: Pick<Pair, 'source' | 'target'> = pair): string =>
  [source, target, pair.records[1].lang, pair.grade === 'differs'].join('\t');

export const cellOf = ({ records }: Pair): Cell => ({
  source: placeOfOriginal(records[0]),
  target: placeOfOriginal(records[1]),
});

export const byGrade = (a: { grade: Grade }, b: { grade: Grade }): number =>
  GRADES.indexOf(a.grade) - GRADES.indexOf(b.grade);

/** The best grade first; within it, a cell before the amending point that gave it its wording. */
export const byStanding = (a: Pair, b: Pair): number =>
  byGrade(a, b) || Number(a.records[0].kind === 'amendment') - Number(b.records[0].kind === 'amendment');

export const doubtsOf = (pairs: readonly Pair[]): string[] => [
  ...new Set(pairs.flatMap(({ records }) => records.flatMap(({ doubts }) => doubts ?? []))),
  ...(pairs.every(({ caveat }) => caveat) ? pairs.slice(0, 1).flatMap(({ caveat }) => caveat ?? []) : []),
];
