import { readdirSync, readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { buildEditions, type SourceText } from '../curate/pipeline.js';
import { normaliseText } from '../formats/decode.js';
import type { Edition } from '../model/edition.js';
import { QrtError } from '../model/error.js';
import { hashOf } from '../platform/hash.js';
import { loadLanguage } from '../platform/languages.js';
import { readText } from '../read/text.js';
import { readActs } from '../store/acts.js';
import { readCorrections } from '../store/corrections.js';
import { readSpelling } from '../store/spelling.js';
import { writeEditions } from '../store/write-editions.js';

function textsByHash(folder: string): Map<string, string> {
  if (!statSync(folder, { throwIfNoEntry: false })?.isDirectory()) {
    throw new QrtError('no-sources', `${folder} is not a folder.`);
  }
  const files = readdirSync(folder).map((name) => join(folder, name));
  const texts = files
    .filter((file) => statSync(file).isFile())
    .map((file) => normaliseText(readFileSync(file, 'utf8')));
  return new Map(texts.map((text) => [hashOf(text), text]));
}

/** The texts that a catalogue's `acts.yaml` lists, from a folder that holds them under any names. */
export function readSources(labels: string, sourceFolder: string): SourceText[] {
  const texts = textsByHash(sourceFolder);
  const wanted = readActs(labels).flatMap((act) => act.sources.map(({ lang, sha256 }) => ({ act, lang, sha256 })));
  const missing = wanted.filter(({ sha256 }) => !texts.has(sha256)).map(({ act, lang }) => `${act.id} (${lang})`);
  if (missing.length > 0) {
    throw new QrtError(
      'no-sources',
      `${sourceFolder} has no text with the hash in acts.yaml for ${missing.join(', ')}.`,
    );
  }
  return wanted.map(({ act, lang, sha256 }) => ({
    act,
    language: loadLanguage(lang),
    blocks: readText(texts.get(sha256) ?? ''),
    corrections: readCorrections(labels, act.id, lang),
    spelling: readSpelling(labels, lang),
  }));
}

/** Generates every edition of a catalogue anew. */
export function rebuildCatalogue(labels: string, sourceFolder: string): Edition[] {
  const editions = buildEditions(readSources(labels, sourceFolder));
  writeEditions(labels, editions);
  return editions;
}
