// What converters do to the top of a grid, undone before it is read. An exact format has none of it.
import { type FormFinder, parentOf, tablesOf } from '../../model/form.js';
import { type Cell, codesOf, hasCode, isExact, isOn, type Line, wordsOf } from './lines.js';
import type { VariantText } from './variants.js';

/** A shorter rest may be part of the title, which a table of contents can abridge. */
const SHORTEST_CAPTION = 40;

const blanks = (length: number): Cell[] => Array.from({ length }, () => ({ text: '' }));
const isWordsOnly = (line: Line | undefined): line is Line => Boolean(line?.tabular && !hasCode(line));

/**
 * The first table's caption, where it is glued to the title that a table of contents gives without it. Needed by
 * 2015/2450 S.17.02.01.
 */
function unglueCaption(variant: VariantText, listed: string | undefined): void {
  const { title, titleLine } = variant;
  const caption = listed && title.startsWith(`${listed} `) ? title.slice(listed.length + 1) : '';
  if (!listed || !titleLine || caption.length < SHORTEST_CAPTION || !/^\p{Lu}/u.test(caption)) return;
  variant.title = listed;
  variant.body.unshift({ ...titleLine, cells: [{ text: caption }] });
}

/** Column codes that are pushed to the right of their headings go under them. Needed by 2015/2450 S.27.01.04. */
function withCodesBelow(line: Line): Line[] {
  const { cells } = line;
  const [firstWords, lastWords] = [cells.findIndex(({ text }) => text), cells.findLastIndex(({ text }) => text)];
  const firstCode = cells.findIndex(({ code }) => code);
  const isPushed = firstWords > 0 && wordsOf(line).length > 1 && firstCode > lastWords + 1;
  if (!isPushed || isExact(line) || cells.some(({ code }) => code && !isOn(code, 'C'))) return [line];
  return [
    { ...line, cells: cells.slice(0, firstCode) },
    { ...line, cells: [...blanks(firstWords), ...cells.slice(firstCode)], afterGap: false },
  ];
}

/**
 * A column with columns under it has a code of its own. Its empty cell gets lost, so the headings after it shift left
 * and leave its last column, or the header's, without one. Needed by 2023/895 S.12.01.02.
 */
function restoreParentCells(upper: Line, lower: Line, codes: Line, parents: ReadonlyMap<string, string | null>): void {
  const last = codes.cells.findLastIndex(({ code }) => code);
  const endsBare = !upper.cells[last]?.text && !lower.cells[last]?.text;
  codes.cells.forEach(({ code }, at) => {
    const isChild = (place: number): boolean =>
      code !== undefined && parents.get(codes.cells[place]?.code ?? '') === code;
    if (!isChild(at + 1) || !upper.cells[at]?.text || !lower.cells[at]?.text) return;
    const lastChild = codes.cells.findLastIndex((_, place) => isChild(place));
    if (!endsBare && lower.cells[lastChild]?.text) return;
    lower.cells.splice(at, 0, ...blanks(1));
    const next = upper.cells.findIndex(({ text }, place) => place > at && text);
    if (isChild(next)) upper.cells.splice(next, 0, ...blanks(1));
  });
}

/** The title that a table of contents gives each variant. */
function listedTitles(variants: readonly VariantText[]): Map<string, string> {
  const rows = variants.flatMap(({ body }) => body.filter((line) => codesOf(line, 'R').length === 1).map(wordsOf));
  return new Map(rows.toReversed().map(([code = '', title = '']) => [code, title]));
}

export function restoreShiftedCells(variants: readonly VariantText[], formsOf?: FormFinder): void {
  const titles = listedTitles(variants);
  for (const variant of variants) {
    unglueCaption(variant, titles.get(variant.code));
    variant.body = variant.body.flatMap(withCodesBelow);
    const columns = tablesOf(formsOf?.(variant.code)[0]).flatMap((table) => table.columns);
    const parents = new Map(columns.filter(parentOf).map((column) => [column.code, parentOf(column)]));
    variant.body.forEach((codes, at) => {
      const [upper, lower] = [variant.body[at - 2], variant.body[at - 1]];
      const isHeader = isWordsOnly(upper) && isWordsOnly(lower) && !lower.afterGap && !codes.afterGap;
      if (isHeader && !isExact(codes)) restoreParentCells(upper, lower, codes, parents);
    });
  }
}
