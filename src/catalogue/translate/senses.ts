// In which language, and as what, typed words are meant.
import { ENGLISH } from '../../model/term-data.js';
import { groupsOf } from '../../util/group-by.js';
import { weakMemo } from '../../util/memo.js';
import { wordsOf } from '../search/wording.js';
import { type HeadwordMatch, isInformal } from '../terms/lexicon.js';
import type { Termbase } from '../terms/termbase.js';
import type { Occurrences } from './corpus.js';
import type { Find } from './finder.js';
import type { TermPairs } from './term-pairs.js';

/** A language is likely where its best find is nearly as good as any language's. */
const NEARLY = 0.9;

/** As in `Solvency Capital Requirement (SCR)`. */
const ABBREVIATION = / \(\P{L}?\p{Lu}[\p{Lu}& ]+\P{L}?\)$/u;

/** One way to take the typed words: in a language, as concepts of the termbase, as words of its texts, or both. */
export interface Sense {
  from: string;
  matches: HeadwordMatch[];
  occurrences: Occurrences | undefined;
}

const englishWordsOf = weakMemo(
  ({ concepts }: Termbase) => new Set(concepts.flatMap(({ name }) => wordsOf(name.toLowerCase()))),
);

/** Of the matches in one language, those that are as good as the first, each concept once. */
function likeliest(matches: readonly HeadwordMatch[]): HeadwordMatch[] {
  const standing = (match: HeadwordMatch): string => `${match.isExact} ${isInformal(match)}`;
  const [best = []] = groupsOf(matches, standing);
  return groupsOf(best, ({ concept }) => concept).map(([first]) => first);
}

/** The label that the typed words are a misspelling or another form of. */
function nearestLabel({ finds }: Occurrences): string | undefined {
  const placeOf = ({ wording }: Find): number => wording.uses[0]?.at ?? 0;
  const similar = [...finds.values()].filter(({ match }) => match === 'similar');
  return similar.sort((a, b) => b.fit - a.fit || placeOf(a) - placeOf(b))[0]?.wording.text;
}

function inTexts({ corpora: all, termbase }: TermPairs, typed: string, languages: readonly string[]): Sense[] {
  const corpora = all.filter(({ lang }) => languages.includes(lang));
  const words = wordsOf(typed);
  const likely = corpora.map((corpus) => corpus.finder().has(words) && corpus.occurrences(words));
  // Where a label is those very words, the languages that cannot have one are not searched.
  const isLabel = likely.some((found) => found && found.fit > 1);
  // Words that all occur in the English names are no misspelling of another language's.
  const isEnglish = languages.length > 1 && words.every((word) => englishWordsOf(termbase).has(word.toLowerCase()));
  const candidates = corpora
    .flatMap((corpus, at) => likely[at] || (isLabel ? [] : corpus.occurrences(words)))
    .filter(({ corpus, fit }) => fit > (isEnglish && corpus.lang !== ENGLISH ? 1 : 0))
    .sort((a, b) => b.fit - a.fit);
  return candidates
    .filter(({ fit }) => fit >= NEARLY * (candidates[0]?.fit ?? 0))
    .map((occurrences) => {
      const from = occurrences.corpus.lang;
      const meant = occurrences.fit <= 1 && nearestLabel(occurrences);
      const near = meant ? likeliest(termbase.find(meant, [from])) : [];
      return { from, occurrences, matches: near.map((match) => ({ ...match, isExact: false })) };
    });
}

/** The likeliest first. The termbase settles the language where it has the words, and else the texts do. */
export function sensesOf(pairs: TermPairs, typed: string, languages: readonly string[]): Sense[] {
  const found = pairs.termbase.find(typed.replace(ABBREVIATION, ''), languages);
  if (found.length === 0) return inTexts(pairs, typed, languages);
  const named = found.filter(({ isExact }) => isExact === found[0]?.isExact);
  return groupsOf(named, ({ lang }) => lang).map((own) => {
    const [best] = own;
    // The texts are searched for the concept's term, since they do not have its synonyms.
    const term = pairs.sourcesOf(best)[0]?.term ?? best.text;
    return {
      from: best.lang,
      matches: likeliest(own),
      occurrences: pairs.corpus(best.lang)?.occurrences(wordsOf(term)),
    };
  });
}
