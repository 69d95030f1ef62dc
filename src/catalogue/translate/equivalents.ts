import { groupsOf } from '../../util/group-by.js';
import { memo, weakMemo } from '../../util/memo.js';
import { placeOfOriginal } from './data.js';
import type { Find } from './finder.js';
import { byGrade, byStanding, doubtsOf, type Pair, wordingKey } from './pairs.js';
import { narrow } from './passages.js';
import type { Equivalent } from './types.js';

const MATCHES: Equivalent['match'][] = ['exact', 'similar', 'part'];

type Unmarked = Omit<Equivalent, 'targetMarks'>;

/** What is shown of a pair: of a long text, only the paragraphs that hold the term. */
interface Shown {
  key: string;
  find: Find;
  target: string;
}

/** Pairs that say the same, the best first, and what is shown of that one. */
type Group = Shown & { pairs: Pair[]; best: Pair };

/** Pairs outlive a question, and joining long texts takes time. */
const keyOf = weakMemo(wordingKey);

function shownOf(pair: Pair, find: Find): Shown {
  if (pair.part !== 'text' || !find.text.includes('\n')) return { key: keyOf(pair), find, target: pair.target };
  const { source, target } = narrow({ text: find.text, marks: find.marks() }, pair.target);
  const key = source.text === find.text ? keyOf(pair) : wordingKey({ ...pair, source: source.text, target });
  return { key, target, find: { ...find, text: source.text, marks: () => source.marks } };
}

function equivalentOf({ find, target, pairs, best: { grade, reason, records } }: Group): Unmarked {
  return {
    source: { text: find.text, marks: find.marks() },
    target,
    lang: records[1].lang,
    match: find.match,
    grade,
    reason,
    doubts: doubtsOf(pairs),
    cells: pairs.map((pair) => ({
      source: placeOfOriginal(pair.records[0]),
      target: placeOfOriginal(pair.records[1]),
      grade: pair.grade,
    })),
  };
}

const byRank = (a: Group, b: Group): number =>
  Number(a.best.grade === 'differs') - Number(b.best.grade === 'differs') ||
  MATCHES.indexOf(a.find.match) - MATCHES.indexOf(b.find.match) ||
  byGrade(a.best, b.best) ||
  b.find.fit - a.find.fit ||
  b.pairs.length - a.pairs.length;

/** The pairs whose source holds the term, each wording once, the best first. */
export function rankEquivalents(pairs: readonly Pair[], finds: ReadonlyMap<string, Find>, limit: number): Unmarked[] {
  const shown = memo((pair: Pair) => shownOf(pair, finds.get(pair.source) as Find), keyOf);
  const found = pairs.filter(({ source }) => finds.has(source));
  const counts = new Map<string, number>();
  return groupsOf(found, (pair) => shown(pair).key)
    .map((same): Group => {
      const [best] = same.sort(byStanding);
      const { key, find, target } = shown(best);
      return { key, find, target, best, pairs: same };
    })
    .sort(byRank)
    .filter(({ best: { records, grade }, find }) => {
      const { lang } = records[1];
      counts.set(lang, (counts.get(lang) ?? 0) + 1);
      // The warning that the term itself has changed its meaning is never cut off.
      return (counts.get(lang) ?? 0) <= limit || (grade === 'differs' && find.match !== 'part');
    })
    .map(equivalentOf);
}
