import { groupsOf } from '../../util/group-by.js';
import { placeOfOriginal } from './data.js';
import type { Find } from './finder.js';
import { byGrade, byStanding, doubtsOf, type Pair, wordingKey } from './pairs.js';
import { narrow } from './passages.js';
import type { Equivalent } from './types.js';

const MATCHES: Equivalent['match'][] = ['exact', 'similar', 'part'];

type Found = Pair & { find: Find };
type Unmarked = Omit<Equivalent, 'targetMarks'>;
type Ranked = Unmarked & { fit: number };

function withFind(pair: Pair, find: Find): Found {
  if (pair.part !== 'text') return { ...pair, find };
  const { source, target } = narrow(find, pair.target);
  return { ...pair, source: source.text, target, find: { ...find, ...source } };
}

function equivalentOf(group: Found[]): Ranked {
  const { find, target, grade, reason, records } = group.sort(byStanding)[0] as Found;
  return {
    source: { text: find.text, marks: find.marks },
    target,
    lang: records[1].lang,
    match: find.match,
    grade,
    reason,
    doubts: doubtsOf(group),
    cells: group.map((pair) => ({
      source: placeOfOriginal(pair.records[0]),
      target: placeOfOriginal(pair.records[1]),
      grade: pair.grade,
    })),
    fit: find.fit,
  };
}

const byRank = (a: Ranked, b: Ranked): number =>
  Number(a.grade === 'differs') - Number(b.grade === 'differs') ||
  MATCHES.indexOf(a.match) - MATCHES.indexOf(b.match) ||
  byGrade(a, b) ||
  b.fit - a.fit ||
  b.cells.length - a.cells.length;

/** The pairs whose source holds the term, each wording once, the best first. */
export function rankEquivalents(pairs: readonly Pair[], finds: ReadonlyMap<string, Find>, limit: number): Unmarked[] {
  const found = pairs.flatMap((pair) => {
    const find = finds.get(pair.source);
    return find ? [withFind(pair, find)] : [];
  });
  const counts = new Map<string, number>();
  return groupsOf(found, wordingKey)
    .map(equivalentOf)
    .sort(byRank)
    .filter(({ lang, grade, match }) => {
      counts.set(lang, (counts.get(lang) ?? 0) + 1);
      // The warning that the term itself has changed its meaning is never cut off.
      return (counts.get(lang) ?? 0) <= limit || (grade === 'differs' && match !== 'part');
    })
    .map(({ fit: _fit, ...equivalent }) => equivalent);
}
