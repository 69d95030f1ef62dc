import { groupsOf } from '../../util/group-by.js';
import { placeOfOriginal } from './data.js';
import type { Find } from './finder.js';
import { byGrade, byStanding, doubtsOf, type Pair, wordingKey } from './pairs.js';
import { narrow } from './passages.js';
import type { Equivalent } from './types.js';

const MATCHES: Equivalent['match'][] = ['exact', 'similar', 'part'];

type Found = Pair & { find: Find };
type Unmarked = Omit<Equivalent, 'targetMarks'>;
/** Pairs that say the same, the best first. */
type Group = [Found, ...Found[]];

function withFind(pair: Pair, find: Find): Found {
  if (pair.part !== 'text' || !find.text.includes('\n')) return { ...pair, find };
  const { source, target } = narrow({ text: find.text, marks: find.marks() }, pair.target);
  return { ...pair, source: source.text, target, find: { ...find, text: source.text, marks: () => source.marks } };
}

function equivalentOf(group: Group): Unmarked {
  const [{ find, target, grade, reason, records }] = group;
  return {
    source: { text: find.text, marks: find.marks() },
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
  };
}

const byRank = ({ 0: a, length: inA }: Group, { 0: b, length: inB }: Group): number =>
  Number(a.grade === 'differs') - Number(b.grade === 'differs') ||
  MATCHES.indexOf(a.find.match) - MATCHES.indexOf(b.find.match) ||
  byGrade(a, b) ||
  b.find.fit - a.find.fit ||
  inB - inA;

/** The pairs whose source holds the term, each wording once, the best first. */
export function rankEquivalents(pairs: readonly Pair[], finds: ReadonlyMap<string, Find>, limit: number): Unmarked[] {
  const found = pairs.filter(({ source }) => finds.has(source));
  const counts = new Map<string, number>();
  return groupsOf(
    found.map((pair) => withFind(pair, finds.get(pair.source) as Find)),
    wordingKey,
  )
    .map((group) => group.sort(byStanding))
    .sort(byRank)
    .filter(([{ records, grade, find }]) => {
      const { lang } = records[1];
      counts.set(lang, (counts.get(lang) ?? 0) + 1);
      // The warning that the term itself has changed its meaning is never cut off.
      return (counts.get(lang) ?? 0) <= limit || (grade === 'differs' && find.match !== 'part');
    })
    .map(equivalentOf);
}
