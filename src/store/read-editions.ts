import { join } from 'node:path';
import type { Balance, Edition } from '../model/edition.js';
import type { Entry } from '../model/entry.js';
import { QrtError } from '../model/error.js';
import { EDITION_FILE, shelfOfFile } from '../model/shelves.js';
import { type EditionFolder, editionFolders, namesIn } from './folders.js';
import { editionFileSchema, entriesFileSchema } from './format.js';
import { readYamlFile } from './yaml-reader.js';

/** For a folder that was written by hand, from no source. */
const noBalance = (): Balance => ({ lines: 0, inEntries: 0, furniture: {}, unaccounted: 0, reports: [] });

function readShelf(file: string, { act, lang }: EditionFolder): Entry[] {
  const stored = readYamlFile(file, entriesFileSchema);
  if (stored.act !== act || stored.lang !== lang) {
    throw new QrtError(
      'bad-catalogue',
      `${file}: The file is of ${stored.act}/${stored.lang}, but its folder is ${act}/${lang}.`,
    );
  }
  return stored.entries.map((entry) => ({ id: entry.id, kind: entry.kind, act, lang, ...entry }) as Entry);
}

function readEdition(folder: EditionFolder): Edition {
  const { act, lang, path } = folder;
  const files = namesIn(path);
  const editionFile = join(path, EDITION_FILE);
  const whole = files.includes(EDITION_FILE) ? readYamlFile(editionFile, editionFileSchema) : undefined;
  const shelves = new Map<string, Entry[]>();
  for (const file of files) {
    const shelf = shelfOfFile(file);
    if (shelf) shelves.set(shelf, readShelf(join(path, file), folder));
  }
  const ordered = (whole?.order ?? []).flatMap(([shelf, count]) => {
    const entries = shelves.get(shelf);
    if (!entries) throw new QrtError('bad-catalogue', `${editionFile}: It lists ${shelf}.yaml, which is missing.`);
    return entries.splice(0, count);
  });
  return { act, lang, entries: [...ordered, ...[...shelves.values()].flat()], balance: whole?.balance ?? noBalance() };
}

/** Reads and validates the editions of a catalogue folder, by act and language: all, or those that `wanted` accepts. */
export function readEditions(
  dir: string,
  wanted: (edition: { act: string; lang: string }) => boolean = () => true,
): Edition[] {
  return editionFolders(dir)
    .filter(wanted)
    .map(readEdition)
    .filter(({ entries, balance }) => entries.length > 0 || balance.lines > 0);
}
