import { spanHolds, spansOf } from '../../model/codes.js';
import type { DraftOf } from '../../model/entry.js';
import { type Evidence, specOf } from './evidence.js';
import type { Page } from './stitch.js';
import { rowsByColumns } from './tables.js';

/** One or two stray codes are more often a misprint than a page. */
const PAGE_OF_CODES = 3;
const MAX_BANDS = 20;

/** Names codes for a reader: all of a few, or how many and the first and last. */
export function nameCodes(codes: readonly string[]): string {
  return codes.length <= 4 ? codes.join(', ') : `${codes.length} codes from ${codes[0]} to ${codes.at(-1)}`;
}

/** The parts of a table that are printed under some of its columns and not under others. */
export function missingBands(pages: readonly Page[], evidence: Evidence): string[] {
  const groups = [...rowsByColumns(pages)].slice(0, MAX_BANDS).map(([key, rows]) => ({
    columns: key.split(','),
    rows: new Set(rows.map(({ code }) => code)),
  }));
  const all = [...new Set(groups.flatMap(({ rows }) => [...rows]))].sort();
  return groups.flatMap(({ columns }) => {
    // A band that lost some of its codes still shares the others with its repeats.
    const own = new Set(columns);
    const repeats = groups.filter((other) => other.columns.some((code) => own.has(code)));
    const isDue = (code: string): boolean => evidence.pairs(code, columns) !== false;
    const lacking = all.filter((code) => !repeats.some(({ rows }) => rows.has(code)) && isDue(code));
    if (columns.length < 2 || repeats[0]?.columns !== columns || lacking.length < PAGE_OF_CODES) return [];
    return [`Under columns ${columns[0]} to ${columns.at(-1)}, rows are missing: ${nameCodes(lacking)}.`];
  });
}

/** The codes that instructions print and a grid lacks, if a page's worth is left after those numbered otherwise. */
export function missingCodes(instructions: readonly DraftOf<'instruction'>[], printed: ReadonlySet<string>): string[] {
  const all = spansOf(instructions.flatMap(specOf));
  const lacking = ['C', 'R'].flatMap((axis) => {
    const spans = [...new Map(all.filter(({ from }) => from.startsWith(axis)).map((s) => [s.from + s.to, s])).values()];
    const own = [...printed].filter((code) => code.startsWith(axis)).sort();
    const codes = [...new Set(spans.flatMap(({ from, to }) => [from, to]))].filter((code) => !printed.has(code)).sort();
    if (codes.length === 0) return [];
    const uninstructed = own.filter((code) => !spans.some((span) => spanHolds(span, code)));
    const runsOn = spans.some(({ from, to }) => printed.has(from) && to > (own.at(-1) ?? to));
    return runsOn || codes.length - uninstructed.length >= PAGE_OF_CODES ? [nameCodes(codes)] : [];
  });
  return lacking.length > 0 ? [`The instructions have codes that the grid lacks: ${lacking.join(' and ')}.`] : [];
}
