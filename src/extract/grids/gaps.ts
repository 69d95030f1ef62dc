import { axisOf, compareCodes, type Span, spansOf } from '../../model/codes.js';
import type { DraftOf } from '../../model/entry.js';
import { isGroupVariant } from '../../model/template.js';
import { distinct } from '../../util/distinct.js';
import { squash } from '../markup/plain.js';
import { type Evidence, specOfRow } from './evidence.js';
import type { Grid } from './family.js';
import { uncodedColumns } from './header.js';
import type { Page } from './pages.js';
import { rowsByColumns } from './row-order.js';
import type { Axis } from './tables.js';

/** One or two stray codes are more often a misprint than a page. */
const PAGE_OF_CODES = 3;
const MAX_BANDS = 20;

/** Names codes for a reader: all of a few, or how many and the first and last. */
export function nameCodes(codes: readonly string[]): string {
  return codes.length <= 4 ? codes.join(', ') : `${codes.length} codes from ${codes[0]} to ${codes.at(-1)}`;
}

/**
 * The parts of a table that are printed under some of its columns and not under others. Needed by 2023/895 S.05.01.02.
 */
export function missingBands(pages: readonly Page[], evidence: Evidence): string[] {
  const groups = rowsByColumns(pages).slice(0, MAX_BANDS);
  const all = distinct(groups.flatMap(({ columns, rows }) => (columns.length > 1 ? rows : []))).sort();
  return groups.flatMap(({ columns }) => {
    // A band that lost some of its codes still shares the others with its repeats.
    const own = new Set(columns);
    const repeats = groups.filter((other) => other.columns.some((code) => own.has(code)));
    const printed = new Set(repeats.flatMap(({ rows }) => rows));
    const lacking = all.filter((code) => !printed.has(code) && evidence.pairs(code, columns) !== false);
    if (columns.length < 2 || repeats[0]?.columns !== columns || lacking.length < PAGE_OF_CODES) return [];
    return [`Under columns ${columns[0]} to ${columns.at(-1)}, rows are missing: ${nameCodes(lacking)}.`];
  });
}

/**
 * The columns of a table that are printed with words and, in all of its bands, without a code. Needed by 2015/2450
 * SR.27.01.01.
 */
export function missingColumnCodes(pages: readonly Page[], { likeness }: Evidence): string[] {
  const bands = pages.slice(0, MAX_BANDS).flatMap(({ band }) => band ?? []);
  const known = bands.flatMap(({ columns }) => columns.flatMap(({ label, parents }) => [label, ...parents]));
  // Where a code is left without words, the header has shifted and nothing is lost.
  const sound = bands.filter(({ columns }) => columns.every(({ label, doubtful }) => label && !doubtful));
  const uncoded = new Set(sound.flatMap(({ lines }) => uncodedColumns(lines).slice(0, MAX_BANDS)));
  const lost = [...uncoded].filter((text) => !known.some((label) => likeness.twins(text, label)));
  return lost.map((text) => `The column "${text}" has lost its code.`);
}

/**
 * The codes that instructions print and a grid lacks, if a page's worth is left after those numbered otherwise, or if
 * another variant prints one of them, which is then no misprint.
 */
function missingCodes(
  instructions: readonly DraftOf<'instruction'>[],
  axes: readonly Axis[],
  elsewhere: ReadonlySet<string>,
): string[] {
  const printed = new Set(axes.map(({ code }) => code));
  const labels = new Set(axes.map(({ label }) => squash(label)));
  const ofAll = instructions.flatMap((row) => spansOf(specOfRow(row)));
  const ofUnprinted = instructions
    .filter(({ label }) => !labels.has(squash(label)))
    .flatMap((row) => spansOf(specOfRow(row)));
  const lacking = ['C', 'R'].flatMap((axis) => {
    const onAxis = (code: string): boolean => axisOf(code) === axis;
    const absent = (spans: readonly Span[]): string[] =>
      distinct(spans.flatMap(({ from, to }) => [from, to]))
        .filter((code) => onAxis(code) && !printed.has(code))
        .sort(compareCodes);
    const last = [...printed].filter(onAxis).sort(compareCodes).at(-1);
    const runsOn = ofAll.some(({ from, to }) => onAxis(from) && printed.has(from) && compareCodes(to, last ?? to) > 0);
    const lost = absent(ofUnprinted);
    const isConfirmed = lost.some((code) => elsewhere.has(code));
    return runsOn || lost.length >= PAGE_OF_CODES || isConfirmed ? [nameCodes(absent(ofAll))] : [];
  });
  return lacking.length > 0 ? [`The instructions have codes that the grid lacks: ${lacking.join(' and ')}.`] : [];
}

const cellAxes = ({ tables }: Grid): Axis[] => tables.flatMap(({ axes }) => axes).filter(({ code }) => code[0] !== 'Z');
const sortedCodes = (grid: Grid): string[] =>
  cellAxes(grid)
    .map(({ code }) => code)
    .sort();

/**
 * Instructions describe the annual variant, or the only one; the quarterly and ring-fenced ones are shorter by design.
 * Codes of a sibling that shares next to nothing with it are that sibling's own. Needed by 2015/2450 S.13.01.01.
 */
export function noteMissingCodes(variants: readonly Grid[], instructions: readonly DraftOf<'instruction'>[]): void {
  const anywhere = new Set(variants.flatMap(sortedCodes));
  for (const scope of ['solo', 'group']) {
    const fitting = variants.filter(
      ({ code }) => code.startsWith('S.') && isGroupVariant(code) === (scope === 'group'),
    );
    const [main] = fitting.sort((a, b) => a.code.localeCompare(b.code));
    if (!main) continue;
    const own = new Set(sortedCodes(main));
    const unlike = variants
      .map(cellAxes)
      .filter((axes) => axes.filter(({ code }) => own.has(code)).length < axes.length / 4);
    const instructed = instructions.filter((row) => row.scope === scope);
    const gaps = missingCodes(instructed, [cellAxes(main), ...unlike].flat(), anywhere);
    main.gaps.push(...gaps);
    // A ring-fenced variant that breaks off at the same place has lost the same pages.
    const fund = variants.find(({ code }) => code === main.code.replace('S.', 'SR.'));
    if (fund && sortedCodes(fund).join() === sortedCodes(main).join()) fund.gaps.push(...gaps);
  }
}
