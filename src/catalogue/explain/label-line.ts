import { axisOf, type CodeGroup, isRange } from '../../model/codes.js';
import { groupBy } from '../../util/group-by.js';
import { isUnofficial, withParents } from '../names/one-name.js';
import type { NamePart } from './types.js';

/** Stands after words that are ours and no legal text. */
export const UNOFFICIAL_MARK = '°';

export const wordsOf = (part: NamePart): string => withParents(part) + (isUnofficial(part) ? UNOFFICIAL_MARK : '');

/** The parts of one cell: its row, then its column, once for each meaning that it has. An unnamed code stands for itself. */
export function cellLine(parts: readonly NamePart[], unnamed: readonly string[] = []): string {
  const [rows, others] = [true, false].map((isRow) => unnamed.filter((code) => (axisOf(code) === 'R') === isRow));
  const lineOf = (own: NamePart[]): string => [rows, own.map(wordsOf), others].flat().join(' | ');
  return [...groupBy(parts, ({ only }) => only ?? '')]
    .map(([only, own]) => (only && `[${only}] `) + lineOf(own))
    .join(' ');
}

/** The parts of a list or range. A code without a label stands for itself. */
export function listLine(codes: CodeGroup, parts: readonly NamePart[]): string {
  const byCode = groupBy(parts, ({ code }) => code);
  const name = (code: string): string => cellLine(byCode.get(code) ?? []) || code;
  return [codes.R, codes.C, codes.Z]
    .filter((spans) => spans.length > 0)
    .map((spans) => spans.map((span) => (isRange(span) ? `${name(span.from)} … ${name(span.to)}` : name(span.from))))
    .map((names) => names.join('; '))
    .join(' | ');
}
