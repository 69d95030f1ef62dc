// What an import wrote, and with which corrections: by this a later one tells what a person has changed since.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { z } from 'zod';
import type { Correction } from '../model/correction.js';
import type { EditionName } from '../model/shard-format.js';
import { EDITION_FILE, shelfOfFile } from '../model/shelves.js';
import { hashOf } from '../platform/hash.js';
import { committed, FORMS_FOLDER, namesIn, writeFiles } from './folders.js';

export const RECEIPT = '.import.json';

const receiptSchema = z.object({
  format: z.literal(1),
  corrections: z.string(),
  files: z.record(z.string(), z.string()),
});

export const isGenerated = (name: string): boolean => name === EDITION_FILE || Boolean(shelfOfFile(name));
export const hashOfCorrections = (corrections: readonly Correction[]): string => hashOf(JSON.stringify(corrections));

/** The hashes, by path, of the files that an import of this text and these forms replaces. Line ends do not count. */
export function fileHashes(dir: string, { act, lang }: EditionName, version?: string): Record<string, string> {
  const hashesIn = (folder: string, isReplaced: (name: string) => boolean): [string, string][] =>
    namesIn(committed(dir, folder))
      .filter(isReplaced)
      .map((name) => [
        `${folder}/${name}`,
        hashOf(readFileSync(join(committed(dir, folder), name), 'utf8').replaceAll('\r', '')),
      ]);
  const forms = version ? hashesIn(`${FORMS_FOLDER}/${version}`, (name) => name.endsWith('.yaml')) : [];
  return Object.fromEntries([...hashesIn(`${act}/${lang}`, isGenerated), ...forms]);
}

/** None for a text that was written by hand or by release 0.2, and none where it is damaged. */
export function readReceipt(dir: string, { act, lang }: EditionName): z.infer<typeof receiptSchema> | undefined {
  try {
    return receiptSchema.parse(JSON.parse(readFileSync(join(committed(dir, act, lang), RECEIPT), 'utf8')));
  } catch {
    return undefined;
  }
}

export function writeReceipt(
  dir: string,
  place: EditionName,
  corrections: readonly Correction[],
  version?: string,
): void {
  const receipt = { format: 1, corrections: hashOfCorrections(corrections), files: fileHashes(dir, place, version) };
  writeFiles(join(dir, place.act, place.lang), [[RECEIPT, `${JSON.stringify(receipt, null, 2)}\n`]]);
}
