import { distinct } from '../util/distinct.js';
import { groupBy } from '../util/group-by.js';
import { runsOf } from '../util/runs.js';
import { withoutChangeMarks } from './change-marks.js';
import type { Reading } from './reading.js';

/** The running heads and feet of the Official Journal, and page numbers that say what they are. */
const KNOWN = [
  /^(?=.*\b\d\d?\.\d\d?\.\d{4}\b)(?=.*\b[LC] \d{1,3}\/\d{1,4}\b)(?=.*(?:^| )[A-Z]{2}(?: |$))[^,()]*$/,
  /^(?:[A-Z]{2} )?\p{Lu}\p{L}{1,3}\.? L,? (?:\p{L}+ )?\d\d?\.\d\d?\.\d{4}\.?(?: [A-Z]{2})?$/u,
  /^(?:\d+\/\d+ )?ELI: http\S+(?: \d+\/\d+)?$/,
  /^0?\d{4}[A-Z]\d{4} — [A-Z]{2} — [\d.]+ — [\d.]+(?: — \d+)?$/,
];
const PAGE_NUMBER = /^[-–— ]*(?:\p{L}+\.? )?\d+(?: ?(?:\/|\p{L}+) ?\d+)?[-–— ]*$/u;
const CODE = /[CRZ]\d{4}|\.\d\d\.\d\d\b/;
const LONGEST = 400;
/** How many lines at the top and at the foot of a page may be furniture. */
const EDGE = 2;

const squeezed = (line: string): string => (line.length > LONGEST ? '' : line.replace(/[\s*|]+/g, ' ').trim());

/** The same for a left-hand and a right-hand page, whatever its number. Empty for a line that is no furniture. */
function signatureOf(line: string): string {
  // A table's header recurs too, but it has several cells and no page number.
  const isContent = /\d/.test(line)
    ? CODE.test(line.replace(/\d+\.\d+\.\d{4}/, ''))
    : /\S(?:\t| {2,}|\s*\|)\s*\S/.test(line);
  return isContent ? '' : squeezed(line).replace(/\d+/g, '0').split(' ').sort().join(' ');
}

/** The indexes of the lines at each page's top and foot that a blank line sets apart from its body. */
function edgesOfPages(lines: readonly string[]): number[][] {
  const pages = runsOf(lines.keys(), (index) => !lines[index]?.includes('\f'));
  const apart = (page: number[]): number[] => {
    const gap = page.slice(0, EDGE).findIndex((index, at) => Math.abs((page[at + 1] ?? Infinity) - index) > 1);
    return page.slice(0, gap + 1);
  };
  return pages
    .map((page) => page.filter((index) => lines[index]?.trim()))
    .filter((page) => page.length > 0)
    .map((page) => distinct([...apart(page), ...apart(page.toReversed())]));
}

function recurring(lines: readonly string[]): Set<number> {
  const pages = edgesOfPages(lines);
  const places = groupBy(pages.flat(), (index) => signatureOf(lines[index] ?? ''));
  places.delete('');
  const isRunning = (indexes: number[]): boolean =>
    indexes.length >= Math.max(2, pages.length * 0.6) ||
    (pages.length > 1 && indexes.length > pages.length / 3 && PAGE_NUMBER.test(squeezed(lines[indexes[0] ?? 0] ?? '')));
  return new Set([...places.values()].filter(isRunning).flat());
}

/** The indexes of the lines that are page headers or footers. A form feed begins a page. */
export function furnitureLines(lines: readonly string[]): Set<number> {
  const known = lines.flatMap((line, index) => {
    const words = squeezed(line);
    return KNOWN.some((pattern) => pattern.test(words)) ? index : [];
  });
  return new Set([...recurring(lines), ...known]);
}

/** A text with its page headers and footers turned into page breaks, and no change marks. Every line keeps its number. */
export function takeOutPageFurniture(text: string): { body: string; furniture: Reading['furniture'] } {
  const lines = text.split('\n');
  const running = furnitureLines(lines);
  const furniture: Reading['furniture'] = [];
  const body = lines.map((line, index) => {
    const words = withoutChangeMarks(line);
    const kind = words !== line && words.trim() === '' ? 'change-mark' : running.has(index) && 'page-header';
    if (!kind) return words;
    furniture.push({ kind, text: squeezed(line), lines: [index + 1, index + 1] });
    return '\f';
  });
  return { body: body.join('\n'), furniture };
}
