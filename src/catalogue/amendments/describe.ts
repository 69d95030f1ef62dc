import { listed } from '../../util/english.js';
import { codesOf } from '../citation.js';
import type { Point } from './reach.js';

const VERBS = { replace: 'replaces', insert: 'inserts', append: 'adds', delete: 'deletes', renumber: 'renumbers' };
const TEXTS = { label: 'the label', instruction: 'the instruction', remarks: 'the general remarks' };

/** Where a point stands in its act: `Annex V, point (2)(d)`. */
export function pointNumberOf({ source: { annex, point } }: Point): string {
  return [annex && `Annex ${annex}`, point && `point ${point}`].filter(Boolean).join(', ');
}

/** What a point is aimed at: `S.02.02 C0020/R0130`, `code 48`, `paragraph 1.77(e)`. */
function subjectOf({ targets, items, provisions }: Point): string {
  const numbered = (noun: string, numbers: string[]): string =>
    `${noun}${numbers.length > 1 ? 's' : ''} ${listed(numbers)}`;
  if (provisions?.length) return numbered('paragraph', provisions);
  if (items?.length) return numbered('code', items);
  return listed(targets.map((target) => `${target.template ?? ''} ${codesOf(target)}`.trim())) || 'the act';
}

function objectOf(point: Point): string {
  const { action, part, extent, within, targets, renumbered } = point;
  const subject = subjectOf(point);
  const templates = listed(targets.map(({ template }) => template ?? ''));
  if (renumbered) return `${listed(renumbered.map(({ from, to }) => `${from} as ${to}`))} in ${templates}`;
  if (part === 'guideline') return subject;
  if (part === 'layout' && extent === 'fragment') return `a part of the grid of ${templates}`;
  if (part === 'layout') return targets[0]?.codes.length ? `${subject} in the grid` : `the grid of ${subject}`;
  if (part === 'row') {
    const table = within === 'code-list' ? 'the code list' : 'the instructions';
    return `${extent === 'fragment' ? 'a part of the row of ' : ''}${subject} in ${table}`;
  }
  const text = `${within === 'code-list' && part === 'instruction' ? 'the definition' : TEXTS[part]} of ${subject}`;
  if (action === 'append') return `a passage at the end of ${text}`;
  if (action === 'replace' && point.oldWording)
    return `"${point.oldWording}" throughout the instructions of ${subject}`;
  return extent === 'whole' ? text : `a passage ${action === 'insert' ? 'in' : 'of'} ${text}`;
}

export const anchorOf = ({ after, before }: Point): string =>
  after ? `after ${after}` : before ? `before ${before}` : '';

/** What a point does, in English and without a subject: `deletes S.01.02 R0060 in the grid`. */
const effectOf = (point: Point): string =>
  [`${VERBS[point.action]} ${objectOf(point)}`, anchorOf(point)].filter(Boolean).join(', ');

/** What a point does, as an English sentence. */
export function describePoint(point: Point): string {
  const effect = effectOf(point);
  return `${effect.charAt(0).toUpperCase()}${effect.slice(1)}.`;
}

/** The same with the act and number of the point. */
export const citeEffect = (point: Point): string =>
  `${[`Act ${point.act}`, pointNumberOf(point)].filter(Boolean).join(', ')}${pointNumberOf(point) && ','} ${effectOf(point)}`;
