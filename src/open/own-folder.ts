import { join } from 'node:path';
import { unapplied } from '../curate/checks/stale-correction.js';
import type { Edition } from '../model/edition.js';
import { QrtError } from '../model/error.js';
import { INDEX_PATH, type ShardIndex, type ShardSource } from '../model/shard-format.js';
import { readCorrections } from '../store/corrections.js';
import { readEditions } from '../store/index.js';
import { hashOfCorrections, readReceipt } from '../store/receipt.js';
import { compileFolder } from './build.js';

/** Corrections change the source before it is read. Until then the entries say what their owner knows to be wrong. */
function refuseUnappliedCorrections(labels: string, editions: readonly Edition[], shipped: ShardIndex): void {
  for (const { act, lang } of [...editions, ...shipped.editions]) {
    const corrections = readCorrections(labels, act, lang);
    const entries = editions.find((each) => each.act === act && each.lang === lang)?.entries;
    const receipt = readReceipt(labels, { act, lang });
    const isApplied = receipt
      ? receipt.corrections === hashOfCorrections(corrections)
      : corrections.every((correction) => entries && unapplied(act, correction, entries).length === 0);
    if (isApplied) continue;
    const remedy = 'Import its file again, or for a fetched text run "qrt fetch --offline".';
    throw new QrtError(
      'stale-correction',
      `The corrections of ${act} (${lang}) in ${join(labels, 'corrections')} are not those that its entries were made with. ${remedy}`,
    );
  }
}

/** The compiled files of a user's folder. */
export function compileOwnFolder(labels: string, under: ShardSource): Map<string, unknown> {
  const editions = readEditions(labels);
  refuseUnappliedCorrections(labels, editions, under(INDEX_PATH) as ShardIndex);
  return compileFolder(labels, under, editions);
}
