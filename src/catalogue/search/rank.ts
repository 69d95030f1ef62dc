import type { Kind } from '../../model/entry.js';
import { familyOf, variantOf } from '../../model/template.js';
import type { Filter } from '../types.js';
import { CodeMatch } from './code-match.js';
import type { Shelf } from './data.js';
import { type SearchIndex, shelfOf } from './load.js';
import type { Query } from './query.js';
import { Relevance } from './relevance.js';
import { readWords } from './words.js';

export interface Scored {
  record: number;
  score: number;
}

export interface Ranking {
  relevance: Relevance;
  /** Each group's records with the best first, and the best group first. */
  groups: [Scored, ...Scored[]][];
}

/** People mostly look for a cell, and its instruction tells them more than its grid label. */
const KIND_WEIGHT: Partial<Record<Kind, number>> = { instruction: 1, template: 1, axis: 0.93, 'list-item': 0.93 };
const OTHER_KINDS = 0.82;
/** Where only a template is typed, it is the template that is wanted. */
const TEMPLATE_WEIGHT: Partial<Record<Kind, number>> = { template: 1, remarks: 0.8, obligation: 0.7, instruction: 0.6 };
/** Hits that score less than this share of the best are noise. */
export const LEAST_SHARE = 0.22;

function inTemplate(template: string | null, wanted: string | undefined): boolean {
  if (wanted === undefined) return true;
  if (template === null || familyOf(template) !== familyOf(wanted)) return false;
  return !variantOf(wanted) || !variantOf(template) || variantOf(template) === variantOf(wanted);
}

function shelfWeight(shelf: Shelf, filter: Filter): number {
  const passes =
    (['act', 'scope', 'kind'] as const).every(
      (field) => filter[field] === undefined || filter[field] === shelf[field],
    ) &&
    (shelf.kind === 'amendment' || inTemplate(shelf.template, filter.template));
  return passes ? (KIND_WEIGHT[shelf.kind] ?? OTHER_KINDS) : 0;
}

function scoreAll(index: SearchIndex, filter: Filter, scoreOf: (record: number) => number): Scored[] {
  const weights = index.data.shelves.map((shelf) => shelfWeight(shelf, filter));
  const scored: Scored[] = [];
  let least = 0;
  for (let record = 0; record < index.shelfOfRecord.length; record++) {
    const weight = weights[index.shelfOfRecord[record] ?? 0] ?? 0;
    const score = weight > 0 ? weight * scoreOf(record) : 0;
    if (score <= least) continue;
    const targets = filter.template === undefined ? undefined : index.data.extras[record]?.targets;
    if (targets && !targets.some(({ template }) => inTemplate(template, filter.template))) continue;
    scored.push({ record, score });
    least = Math.max(least, score * LEAST_SHARE);
  }
  return scored.filter(({ score }) => score > least);
}

function scoreQuery(index: SearchIndex, query: Query, filter: Filter, relevance: Relevance): Scored[] {
  const hasWords = relevance.query.words.length > 0;
  if (!query.template && query.codes.length === 0) {
    return hasWords ? scoreAll(index, filter, (record) => relevance.ofRecord(record)) : [];
  }
  const codes = new CodeMatch(index, query);
  if (query.codes.length > 0) {
    // Words beside a cell's code only settle the order: they may be "row" or "column".
    return scoreAll(index, filter, (record) => {
      const fit = codes.ofRecord(record);
      return fit && fit * (1 + relevance.ofRecord(record));
    });
  }
  const inTemplate = scoreAll(index, filter, (record) => {
    const fit = hasWords ? codes.ofRecord(record) : 0;
    return fit && fit * relevance.ofRecord(record);
  });
  if (inTemplate.length > 0) return inTemplate;
  const weight = (record: number): number => TEMPLATE_WEIGHT[shelfOf(index, record).kind] ?? 0.5;
  return scoreAll(index, filter, (record) => codes.ofRecord(record) * weight(record) * (hasWords ? 0.2 : 1));
}

/** The best `limit` groups of one language. */
export function rank(index: SearchIndex, query: Query, filter: Filter, limit: number): Ranking {
  const relevance = new Relevance(index, readWords(index, query.text));
  const groups = new Map<number, [Scored, ...Scored[]]>();
  for (const scored of scoreQuery(index, query, filter, relevance).sort((a, b) => b.score - a.score)) {
    const number = index.groupOfRecord[scored.record] ?? 0;
    const group = groups.get(number);
    if (group) group.push(scored);
    else if (groups.size < limit) groups.set(number, [scored]);
  }
  return { relevance, groups: [...groups.values()] };
}
