import { KIND_TABLE } from '../../model/kind-table.js';
import { familyOf, variantOf } from '../../model/template.js';
import type { Filter } from '../types.js';
import { CodeMatch, FIT } from './code-match.js';
import type { Facets } from './data.js';
import { facetsOf } from './load.js';
import { isName } from './names.js';
import type { Query } from './query.js';
import type { Relevance } from './relevance.js';
import type { Marked } from './types.js';

export interface Scored {
  record: number;
  score: number;
  /** The reading of the query that gave the score. */
  relevance: Relevance;
  /** Where codes, or an English label, led to the record: whether it is what they name. Else its words decide. */
  isGood?: boolean | undefined;
  /** The English label that led to it. */
  english?: Marked;
}

/** Hits that score less than this share of the best are noise. */
export const LEAST_SHARE = 0.22;
/** Of two equal matches, the one that a text prints at its own code comes first. */
const UNPRINTED = 0.85;
/** A record that says less of the query than this in one breath is a poor match. */
const GOOD_EVIDENCE = { words: 0.6, question: 0.42 };

export const isGood = ({ isGood, relevance, record }: Scored): boolean =>
  isGood ?? relevance.evidence(record) >= GOOD_EVIDENCE[relevance.query.isQuestion ? 'question' : 'words'];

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
  return passes ? KIND_TABLE[facets.kind].searched.weight * (isName(facets) ? UNPRINTED : 1) : 0;
}

/** @param records Those that can score; all unless given. */
export function scoreAll(
  relevance: Relevance,
  filter: Filter,
  scoreOf: (record: number) => number,
  records?: readonly number[],
): Scored[] {
  const { index } = relevance;
  const weights: number[] = [];
  const scored: Scored[] = [];
  let least = 0;
  for (let at = 0, end = (records ?? index.facetsOfRecord).length; at < end; at++) {
    const record = records?.[at] ?? at;
    const unweighted = scoreOf(record);
    if (unweighted <= least) continue;
    const facets = index.facetsOfRecord[record] ?? 0;
    weights[facets] ??= facetsWeight(facetsOf(index, record), filter);
    const score = unweighted * weights[facets];
    if (score <= least) continue;
    const targets = filter.template === undefined ? undefined : index.data.extras[record]?.targets;
    if (targets && !targets.some(({ template }) => inTemplate(template, filter.template))) continue;
    scored.push({ record, score, relevance });
    least = Math.max(least, score * LEAST_SHARE);
  }
  return scored.filter(({ score }) => score > least);
}

export const byWords = (relevance: Relevance, filter: Filter, weight = 1): Scored[] =>
  scoreAll(relevance, filter, (record) => weight * relevance.ofRecord(record), relevance.records);

/** Scores the query's codes together with one reading of its words. */
export function byCodes(relevance: Relevance, query: Query, filter: Filter): Scored[] {
  const codes = new CodeMatch(relevance.index, query);
  const scoreBy = (weightOf: (record: number) => number, records?: readonly number[]): Scored[] => {
    const scoreOf = (record: number): number => {
      const fit = codes.ofRecord(record);
      return fit && fit * weightOf(record);
    };
    return scoreAll(relevance, filter, scoreOf, records);
  };
  if (query.codes.length > 0) {
    // Words beside a cell's code only settle the order: they may be "row" or "column".
    const scored = scoreBy((record) => 1 + relevance.ofRecord(record));
    for (const each of scored) each.isGood = codes.ofRecord(each.record) > FIT.neighbour;
    return scored;
  }
  const withWords = scoreBy((record) => relevance.ofRecord(record), relevance.records);
  if (withWords.length > 0) return withWords;
  const hasWords = relevance.query.words.length > 0;
  const weight = (record: number): number => KIND_TABLE[facetsOf(relevance.index, record).kind].searched.templateWeight;
  const scored = scoreBy((record) => weight(record) * (hasWords ? 0.2 : 1));
  for (const each of scored) each.isGood = !hasWords;
  return scored;
}
