// The print shows no indentation, so headings with rows of their own all look alike. Only a pattern that repeats shows
// that some stand under others: gross (its rows), distribution; net (the same rows), distribution.
import { groupBy, groupsOf } from '../../util/group-by.js';
import { squash } from '../markup/plain.js';
import type { Likeness } from './likeness.js';

/** A run of headings and the rows up to the next one: `from` to before `to`. */
export interface Section {
  headings: string[];
  firstLabel: string;
  from: number;
  to: number;
}

/** More sections than this between two that look alike make the likeness chance. */
const MAX_INNER = 3;

const nameOf = (section: Section | undefined): string => squash(section?.headings.at(-1) ?? '');
const startsWithFigure = ({ firstLabel }: Section): boolean => /^[-–—−+ ]*\d/.test(firstLabel);

/** The places of the outer sections: those of one length that open with the same row, or that stand before the same heading. */
function findOuter(sections: readonly Section[]): number[] {
  const places = [...sections.keys()];
  const byFirstRow = groupBy(places, (at) => {
    const { firstLabel, from, to } = sections[at] as Section;
    return firstLabel ? `${to - from} ${squash(firstLabel)}` : at;
  });
  const beforeRepeats = groupsOf(places, (at) => nameOf(sections[at])).map((same) => same.map((at) => at - 1));
  const alternates = (outer: readonly number[]): boolean =>
    outer.length > 1 &&
    new Set(outer.map((at) => nameOf(sections[at]))).size === outer.length &&
    outer.every((at, index) => {
      const inner = at - (outer[index - 1] ?? at - 2) - 1;
      const isFollowed = sections[at + 1]?.headings.length === 1;
      return at >= 0 && isFollowed && inner >= 1 && inner <= MAX_INNER;
    });
  return (
    [...byFirstRow.values(), ...beforeRepeats].filter(alternates).sort((a, b) => (a[0] ?? 0) - (b[0] ?? 0))[0] ?? []
  );
}

/**
 * The headings over the sections of such a pattern, outermost first. Other sections are left out. Needed by 2023/894
 * S.26.13.01.
 */
export function nestSections(sections: readonly Section[], likeness: Likeness): Map<Section, string[]> {
  const nested = new Map<Section, string[]>();
  const outer = findOuter(sections);
  const inner: Section[] = [];
  const isLikeInner = (section: Section): boolean =>
    inner.some(
      (other) =>
        nameOf(other) === nameOf(section) ||
        likeness.twins(other.firstLabel, section.firstLabel) ||
        (startsWithFigure(other) && startsWithFigure(section)),
    );
  let path: string[] = [];
  for (const [index, at] of outer.entries()) {
    const opener = sections[at] as Section;
    const over = path.slice(0, -opener.headings.length);
    nested.set(opener, over);
    path = [...over, ...opener.headings];
    const next = outer[index + 1];
    for (const section of sections.slice(at + 1, next ?? at + 1 + MAX_INNER)) {
      // Nothing ends the last outer section, so it keeps only what repeats the pattern.
      if (next === undefined && !isLikeInner(section)) break;
      nested.set(section, path);
      inner.push(section);
    }
  }
  return nested;
}
