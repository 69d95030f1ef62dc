import { groupBy } from '../../util/group-by.js';
import { squash } from '../markup/plain.js';
import type { Evidence } from './evidence.js';
import { nestSections, type Section } from './nesting.js';

/** A row of a stitched table, with the headings printed just above it. */
export interface HeadedRow {
  code: string;
  label: string;
  headings: string[];
}

const MAX_DEPTH = 4;

function sectionsOf(rows: readonly HeadedRow[]): Section[] {
  const starts = rows.flatMap(({ headings }, at) => (headings.length > 0 ? [at] : []));
  return starts.map((from, at) => ({
    headings: rows[from]?.headings ?? [],
    firstLabel: rows[from]?.label ?? '',
    from,
    to: starts[at + 1] ?? rows.length,
  }));
}

/**
 * The headings over each row. The text has lost the indentation that shows where a heading ends, so a heading
 * reaches the next one, unless it repeats the rows of the section before it or the instructions stop naming it.
 */
function headingsOver(rows: readonly HeadedRow[], evidence: Evidence): string[][] {
  const parents = rows.map((): string[] => []);
  const alike = (a: number, b: number): boolean => evidence.likeness.twins(rows[a]?.label ?? '', rows[b]?.label ?? '');
  let previous: Section | undefined;
  const sections = sectionsOf(rows);
  const nested = nestSections(sections, evidence.likeness);
  for (const section of sections) {
    const { from } = section;
    const names = (heading: string, at: number): boolean => evidence.names(rows[at]?.code ?? '', heading, 0.7);
    const isParallel =
      previous?.to === from &&
      (alike(previous.from, from) ||
        evidence.likeness.same(previous.headings.at(-1) ?? '', section.headings.at(-1) ?? '') >= 0.6);
    const outer = parents[from - 1]?.slice(0, -section.headings.length) ?? [];
    const path = [...(nested.get(section) ?? (isParallel ? outer : [])), ...section.headings].slice(-MAX_DEPTH);
    const length = previous && isParallel && alike(previous.from, from) ? previous.to - previous.from : 0;
    const repeats =
      length > 1 && evidence.likeness.same(rows[from - 1]?.label ?? '', rows[from + length - 1]?.label ?? '') >= 0.6;
    const to = repeats ? Math.min(section.to, from + length) : section.to;
    for (const heading of path) {
      // The end of an inner section is not that of the headings over it (2023/895 S.17.01.02 R0280).
      let end = section.headings.includes(heading) ? to : section.to;
      if (names(heading, from)) while (!names(heading, end - 1)) end--;
      for (let at = from; at < end; at++) parents[at]?.push(heading);
    }
    previous = section;
  }
  return parents;
}

/**
 * The parents of each row. Where several labels in a row recur under the same headings, they break down the row above
 * them ("Technical provisions: best estimate, risk margin"), which becomes their parent. Needed by 2023/895 S.02.01.02
 * R0530.
 */
export function rowParents(rows: readonly HeadedRow[], evidence: Evidence): string[][] {
  const parents = headingsOver(rows, evidence);
  const keys = rows.map(({ label }, at) => label && squash([...(parents[at] ?? []), label].join()));
  const pairAt = (at: number): string => (keys[at] && keys[at + 1] ? `${keys[at]} ${keys[at + 1]}` : '');
  const places = groupBy(rows.keys(), pairAt);
  const recurs = (at: number): boolean => pairAt(at) !== '' && (places.get(pairAt(at))?.length ?? 0) > 1;
  let owner = '';
  return rows.map(({ label, headings }, at) => {
    const isPart = recurs(at) || recurs(at - 1);
    if (!isPart || headings.length > 0) owner = isPart ? '' : label;
    return [...(parents[at] ?? []), ...(isPart && owner ? [owner] : [])];
  });
}
