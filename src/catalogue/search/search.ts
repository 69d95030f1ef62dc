import type { MeaningChange } from '../../model/meaning-change.js';
import { familyOf } from '../../model/template.js';
import { ENGLISH } from '../../model/term-data.js';
import type { EnglishWords } from './english-words.js';
import { lineOf } from './groups.js';
import { placeOf, type SearchIndex } from './load.js';
import { excerpt, markPassage } from './marks.js';
import { isName } from './names.js';
import { parseQuery } from './query.js';
import { type Group, hasTypedWords, rank, scoreQuery, withEnglishCells } from './rank.js';
import { isGood, LEAST_SHARE, type Scored } from './score.js';
import type { Findings, Hit, Marked, ReadAs, SearchOptions } from './types.js';

/** What search knows beside the texts. */
export interface Background {
  english: EnglishWords;
  /** English is asked for only where the reader's language lacks the typed words. */
  indexOf(lang: string): SearchIndex;
  meaningChanges: readonly MeaningChange[];
}

const DEFAULT_LIMIT = 20;
/** Enough to pass the same cell in another kind of entry or scope, but not to let a neighbouring cell pass. */
const PREFERRED_FOR_CODES = 1.3;
const PREFERRED_FOR_WORDS = 1.001;
/** So many of the first hits decide whether the search is weak, and how the query was read. */
const TELLING_HITS = 5;
const MOST_ENGLISH_HITS = 10;

const overlap = (one: string, other: string): boolean => one.split(' ').some((word) => other.split(' ').includes(word));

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
  return Object.assign(placeOf(index, best.record), {
    score: Math.round(best.score * 1000) / 1000,
    label,
    parents,
    snippet: snippetOf(best),
    similar: others.map(({ record }) => placeOf(index, record)),
  });
}

/** How a hit's reading of the query put each typed term, where that is in other words. */
function readingsOf({ relevance: { index, query }, record, english }: Scored, typed: string): ReadAs[] {
  const { lang } = index.data;
  if (english) return [{ typed: typed.trim(), as: english.text, lang: ENGLISH }];
  const passages = [...index.headingsOfRecord.at(record), ...index.textOfRecord.at(record)];
  return query.words.flatMap(({ term, fits }) => {
    const passage = passages.reduce((best, next) => ((fits[next] ?? 0) > (fits[best] ?? 0) ? next : best));
    const rendering = term?.renderings.find(({ found }) => found.passages.includes(passage)) ?? term?.renderings[0];
    return term && rendering && rendering.text !== term.typed ? [{ typed: term.typed, as: rendering.text, lang }] : [];
  });
}

/** A line that a better hit gives in one language is not given again by its name in another. */
function withoutRepeatedNames(groups: Group[]): Group[] {
  const languageOf = new Map<string, string>();
  return groups.filter(([{ relevance, record }]) => {
    const place = placeOf(relevance.index, record);
    const line = `${familyOf(place.template ?? '')} ${lineOf(place.codes)}`;
    if (!languageOf.has(line)) languageOf.set(line, place.lang);
    return !isName(place) || languageOf.get(line) === place.lang;
  });
}

/**
 * Searches words, codes or both in the given languages. Equal hits keep the order of the languages. Hits in English
 * lead to the same cells in the language that `lang` or `prefer` names.
 */
export function search(
  indexes: readonly SearchIndex[],
  typed: string,
  options: SearchOptions = {},
  background?: Background,
): Findings {
  const { limit = DEFAULT_LIMIT, prefer, ...filter } = options;
  const query = parseQuery(typed);
  const groupsIn = (index: SearchIndex): Group[] => {
    const { lang } = index.data;
    const isReaders = lang === (filter.lang ?? prefer);
    // The reader's own language names every line, so another has only the typed words themselves to add.
    const scored = scoreQuery(index, query, filter, isReaders || !prefer ? background?.english : undefined);
    const needsEnglish = isReaders && query.codes.length === 0 && lang !== ENGLISH && !hasTypedWords(scored);
    if (!needsEnglish || !background) return rank(index, scored, limit);
    const englishIndex = background.indexOf(ENGLISH);
    // The English text may be of another act than the one asked for.
    const ofAnyAct = scoreQuery(englishIndex, query, { template: filter.template ?? undefined }, background.english);
    const inEnglish = rank(englishIndex, ofAnyAct, Math.min(limit, MOST_ENGLISH_HITS));
    return rank(index, withEnglishCells(index, scored, inEnglish, filter, background.meaningChanges), limit);
  };
  const bonus = query.template || query.codes.length > 0 ? PREFERRED_FOR_CODES : PREFERRED_FOR_WORDS;
  const weigh = ([{ score, relevance }]: Group): number =>
    relevance.index.data.lang === prefer ? score * bonus : score;
  const found = indexes
    .filter((index) => filter.lang === undefined || filter.lang === index.data.lang)
    .flatMap(groupsIn)
    .sort((a, b) => weigh(b) - weigh(a));
  const least = (found[0]?.[0].score ?? 0) * LEAST_SHARE;
  const good = found.filter(([best]) => best.score > least);
  const groups = (filter.lang ? good : withoutRepeatedNames(good)).slice(0, limit);
  const first = groups.slice(0, TELLING_HITS).map(([best]) => best);
  const readings = first.flatMap((scored) => readingsOf(scored, query.typed));
  const isFirstOfItsWords = (reading: ReadAs, at: number): boolean =>
    !readings.slice(0, at).some(({ typed, lang }) => lang === reading.lang && overlap(typed, reading.typed));
  return { hits: groups.map(hitOf), weak: !first.some(isGood), readings: readings.filter(isFirstOfItsWords) };
}
