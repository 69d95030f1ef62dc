import type { MeaningChange } from '../../model/meaning-change.js';
import { familyOf } from '../../model/template.js';
import type { Filter } from '../types.js';
import type { EnglishWords } from './english-words.js';
import { Finder, isAbbreviation } from './found.js';
import { facetsOf, placeOf, type SearchIndex } from './load.js';
import { markPassage } from './marks.js';
import { isName } from './names.js';
import type { Query } from './query.js';
import { Relevance } from './relevance.js';
import { sameCell } from './same-cell.js';
import { byCodes, byWords, isGood, type Scored, scoreAll } from './score.js';
import { TermReader } from './term-reader.js';
import { locate, readWords, typedWords } from './words.js';

/** Near-identical records, the best first. */
export type Group = [Scored, ...Scored[]];

/** A text that merely names a code comes after the cell that has it. */
const MENTION = 0.6;
const NAMESAKE = 0.97;
/** Neighbouring lines, as in S.26.06, have names that are much alike, and must not fill the first places. */
const FURTHER_NAME = 0.92;
/** For a query read by its longest terms, and by their parts. */
const THROUGH_TERMS = [0.97, 0.85];
const THROUGH_ENGLISH = 0.95;
/** A record that says this much of the query as typed has the very words, which no other reading may outrank. */
const OWN_WORDS = 0.9;
/** With this score a label says those words and little else, and the termbase has nothing to add. */
const OWN_LABEL = 1.7;
/** Kept beyond the limit, to move up past namesakes. */
const SPARE_GROUPS = 30;

const bestOf = (scored: readonly Scored[]): Scored | undefined =>
  scored.reduce((best, next) => (best && best.score >= next.score ? best : next), scored[0]);

/** Lowers the scores of another reading, where need be, to below the best hit that has the typed words themselves. */
function behind(own: Scored | undefined, others: Scored[]): Scored[] {
  const share = own ? Math.min(1, (0.99 * own.score) / (bestOf(others)?.score ?? 1)) : 1;
  for (const other of others) other.score *= share;
  return others;
}

const hasOwnWords = (scored: Scored | undefined): scored is Scored =>
  scored !== undefined && scored.relevance.evidence(scored.record) >= OWN_WORDS;

/** Scores the records of one language in every reading of the query. A record may come more than once. */
export function scoreQuery(index: SearchIndex, query: Query, filter: Filter, english?: EnglishWords): Scored[] {
  const finder = new Finder(index);
  const hasCodes = query.template !== undefined || query.codes.length > 0;
  const text = hasCodes ? query.text : query.typed;
  const score = (relevance: Relevance): Scored[] =>
    hasCodes ? byCodes(relevance, query, filter) : byWords(relevance, filter);
  const asTyped = score(new Relevance(index, readWords(finder, text)));
  if (hasCodes && asTyped.length > 0 && text.trim() === '') return asTyped;
  // Labels and instructions name codes too, so the query may be a quotation.
  const quoting = hasCodes ? byWords(new Relevance(index, readWords(finder, query.typed)), filter, MENTION) : [];
  const scored = asTyped.concat(quoting.filter(({ record, relevance }) => relevance.isQuoted(record)));
  const best = bestOf(asTyped);
  const own = hasOwnWords(best) ? best : undefined;
  if (!english || (own && own.score >= OWN_LABEL && !typedWords(text).some(isAbbreviation))) return scored;

  const reader = new TermReader(finder, english, text);
  if (own && reader.isOfficial && !reader.hasAbbreviation) return scored;
  const throughTerms = reader.readings().flatMap((words, turn) => {
    const read = score(new Relevance(index, words));
    for (const each of read) each.score *= THROUGH_TERMS[turn] ?? 0;
    return read;
  });
  return scored.concat(behind(reader.hasAbbreviation ? undefined : own, throughTerms));
}

/** Whether a language has the typed words themselves, so that English has nothing to add. */
export const hasTypedWords = (scored: readonly Scored[]): boolean =>
  hasOwnWords(bestOf(scored.filter(({ relevance }) => relevance.query.termBits === 0)));

/** Adds to a language's scores the records at the cells where the English texts have good hits. */
export function withEnglishCells(
  index: SearchIndex,
  scored: readonly Scored[],
  inEnglish: readonly Group[],
  filter: Filter,
  changes: readonly MeaningChange[],
): Scored[] {
  const unmarked = new Relevance(index, locate(new Finder(index), []));
  const led = inEnglish
    .filter(([hit]) => isGood(hit))
    .flatMap(([{ record, score, relevance }]) => {
      const { index: theirs, query } = relevance;
      const fits = sameCell(index, placeOf(theirs, record), changes);
      const closest = Math.max(...fits.values());
      const scoreOf = (own: number): number => (THROUGH_ENGLISH * score * (fits.get(own) ?? 0)) / closest;
      const english = markPassage(theirs, theirs.headingsOfRecord.at(record)[0] ?? 0, query);
      return scoreAll(unmarked, filter, scoreOf, [...fits.keys()]).map((own) => ({ ...own, isGood: true, english }));
    });
  return scored.concat(led);
}

/** Lets other answers of about the same score pass a label that its template has already given. */
function varied(index: SearchIndex, groups: Group[]): Group[] {
  const seen = new Set<string>();
  const names = new Map<string, number>();
  for (const [best] of groups) {
    const facets = facetsOf(index, best.record);
    const template = familyOf(facets.template ?? '');
    if (isName(facets)) {
      best.score *= FURTHER_NAME ** Math.min(names.get(template) ?? 0, 3);
      names.set(template, (names.get(template) ?? 0) + 1);
    }
    const key = `${template} ${index.headingsOfRecord.at(best.record)[0]}`;
    if (seen.has(key)) best.score *= NAMESAKE;
    seen.add(key);
  }
  return groups.sort(([a], [b]) => b.score - a.score);
}

/** The best `limit` groups of one language, the best first. */
export function rank(index: SearchIndex, scores: Scored[], limit: number): Group[] {
  const groups = new Map<number, Group>();
  const isPlaced = new Uint8Array(index.groupOfRecord.length);
  for (const scored of scores.sort((a, b) => b.score - a.score)) {
    if (isPlaced[scored.record]) continue;
    isPlaced[scored.record] = 1;
    const number = index.groupOfRecord[scored.record] ?? 0;
    const group = groups.get(number);
    if (!group && groups.size < limit + SPARE_GROUPS) groups.set(number, [scored]);
    else group?.push(scored);
  }
  return varied(index, [...groups.values()]).slice(0, limit);
}
