import { axisOf, type CodeGroup, isRange } from '../../model/codes.js';
import { groupBy } from '../../util/group-by.js';
import type { NamePart } from './types.js';

function wordsOf({ label, parents, lang }: NamePart, readerLang: string): string {
  const words = [...parents, label].join(' › ');
  return lang === readerLang ? words : `[${lang}] ${words}`;
}

/** The parts of one cell: its row, then its column, once for each meaning that it has. An unnamed code stands for itself. */
export function cellLine(parts: readonly NamePart[], lang: string, unnamed: readonly string[] = []): string {
  const [rows, others] = [true, false].map((isRow) => unnamed.filter((code) => (axisOf(code) === 'R') === isRow));
  const lineOf = (own: NamePart[]): string => [rows, own.map((part) => wordsOf(part, lang)), others].flat().join(' | ');
  return [...groupBy(parts, ({ only }) => only ?? '')]
    .map(([only, own]) => (only && `[${only}] `) + lineOf(own))
    .join(' ');
}

/** The parts of a list or range. A code without a label stands for itself. */
export function listLine(codes: CodeGroup, parts: readonly NamePart[], lang: string): string {
  const byCode = groupBy(parts, ({ code }) => code);
  const name = (code: string): string => cellLine(byCode.get(code) ?? [], lang) || code;
  const byAxis = groupBy([...codes.R, ...codes.C, ...codes.Z], ({ from }) => axisOf(from));
  return [...byAxis.values()]
    .map((spans) => spans.map((span) => (isRange(span) ? `${name(span.from)} … ${name(span.to)}` : name(span.from))))
    .map((names) => names.join('; '))
    .join(' | ');
}
