import { readdirSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { buildEditions, type SourceText } from '../curate/pipeline.js';
import type { Edition } from '../model/edition.js';
import { QrtError } from '../model/error.js';
import { formFinder, type Release } from '../model/form.js';
import { LIMITS } from '../model/limits.js';
import { loadLanguage } from '../platform/languages.js';
import { readUserFile } from '../platform/user-file.js';
import type { Reading } from '../read/reading.js';
import { readTextSource } from '../read/source.js';
import { readActs } from '../store/acts.js';
import { readCorrections } from '../store/corrections.js';
import { readReleases, readTaxonomyNotes } from '../store/forms.js';
import { readSpelling } from '../store/spelling.js';
import { writeEditions } from '../store/write-editions.js';
import { wholeBalance } from './balance.js';
import { withPagesAndDoubts } from './pages-and-doubts.js';

export function filesIn(folder: string): string[] {
  if (!statSync(folder, { throwIfNoEntry: false })?.isDirectory()) {
    throw new QrtError('no-sources', `${folder} is not a folder.`);
  }
  const entries = readdirSync(folder, { withFileTypes: true });
  return entries.filter((entry) => !entry.isDirectory()).map(({ name }) => join(folder, name));
}

/** The folders may hold other files too, so a refusal matters only once a text is missed. */
function readUntilFound(
  folders: readonly string[],
  wanted: readonly { sha256: string }[],
): { byHash: Map<string, Reading>; refusals: string[] } {
  const byHash = new Map<string, Reading>();
  const refusals: string[] = [];
  for (const name of folders.flatMap(filesIn)) {
    if (wanted.every(({ sha256 }) => byHash.has(sha256))) break;
    try {
      const { sha256, blocks, furniture, reports, doubts } = readTextSource(readUserFile(name, LIMITS.bytes), { name });
      byHash.set(sha256, { blocks, furniture, reports, doubts });
    } catch (error) {
      if (!(error instanceof QrtError)) throw error;
      refusals.push(error.message);
    }
  }
  return { byHash, refusals };
}

/** The texts that a catalogue's `acts.yaml` lists, from folders that hold them under any names. */
export function readSources(labels: string, sourceFolders: string | readonly string[]): (SourceText & Reading)[] {
  const folders = [sourceFolders].flat();
  const wanted = readActs(labels).flatMap((act) => act.sources.map(({ lang, sha256 }) => ({ act, lang, sha256 })));
  const { byHash, refusals } = readUntilFound(folders, wanted);
  const missing = wanted.filter(({ sha256 }) => !byHash.has(sha256)).map(({ act, lang }) => `${act.id} (${lang})`);
  if (missing.length > 0) {
    const cause = `${folders.join(', ')} has no text with the hash in acts.yaml for ${missing.join(', ')}.`;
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
export function rebuildCatalogue(
  labels: string,
  sourceFolders: string | readonly string[],
  releases: readonly Release[] = readReleases(labels),
): Edition[] {
  const formsOf = formFinder(releases, readTaxonomyNotes(labels).current);
  const sources = readSources(labels, sourceFolders).map((source) => ({ ...source, formsOf }));
  const editions = buildEditions(sources).map((edition, index) => {
    const reading = sources[index] as Reading;
    return withPagesAndDoubts({ ...edition, balance: wholeBalance(edition.balance, reading) }, reading);
  });
  writeEditions(labels, editions);
  return editions;
}
