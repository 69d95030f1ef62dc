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
import { readCorrections } from '../store/authored.js';
import { isFolder, namesIn } from '../store/folders.js';
import { readReleases, readTaxonomyNotes } from '../store/forms.js';
import { readSpelling } from '../store/spelling.js';
import { writeEditions } from '../store/write-editions.js';
import { languageName } from '../util/english.js';
import { withReading } from './with-reading.js';

export function filesIn(folder: string): string[] {
  if (!isFolder(folder)) throw new QrtError('no-sources', `${folder} is not a folder.`);
  return namesIn(folder)
    .map((name) => join(folder, name))
    .filter((path) => !isFolder(path));
}

/** The texts that a catalogue's `acts.yaml` lists, from folders that hold them under any names. */
export function readSources(labels: string, sourceFolders: string | readonly string[]): (SourceText & Reading)[] {
  const folders = [sourceFolders].flat();
  const wanted = readActs(labels).flatMap((act) => act.sources.map(({ lang, sha256 }) => ({ act, lang, sha256 })));
  const byHash = new Map<string, Reading>();
  const missing = (): typeof wanted => wanted.filter(({ sha256 }) => !byHash.has(sha256));
  // The folders may hold other files too, so a refusal matters only once a text is missed.
  const refusals: string[] = [];
  for (const name of folders.flatMap(filesIn)) {
    if (missing().length === 0) break;
    try {
      const { sha256, blocks, furniture, reports, doubts } = readTextSource(readUserFile(name, LIMITS.bytes), { name });
      byHash.set(sha256, { blocks, furniture, reports, doubts });
    } catch (error) {
      if (!(error instanceof QrtError)) throw error;
      refusals.push(error.message);
    }
  }
  if (missing().length > 0) {
    const names = missing().map(({ act, lang }) => `${act.id} in ${languageName(lang)}`);
    const cause = `${folders.join(', ')} has no text with the hash in acts.yaml for ${names.join(', ')}.`;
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
  const editions = buildEditions(sources).map((edition, index) => withReading(edition, sources[index] as Reading));
  writeEditions(labels, editions);
  return editions;
}
