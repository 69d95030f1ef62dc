// A reader who copies a misprinted code from the act is led to the entry that stands under it there.

import { misprintedCells } from '../../model/alterations.js';
import { axisOf, formatSpec, partsOf } from '../../model/codes.js';
import type { CatalogueRecord } from '../../model/record.js';
import type { Reference } from '../../model/reference.js';
import { nameOf } from '../citation.js';
import type { ShardReader } from '../shard-reader.js';
import type { LookupOptions } from '../types.js';
import { fitsScope, scopeOfVariant } from '../variant-scope.js';

export interface Misprints {
  /** The entries from texts that have no other answer. */
  matches: CatalogueRecord[];
  notes: string[];
}

export function findMisprints(
  shards: ShardReader,
  reference: Reference,
  options: LookupOptions,
  answers: readonly CatalogueRecord[],
): Misprints {
  if (reference.type !== 'template') return { matches: [], notes: [] };
  const { template, variant, codes } = reference;
  const isAsked = (cell: string): boolean =>
    partsOf(cell).every((code) => codes[axisOf(code)].some(({ from, to }) => from === code && to === code));
  const found = shards.editions(options).flatMap((edition) =>
    shards
      .candidates(edition, template, codes)
      .filter((record) => misprintedCells(record).some(isAsked) && !record.codes.some(isAsked))
      .filter((record) => fitsScope(shards, record, options.scope))
      .filter((record) => !variant || fitsScope(shards, record, scopeOfVariant(shards, variant, edition.act))),
  );
  const isAnswered = ({ act, lang, kind, scope }: CatalogueRecord): boolean =>
    answers.some((other) => other.act === act && other.lang === lang && other.kind === kind && other.scope === scope);
  const notes = found.map(
    (record) => `${record.act} (${record.lang}) misprints ${nameOf(record)} as ${formatSpec([codes])}.`,
  );
  return { matches: found.filter((record) => !isAnswered(record)), notes: [...new Set(notes)] };
}
