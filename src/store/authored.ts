// The files of a catalogue folder that people write. Where a file or folder is missing, its list is empty.
import { basename, join, resolve } from 'node:path';
import { stringify } from 'yaml';
import { type CheckedText, checkedLabelsFileSchema } from '../model/checked-labels.js';
import { type Concept, termsFileSchema } from '../model/concept.js';
import { type Correction, correctionFileSchema } from '../model/correction.js';
import { type Exception, exceptionsFileSchema } from '../model/exception.js';
import { type MeaningChange, meaningChangesFileSchema } from '../model/meaning-change.js';
import { type WorkingName, workingNamesFileSchema } from '../model/working-name.js';
import { packagePath } from '../platform/package-root.js';
import { readActs, shippedActs } from './acts.js';
import { MEANING_CHANGES_FILE, NAMES_FOLDER, TERMS_FOLDER, writeFileAtomically, yamlFilesIn } from './folders.js';
import { FORMAT } from './format.js';
import { readYamlFile, readYamlIfThere } from './yaml-reader.js';
import { YAML_OPTIONS } from './yaml-writer.js';

/** The corrections of one source: `<dir>/corrections/<act>.<lang>[.<topic>].yaml`, the files in order of name. */
export function readCorrections(dir: string, act: string, lang: string): Correction[] {
  const files = yamlFilesIn(join(dir, 'corrections'), `${act}.${lang}.`);
  return files.flatMap((file) => readYamlFile(file, correctionFileSchema).corrections);
}

export const readExceptions = (dir: string): Exception[] =>
  readYamlIfThere(join(dir, 'exceptions.yaml'), exceptionsFileSchema)?.exceptions ?? [];

/** The shipped exceptions for those texts of a user's folder that are shipped ones: the same text has the same faults. */
export function inheritedExceptions(dir: string): Exception[] {
  const shipped = packagePath('labels');
  if (resolve(dir) === shipped) return [];
  const hashes = shippedActs().flatMap(({ sources }) => sources.map(({ sha256 }) => sha256));
  const prefixes = readActs(dir).flatMap(({ id, sources }) =>
    sources.filter(({ sha256 }) => hashes.includes(sha256)).map(({ lang }) => `${id}.${lang}.`),
  );
  return readExceptions(shipped).map((exception) => ({
    ...exception,
    entries: exception.entries.filter((id) => prefixes.some((prefix) => id.startsWith(prefix))),
  }));
}

export const readMeaningChanges = (dir: string): MeaningChange[] =>
  readYamlIfThere(join(dir, MEANING_CHANGES_FILE), meaningChangesFileSchema)?.changes ?? [];

export const termFiles = (dir: string): string[] => yamlFilesIn(join(dir, TERMS_FOLDER));

export const readConcepts = (dir: string): Concept[] =>
  termFiles(dir).flatMap((file) =>
    readYamlFile(file, termsFileSchema).concepts.map((concept) => ({ ...concept, subject: basename(file, '.yaml') })),
  );

export const readWorkingNames = (dir: string): WorkingName[] =>
  yamlFilesIn(join(dir, NAMES_FOLDER))
    .flatMap((file) => readYamlFile(file, workingNamesFileSchema).names)
    .map(({ wording, at, unborrowed = [], ...names }) => ({ wording, at, unborrowed, names }));

const CHECKED_FILE = 'checked-labels.yaml';
const CHECKED_HEADER =
  '# Model-labelled: the labels that were read against each taxonomy. docs/reference/records.md has the method.';

export const readCheckedLabels = (dir: string): CheckedText[] =>
  readYamlIfThere(join(dir, CHECKED_FILE), checkedLabelsFileSchema)?.texts ?? [];

export function writeCheckedLabels(dir: string, texts: readonly CheckedText[]): void {
  const yaml = stringify({ format: FORMAT, texts }, { ...YAML_OPTIONS, lineWidth: 120 });
  writeFileAtomically(join(dir, CHECKED_FILE), `${CHECKED_HEADER}\n${yaml}`);
}
