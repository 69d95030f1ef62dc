import { basename, join } from 'node:path';
import { type Finding, runChecks, type Verdict } from '../curate/checks/index.js';
import type { Entry } from '../model/entry.js';
import { QrtError } from '../model/error.js';
import { LANGUAGE_CODE } from '../model/language-code.js';
import { packagePath } from '../platform/package-root.js';
import { during, mapAsStep } from '../platform/progress.js';
import {
  inheritedExceptions,
  readCheckedLabels,
  readConcepts,
  readCorrections,
  readExceptions,
  readMeaningChanges,
  readWorkingNames,
} from '../store/authored.js';
import { editionFolders, isFolder, yamlFilesIn } from '../store/folders.js';
import { readReleases, readTaxonomyNotes } from '../store/forms.js';
import { readActs, readEditions } from '../store/index.js';

export interface CheckReport extends Verdict {
  entries: number;
}

const SCHEMA = 'schema';
/** `<act>.<lang>[.<topic>].yaml` */
const CORRECTION_FILE = new RegExp(String.raw`^(.+?)\.(${LANGUAGE_CODE})(?:\.[^.]+)?\.yaml$`);

/** Checks a catalogue folder. `under` is the catalogue that it is laid over, whose entries count as evidence. */
export function checkCatalogue(dir: string, under: readonly Entry[] = []): CheckReport {
  if (!isFolder(dir)) throw new QrtError('no-catalogue', `There is no folder ${dir}. "qrt import" writes one.`);
  const unreadable: Finding[] = [];
  function read<T, Input extends unknown[]>(reader: (dir: string, ...input: Input) => T[], ...input: Input): T[] {
    try {
      return reader(dir, ...input);
    } catch (error) {
      if (!(error instanceof QrtError)) throw error;
      unreadable.push({ rule: SCHEMA, message: error.message });
      return [];
    }
  }

  read(readActs);
  read(() => readTaxonomyNotes(dir).taxonomies);
  const releases = during('Reading the forms', () => read(readReleases));
  const editions = mapAsStep('Reading the texts', editionFolders(dir), ({ act, lang }) =>
    read(readEditions, (other) => other.act === act && other.lang === lang),
  ).flat();
  const corrections = new Map<string, ReturnType<typeof readCorrections>>();
  for (const file of yamlFilesIn(join(dir, 'corrections')).map((path) => basename(path))) {
    const [, act, lang] = CORRECTION_FILE.exec(file) ?? [];
    const name = `${act}.${lang}`;
    if (!act || !lang) unreadable.push({ rule: SCHEMA, message: `corrections/${file}: Name it <act>.<lang>.yaml.` });
    else if (!corrections.has(name)) corrections.set(name, read(readCorrections, act, lang));
  }
  const changes = read(readMeaningChanges);
  const checked = read(readCheckedLabels);
  const concepts = read(readConcepts);
  const names = read(readWorkingNames);
  const exceptions = read(readExceptions);
  const entries = editions.reduce((sum, edition) => sum + edition.entries.length, 0);

  // The other rules would only echo what could not be read.
  if (unreadable.length > 0) return { entries, rules: [SCHEMA], faults: unreadable, known: [] };
  if (entries + changes.length + concepts.length + names.length === 0)
    throw new QrtError('no-catalogue', `${dir} holds no entries.`);
  const namesTaxonomy =
    names.length > 0 ||
    changes.some(({ sides }) => sides.some(({ taxonomies }) => taxonomies)) ||
    editions.some((edition) => edition.entries.some((entry) => 'confirmedBy' in entry));
  if (under.length > 0 && namesTaxonomy) releases.push(...readReleases(packagePath('labels')));
  const subject = { editions, corrections, changes, checked, concepts, names, releases, under };
  const verdict = during('Running the checks', () => runChecks(subject, exceptions, inheritedExceptions(dir)));
  return { entries, ...verdict, rules: [SCHEMA, ...verdict.rules] };
}
