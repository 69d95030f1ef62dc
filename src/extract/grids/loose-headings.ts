import { squash } from '../markup/plain.js';
import type { Evidence } from './evidence.js';
import { MAX_LEVELS } from './header.js';
import { type Band, type Item, isBand, isRow, isWords, type Words } from './items.js';
import { isExact } from './lines.js';

/** Headings that stood side by side over a header share its columns evenly. */
function spread(headings: readonly Words[], band: Band): void {
  const width = band.columns.length / headings.length;
  band.lines.unshift(...headings.map(({ line }) => line));
  if (!Number.isInteger(width) || band.columns.some(({ parents }) => parents.length > 0)) return;
  band.columns.forEach((column, at) => {
    column.parents = [headings[Math.floor(at / width)]?.text ?? ''];
  });
}

/**
 * A caption between two bands of a list, the first of which is marked as continued, heads the columns of the second.
 * Needed by 2023/894 S.32.01.
 */
export function attachCaptionsInLists(items: readonly Item[]): Item[] {
  return items.filter((item, at) => {
    const [before, band] = [items[at - 1], items[at + 1]];
    if (!isWords(item) || item.line.tabular || !isBand(before) || !isBand(band) || isRow(items[at + 2])) return true;
    if (!before.lines.some((line) => line.continued && isExact(line))) return true;
    band.lines.unshift(item.line);
    for (const column of band.columns) column.parents.unshift(item.text);
    return false;
  });
}

/**
 * Puts back into each header the words that came as paragraphs above it, where another printing has them there. Needed
 * by 2015/2450 S.11.01.04.
 */
export function attachLooseHeadings(items: readonly Item[], evidence: Evidence): Item[] {
  const columns = items.filter(isBand).flatMap((band) => band.columns);
  const spanning = new Set(columns.flatMap(({ parents }) => parents.map(squash)));
  const isSpanning = ({ text }: Words): boolean => spanning.has(squash(text));
  const kept: Item[] = [];
  for (const item of items) {
    if (isBand(item)) {
      const stubs = kept.splice(kept.findLastIndex((one) => !(isWords(one) && one.stub)) + 1);
      const headings: Words[] = [];
      const most = item.lines.some(isExact) ? 0 : Math.min(item.columns.length, MAX_LEVELS);
      for (let last = kept.at(-1); isWords(last) && isSpanning(last) && headings.length < most; last = kept.at(-1)) {
        headings.push(last);
        kept.pop();
      }
      if (headings.length > 0) spread(headings.reverse(), item);
      const [column, other] = item.columns;
      const above = kept.at(-1);
      const isLabel = (text: string): boolean =>
        evidence.printings(column?.code ?? '').some(({ label }) => squash(label) === squash(text));
      if (column && !column.label && !other && isWords(above) && stubs.length === 0 && isLabel(above.text)) {
        column.label = above.text;
        item.lines.unshift(above.line);
        kept.pop();
      }
      // A spanning heading that has shifted into the stub heads no rows.
      kept.push(...stubs.filter((stub) => !(isWords(stub) && isSpanning(stub))));
    }
    kept.push(item);
  }
  return kept;
}
