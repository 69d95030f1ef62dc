import { readdirSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { buildEditions, type SourceText } from '../curate/pipeline.js';
import type { Edition } from '../model/edition.js';
import { QrtError } from '../model/error.js';
import { LIMITS } from '../model/limits.js';
import { loadLanguage } from '../platform/languages.js';
import { readUserFile } from '../platform/user-file.js';
import type { Reading } from '../read/reading.js';
import { readTextSource } from '../read/source.js';
import { readActs } from '../store/acts.js';
import { readCorrections } from '../store/corrections.js';
import { readSpelling } from '../store/spelling.js';
import { writeEditions } from '../store/write-editions.js';
import { wholeBalance } from './balance.js';

/** The folder may hold other files too, so a refusal matters only once a text is missed. */
function readFolder(folder: string): { byHash: Map<string, Reading>; refusals: string[] } {
  if (!statSync(folder, { throwIfNoEntry: false })?.isDirectory()) {
    throw new QrtError('no-sources', `${folder} is not a folder.`);
  }
  const byHash = new Map<string, Reading>();
  const refusals: string[] = [];
  for (const entry of readdirSync(folder, { withFileTypes: true })) {
    if (entry.isDirectory()) continue;
    const name = join(folder, entry.name);
    try {
      const { sha256, blocks, furniture, reports } = readTextSource(readUserFile(name, LIMITS.bytes), { name });
      byHash.set(sha256, { blocks, furniture, reports });
    } catch (error) {
      if (!(error instanceof QrtError)) throw error;
      refusals.push(error.message);
    }
  }
  return { byHash, refusals };
}

/** The texts that a catalogue's `acts.yaml` lists, from a folder that holds them under any names. */
export function readSources(labels: string, sourceFolder: string): (SourceText & Reading)[] {
  const { byHash, refusals } = readFolder(sourceFolder);
  const wanted = readActs(labels).flatMap((act) => act.sources.map(({ lang, sha256 }) => ({ act, lang, sha256 })));
  const missing = wanted.filter(({ sha256 }) => !byHash.has(sha256)).map(({ act, lang }) => `${act.id} (${lang})`);
  if (missing.length > 0) {
    const cause = `${sourceFolder} has no text with the hash in acts.yaml for ${missing.join(', ')}.`;
    throw new QrtError('no-sources', [cause, ...refusals].join('\n'));
  }
  return wanted.map(({ act, lang, sha256 }) => ({
    ...(byHash.get(sha256) as Reading),
    act,
    language: loadLanguage(lang),
    corrections: readCorrections(labels, act.id, lang),
    spelling: readSpelling(labels, lang),
  }));
}

/** Generates every edition of a catalogue anew. */
export function rebuildCatalogue(labels: string, sourceFolder: string): Edition[] {
  const sources = readSources(labels, sourceFolder);
  const editions = buildEditions(sources).map((edition, index) => ({
    ...edition,
    balance: wholeBalance(edition.balance, sources[index] as Reading),
  }));
  writeEditions(labels, editions);
  return editions;
}
