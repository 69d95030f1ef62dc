import { KIND_TABLE } from '../../model/kind-table.js';
import { familyOf, variantOf } from '../../model/template.js';
import type { Filter } from '../types.js';
import { CodeMatch } from './code-match.js';
import type { Facets } from './data.js';
import { facetsOf, type SearchIndex } from './load.js';
import type { Query } from './query.js';
import { Relevance } from './relevance.js';
import { readWords } from './words.js';

export interface Scored {
  record: number;
  score: number;
  /** The reading of the query that gave the score. */
  relevance: Relevance;
}

/** Near-identical records, the best first. */
export type Group = [Scored, ...Scored[]];

/** A text that merely names a code comes after the cell that has it. */
const MENTION = 0.6;
const NAMESAKE = 0.97;
/** Kept beyond the limit, to move up past namesakes. */
const SPARE_GROUPS = 30;
/** Hits that score less than this share of the best are noise. */
export const LEAST_SHARE = 0.22;

function inTemplate(template: string | null, wanted: string | undefined): boolean {
  if (wanted === undefined) return true;
  if (template === null || familyOf(template) !== familyOf(wanted)) return false;
  return !variantOf(wanted) || !variantOf(template) || variantOf(template) === variantOf(wanted);
}

function facetsWeight(facets: Facets, filter: Filter): number {
  const passes =
    (['act', 'scope', 'kind'] as const).every(
      (field) => filter[field] === undefined || filter[field] === facets[field],
    ) &&
    (facets.kind === 'amendment' || inTemplate(facets.template, filter.template));
  return passes ? KIND_TABLE[facets.kind].searched.weight : 0;
}

function scoreAll(relevance: Relevance, filter: Filter, scoreOf: (record: number) => number): Scored[] {
  const { index } = relevance;
  const weights = index.data.facetSets.map((facets) => facetsWeight(facets, filter));
  const scored: Scored[] = [];
  let least = 0;
  for (let record = 0; record < index.facetsOfRecord.length; record++) {
    const weight = weights[index.facetsOfRecord[record] ?? 0] ?? 0;
    const score = weight > 0 ? weight * scoreOf(record) : 0;
    if (score <= least) continue;
    const targets = filter.template === undefined ? undefined : index.data.extras[record]?.targets;
    if (targets && !targets.some(({ template }) => inTemplate(template, filter.template))) continue;
    scored.push({ record, score, relevance });
    least = Math.max(least, score * LEAST_SHARE);
  }
  return scored.filter(({ score }) => score > least);
}

function byWords(index: SearchIndex, text: string, filter: Filter, weight: number): Scored[] {
  const relevance = new Relevance(index, readWords(index, text));
  if (relevance.query.words.length === 0) return [];
  return scoreAll(relevance, filter, (record) => weight * relevance.ofRecord(record));
}

function byCodes(relevance: Relevance, query: Query, filter: Filter): Scored[] {
  const codes = new CodeMatch(relevance.index, query);
  const hasWords = relevance.query.words.length > 0;
  if (query.codes.length > 0) {
    // Words beside a cell's code only settle the order: they may be "row" or "column".
    return scoreAll(relevance, filter, (record) => {
      const fit = codes.ofRecord(record);
      return fit && fit * (1 + relevance.ofRecord(record));
    });
  }
  const withWords = scoreAll(relevance, filter, (record) => {
    const fit = hasWords ? codes.ofRecord(record) : 0;
    return fit && fit * relevance.ofRecord(record);
  });
  if (withWords.length > 0) return withWords;
  const weight = (record: number): number => KIND_TABLE[facetsOf(relevance.index, record).kind].searched.templateWeight;
  return scoreAll(relevance, filter, (record) => codes.ofRecord(record) * weight(record) * (hasWords ? 0.2 : 1));
}

function scoreQuery(index: SearchIndex, query: Query, filter: Filter): Scored[] {
  if (!query.template && query.codes.length === 0) return byWords(index, query.typed, filter, 1);
  const scored = byCodes(new Relevance(index, readWords(index, query.text)), query, filter);
  if (scored.length > 0 && query.text.trim() === '') return scored;
  // Labels and instructions name codes too, so the query may be a quotation.
  const quoting = byWords(index, query.typed, filter, MENTION);
  return [...scored, ...quoting.filter(({ record, relevance }) => relevance.isQuoted(record))];
}

/** Lets other answers of about the same score pass a label that its template has already given. */
function varied(index: SearchIndex, groups: Group[]): Group[] {
  const seen = new Set<string>();
  for (const [best] of groups) {
    const key = `${familyOf(facetsOf(index, best.record).template ?? '')} ${index.headingsOfRecord.at(best.record)[0]}`;
    if (seen.has(key)) best.score *= NAMESAKE;
    seen.add(key);
  }
  return groups.sort(([a], [b]) => b.score - a.score);
}

/** The best `limit` groups of one language, the best first. */
export function rank(index: SearchIndex, query: Query, filter: Filter, limit: number): Group[] {
  const groups = new Map<number, Group>();
  for (const scored of scoreQuery(index, query, filter).sort((a, b) => b.score - a.score)) {
    const number = index.groupOfRecord[scored.record] ?? 0;
    const group = groups.get(number);
    if (!group && groups.size < limit + SPARE_GROUPS) groups.set(number, [scored]);
    else if (group?.every(({ record }) => record !== scored.record)) group.push(scored);
  }
  return varied(index, [...groups.values()]).slice(0, limit);
}
