// A reader who copies a misprinted code from the act is led to the entry that stands under it there.

import { misprintedCells } from '../../model/alterations.js';
import { axisOf, partsOf } from '../../model/codes.js';
import type { CatalogueRecord } from '../../model/record.js';
import { hasCodes, type Reference } from '../../model/reference.js';
import { distinct } from '../../util/distinct.js';
import { textName } from '../../util/english.js';
import { nameOf } from '../citation.js';
import type { ShardReader } from '../shard-reader.js';
import type { LookupOptions } from '../types.js';
import { fitsScope, scopeOfVariant } from '../variant-scope.js';

/** An entry, and the cell that was asked for under which its text prints it. */
export interface Misprint {
  record: CatalogueRecord;
  printed: string;
}

export function findMisprints(shards: ShardReader, reference: Reference, options: LookupOptions): Misprint[] {
  if (reference.type !== 'template' || !hasCodes(reference)) return [];
  const { template, variant, codes } = reference;
  const isAsked = (cell: string): boolean =>
    partsOf(cell).every((code) => codes[axisOf(code)].some(({ from, to }) => from === code && to === code));
  const found: Misprint[] = [];
  for (const edition of shards.editions(options)) {
    for (const record of shards.candidates(edition, template, codes)) {
      const printed = misprintedCells(record).find(isAsked);
      if (!printed || record.codes.some(isAsked) || !fitsScope(shards, record, options.scope)) continue;
      if (!variant || fitsScope(shards, record, scopeOfVariant(shards, variant, edition.act))) {
        found.push({ record, printed });
      }
    }
  }
  return found;
}

/** The misprinted entries of the texts that have no other answer. */
export function standIns(misprints: readonly Misprint[], answers: readonly CatalogueRecord[]): CatalogueRecord[] {
  const isAnswered = ({ act, lang, kind, scope }: CatalogueRecord): boolean =>
    answers.some((other) => other.act === act && other.lang === lang && other.kind === kind && other.scope === scope);
  return misprints.map(({ record }) => record).filter((record) => !isAnswered(record));
}

export const misprintNotes = (misprints: readonly Misprint[]): string[] =>
  distinct(
    misprints.map(({ record, printed }) => `${nameOf(record)} is misprinted as ${printed} in ${textName(record)}.`),
  );
