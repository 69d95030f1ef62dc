import { placeOf, type SearchIndex } from './load.js';
import { excerpt, markPassage } from './marks.js';
import { parseQuery } from './query.js';
import { type Group, LEAST_SHARE, rank, type Scored } from './rank.js';
import type { Hit, Marked, SearchOptions } from './types.js';

const DEFAULT_LIMIT = 20;
const LONGEST_QUERY = 1000;
/** Enough to pass the same cell in another kind of entry or scope, but not to let a neighbouring cell pass. */
const PREFERRED_FOR_CODES = 1.3;
const PREFERRED_FOR_WORDS = 1.001;

const unmarked = (): Marked => ({ text: '', marks: [] });

function snippetOf({ relevance, record }: Scored): Marked {
  const { index, query } = relevance;
  const sentences = index.textOfRecord.at(record);
  if (sentences.length === 0) return unmarked();
  const best = sentences.reduce((best, next) => (relevance.ofPassage(next) > relevance.ofPassage(best) ? next : best));
  return excerpt(markPassage(index, best, query));
}

function hitOf([best, ...others]: Group): Hit {
  const { index, query } = best.relevance;
  const [label = unmarked(), ...parents] = [...index.headingsOfRecord.at(best.record)].map((passage) =>
    markPassage(index, passage, query),
  );
  return {
    ...placeOf(index, best.record),
    score: Math.round(best.score * 1000) / 1000,
    label,
    parents,
    snippet: snippetOf(best),
    similar: others.map(({ record }) => placeOf(index, record)),
  };
}

/** Searches words, codes or both in the given languages. Equal hits keep the order of the languages. */
export function search(indexes: readonly SearchIndex[], typed: string, options: SearchOptions = {}): Hit[] {
  const { limit = DEFAULT_LIMIT, prefer, ...filter } = options;
  const query = parseQuery(typed.slice(0, LONGEST_QUERY));
  const bonus = query.template || query.codes.length > 0 ? PREFERRED_FOR_CODES : PREFERRED_FOR_WORDS;
  const weigh = ([{ score, relevance }]: Group): number =>
    relevance.index.data.lang === prefer ? score * bonus : score;
  const found = indexes
    .filter((index) => filter.lang === undefined || filter.lang === index.data.lang)
    .flatMap((index) => rank(index, query, filter, limit))
    .sort((a, b) => weigh(b) - weigh(a));
  const least = (found[0]?.[0].score ?? 0) * LEAST_SHARE;
  return found
    .filter(([best]) => best.score > least)
    .slice(0, limit)
    .map(hitOf);
}
