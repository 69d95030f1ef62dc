import { parseCodes } from '../../model/code-grammar.js';
import { CODE_LETTERS } from '../../model/codes.js';
import type { DraftOf } from '../../model/entry.js';
import type { Language } from '../../model/language.js';
import { findTemplates, variantOf } from '../../model/template.js';
import { codesAndRange } from '../codes.js';
import type { Point } from './points.js';
import { withoutQuoted } from './quotes.js';

export type Target = DraftOf<'amendment'>['targets'][number];

/** Amending sentences drop a code's leading zero (R290) or print it as a letter (ZO030). */
const LOOSE_CODE = new RegExp(String.raw`(?<![\p{L}\d])(${CODE_LETTERS}) ?([O\d]\d{2,3})(?![\p{L}\d])`, 'gu');
const canonical = (letter: string, digits: string): string => letter + digits.replace('O', '0').padStart(4, '0');

export const misprintedCodes = (text: string): string[] =>
  [...text.matchAll(LOOSE_CODE)].flatMap(([printed, , digits = '']) => (/^\d{4}$/.test(digits) ? [] : [printed]));

/** The runs of codes in a text, such as "C0010 to C0160/R1000", with their codes in canonical form. */
function codeRuns(text: string, { ranges }: Language): string[] {
  const joiners = new Set([...(ranges?.to ?? []), ...(ranges?.and ?? [])]);
  const runs: string[] = [];
  let end = 0;
  for (const { 0: printed, 1: letter = '', 2: digits = '', index } of text.matchAll(LOOSE_CODE)) {
    const gap = text.slice(end, index);
    const joins = runs.length > 0 && (/^[\s,;/–—-]+$/.test(gap) || joiners.has(gap.trim().toLowerCase()));
    runs.push((joins ? `${runs.pop()}${gap}` : '') + canonical(letter, digits));
    end = index + printed.length;
  }
  return runs;
}

const cellsIn = (text: string, language: Language): Omit<Target, 'template'> =>
  codesAndRange(codeRuns(text, language).flatMap((run) => parseCodes(run, language.ranges)?.spec ?? []));

/** Each cell or code that a sentence names, in printed order. */
export const namedCells = (sentence: string, language: Language): string[] =>
  codeRuns(withoutQuoted(sentence), language).flatMap((run) => cellsIn(run, language).codes);

/** The templates of a sentence, each with the words up to the next one. */
function stretchesOf(sentence: string): Map<string, string> {
  const mentions = findTemplates(sentence);
  const stretches = new Map<string, string>();
  mentions.forEach(({ code, end }, index) => {
    const template = variantOf(code) ?? code;
    const words = sentence.slice(end, mentions[index + 1]?.start);
    stretches.set(template, stretches.has(template) ? `${stretches.get(template)} | ${words}` : words);
  });
  return stretches;
}

function targetsIn(sentence: string, language: Language): Target[] {
  const stretches = stretchesOf(sentence);
  const targets = [...stretches].map(([template, words]) => ({ template, ...cellsIn(words, language) }));
  // In "S.26.01.01 and S.26.01.04, row R0600" the row is that of both; in "S.26.01.04.R0600" it is not.
  const isAttached = [...stretches.values()].some((words) => words.search(LOOSE_CODE) === 0);
  const isShared = !isAttached && targets.filter(({ codes }) => codes.length > 0).length <= 1;
  return isShared ? targets.map(({ template }) => ({ template, ...cellsIn(sentence, language) })) : targets;
}

/** The templates and codes that a point names, or else those of the nearest parent that does. */
export function namedTargets(point: Point, language: Language): Target[] {
  let targets: Target[] = [{ template: null, codes: [] }];
  for (const level of [...point.parents, point]) {
    const sentence = withoutQuoted(level.sentence);
    const own = targetsIn(sentence, language);
    const cells = cellsIn(sentence, language);
    if (own.length > 0) targets = own;
    else if (cells.codes.length > 0) targets = targets.map(({ template }) => ({ template, ...cells }));
  }
  return targets;
}
