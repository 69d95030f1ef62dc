import { marksOf } from '../../model/inflection.js';
import { groupsOf } from '../../util/group-by.js';
import { memo, weakMemo } from '../../util/memo.js';
import type { Find } from './finder.js';
import { byGrade, byStanding, cellOf, doubtsOf, type Pair, wordingKey } from './pairs.js';
import { narrow, type Passage } from './passages.js';
import type { Equivalent } from './types.js';

const MATCHES: Equivalent['match'][] = ['exact', 'similar', 'part'];

type Unmarked = Omit<Equivalent, 'targetMarks'>;

/** Pairs that say the same, the best first, and what is shown of that one: of a long text, only a passage. */
interface Group {
  pairs: Pair[];
  best: Pair;
  find: Find;
  shown: Passage;
}

/** Pairs outlive a question, and joining long texts takes time. */
const keyOf = weakMemo(wordingKey);

function equivalentOf({
  pairs,
  best: { grade, reason, records },
  find,
  shown: { source, target, cut },
}: Group): Unmarked {
  return {
    source: { text: source, marks: marksOf(find.wording.text, find.runs).map(([from, to]) => [from - cut, to - cut]) },
    target,
    lang: records[1].lang,
    match: find.match,
    grade,
    reason,
    doubts: doubtsOf(pairs),
    cells: pairs.map((pair) => ({ ...cellOf(pair), grade: pair.grade })),
  };
}

const byRank = (a: Group, b: Group): number =>
  Number(a.best.grade === 'differs') - Number(b.best.grade === 'differs') ||
  MATCHES.indexOf(a.find.match) - MATCHES.indexOf(b.find.match) ||
  byGrade(a.best, b.best) ||
  b.find.fit - a.find.fit ||
  b.pairs.length - a.pairs.length;

/** Some pairs whose sources are among the finds: each wording once, the best first. */
export function rankEquivalents(pairs: readonly Pair[], finds: ReadonlyMap<string, Find>, limit: number): Unmarked[] {
  const view = memo((pair: Pair) => {
    const find = finds.get(pair.source) as Find;
    const passage = pair.part === 'text' && narrow(pair, find);
    const shown = passage || { source: pair.source, target: pair.target, cut: 0 };
    return { find, shown, key: passage ? wordingKey(pair, passage) : keyOf(pair) };
  }, keyOf);
  const counts = new Map<string, number>();
  return groupsOf(pairs, (pair) => view(pair).key)
    .map((same): Group => {
      const [best] = same.sort(byStanding);
      const { find, shown } = view(best);
      return { pairs: same, best, find, shown };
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
