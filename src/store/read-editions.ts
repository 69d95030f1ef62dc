import { join } from 'node:path';
import type { Balance, Edition } from '../model/edition.js';
import type { Entry } from '../model/entry.js';
import { QrtError } from '../model/error.js';
import type { EditionName } from '../model/shard-format.js';
import { EDITION_FILE, shelfOfFile } from '../model/shelves.js';
import { type EditionFolder, editionFolders, namesIn } from './folders.js';
import { editionFileSchema, entriesFileSchema } from './format.js';
import { readYamlFile, readYamlIfThere } from './yaml-reader.js';

/** Also that of a folder that was written by hand, from no source. */
export const noBalance = (): Balance => ({ lines: 0, inEntries: 0, furniture: {}, unaccounted: 0, reports: [] });

export function readShelf(shelf: string, { act, lang, path }: EditionFolder): Entry[] {
  const file = join(path, `${shelf}.yaml`);
  const stored = readYamlFile(file, entriesFileSchema);
  if (stored.act !== act || stored.lang !== lang) {
    const cause = `The file is of ${stored.act}/${stored.lang}, but its folder is ${act}/${lang}.`;
    throw new QrtError('bad-catalogue', `${file}: ${cause}`);
  }
  return stored.entries.map((entry) => ({ id: entry.id, kind: entry.kind, act, lang, ...entry }) as Entry);
}

/** The shelves that have a file in an edition's folder. */
export const shelvesIn = ({ path }: EditionFolder): string[] =>
  namesIn(path).flatMap((file) => shelfOfFile(file) ?? []);

/** Reads and validates the edition in a folder, with the entries of all its shelves or of some. */
export function readEdition(folder: EditionFolder, wanted = shelvesIn(folder), entriesOf = readShelf): Edition {
  const { act, lang, path } = folder;
  const editionFile = join(path, EDITION_FILE);
  const whole = readYamlIfThere(editionFile, editionFileSchema);
  const shelves = new Map(
    shelvesIn(folder).map((shelf) => [shelf, wanted.includes(shelf) ? [...entriesOf(shelf, folder)] : []]),
  );
  const ordered = (whole?.order ?? []).flatMap(([shelf, count]) => {
    const entries = shelves.get(shelf);
    if (!entries) throw new QrtError('bad-catalogue', `${editionFile}: It lists ${shelf}.yaml, which is missing.`);
    return entries.splice(0, count);
  });
  return { act, lang, entries: [...ordered, ...[...shelves.values()].flat()], balance: whole?.balance ?? noBalance() };
}

/** The editions of a catalogue folder, by act and language: all, or those that `wanted` accepts. */
export const readEditions = (dir: string, wanted: (edition: EditionName) => boolean = () => true): Edition[] =>
  editionFolders(dir)
    .filter(wanted)
    .map((folder) => readEdition(folder))
    .filter(({ entries, balance }) => entries.length > 0 || balance.lines > 0);
