import { findCells } from '../../model/mentions.js';
import { findTemplates } from '../../model/template.js';
import { distinct } from '../../util/distinct.js';
import { languageName } from '../../util/english.js';
import { without } from '../../util/without.js';
import { anchorOf } from './describe.js';
import { targetNames } from './pairing.js';
import type { Point } from './reach.js';

export interface Disagreement {
  type: 'missing-point' | 'action' | 'targets' | 'anchor' | 'misprint' | 'options' | 'cited-codes';
  /** What only the one language has. */
  left: string[];
  right: string[];
  /** One English sentence. */
  detail: string;
}

const OPTION_CODE = /^(?:(\d{1,2}[A-Z]?|[A-Z]) ?(?:[–—] ?|- )\S|([A-Z]{2}): )/gm;
const ANY_CODE = /(?<![\p{L}\d])(?:S\.\d\d\.\d\d|[CRZ][O\d]\d{2,3}(?:\/[CRZ]\d{3,4})?)/gu;
/** In instructions, two digits that stand alone are mostly a CIC code, whatever words lead up to them. */
const TWO_DIGITS = /(?<=^|[ (])\d\d(?=$|[ ,;()]|\.(?!\d))(?! ?%)/gm;

/** The codes of the amending sentence and its parents that the source prints otherwise than the catalogue has them. */
function misprintsOf({ printed, repairs = [] }: Point): string[] {
  const corrected = repairs.flatMap((repair) => {
    const right: string[] = repair.repaired.match(ANY_CODE) ?? [];
    const wrong = repair.rule === 'correction' ? (repair.printed.match(ANY_CODE) ?? []) : [];
    return wrong.filter((code) => !right.includes(code));
  });
  return [...new Set([...corrected, ...(printed?.codes?.match(ANY_CODE) ?? [])])];
}

/** Rows that one language lacks are reported as targets, so only the text of shared rows is compared. */
function sharedText(point: Point, other: Point): string {
  if (point.part !== 'row' && point.part !== 'layout') return point.text;
  const own = new Set(point.targets.flatMap(({ codes }) => codes));
  const shared = new Set(other.targets.flatMap(({ codes }) => codes));
  let keeps = true;
  const lines = point.text.split('\n').filter((line) => {
    const [code = ''] = line.split(' ', 1);
    if (own.has(code)) keeps = shared.has(code);
    return keeps;
  });
  return lines.join('\n');
}

const optionCodes = (text: string): string[] =>
  [...text.matchAll(OPTION_CODE)].map((match) => match[1] ?? match[2] ?? '');

function citedCodes(point: Point, other: Point): string[] {
  const text = sharedText(point, other);
  const numbers = (point.within !== 'guidelines' && text.replace(OPTION_CODE, '').match(TWO_DIGITS)) || [];
  const codes = [...findTemplates(text).map(({ code }) => code), ...findCells(text).map(({ cell }) => cell)];
  return distinct([...codes, ...numbers]);
}

const targetsOf = (point: Point): string[] => [...targetNames(point), ...(point.renumbered ?? []).map(({ to }) => to)];

type Check = [Disagreement['type'], string, (point: Point, other: Point) => string[]];

const CHECKS: Check[] = [
  ['action', 'The kind of change differs', ({ action, part, extent }) => [`${action} ${extent} ${part}`]],
  ['targets', 'The targets differ', targetsOf],
  ['anchor', 'The place of the change differs', (point) => (anchorOf(point) ? [anchorOf(point)] : [])],
  ['misprint', 'A code is misprinted, and corrected in the catalogue', misprintsOf],
  ['options', 'The option codes differ', (point, other) => optionCodes(sharedText(point, other))],
  ['cited-codes', 'The wording cites other codes', citedCodes],
];

export function disagreementsOf(a: Point, b: Point): Disagreement[] {
  return CHECKS.flatMap(([type, statement, read]) => {
    const [own, other] = [read(a, b), read(b, a)];
    const [left, right] = [without(own, other), without(other, own)];
    const has = (point: Point, found: string[]): string[] =>
      found.length > 0 ? [`only the ${languageName(point.lang)} has ${found.join(', ')}`] : [];
    const sides = [...has(a, left), ...has(b, right)];
    return sides.length > 0 ? [{ type, left, right, detail: `${statement}: ${sides.join('; ')}.` }] : [];
  });
}
