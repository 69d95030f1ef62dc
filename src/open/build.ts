import { Catalogue } from '../catalogue/catalogue.js';
import type { Files, Keep } from '../compile/overlay.js';
import { writeCompiled } from '../compile/write-compiled.js';
import type { Edition } from '../model/edition.js';
import type { Release } from '../model/form.js';
import type { ShardSource } from '../model/shard-format.js';
import { packagePath } from '../platform/package-root.js';
import {
  inheritedExceptions,
  readCheckedLabels,
  readConcepts,
  readExceptions,
  readMeaningChanges,
  readWorkingNames,
} from '../store/authored.js';
import { readReleases, readTaxonomyNotes } from '../store/forms.js';
import { readActs, readEditions } from '../store/index.js';
import { compileParts, type Text } from './compile-parts.js';
import { derive } from './derived.js';

/** All compiled files of a catalogue, by path. */
export function compileFiles(
  contents: Partial<Surroundings> & { editions: readonly Edition[] },
  under?: ShardSource,
): Files {
  const all: Files = new Map();
  const gather: Keep = (_name, _key, make) => {
    const part = make();
    for (const [path, file] of part) all.set(path, file);
    return (path) => part.get(path);
  };
  const texts = contents.editions.map((edition): Text => ({ ...edition, compile: (compile) => compile(edition) }));
  const { files, derived } = compileParts(contents, texts, gather, under);
  for (const [path, file] of files) all.set(path, file);
  const catalogue = new Catalogue((path) => all.get(path) ?? under?.(path));
  for (const { path, lang } of derived) all.set(path, derive(path, lang, catalogue, contents.names ?? [], under));
  return all;
}

/** What a catalogue folder holds beside its texts. */
export type Surroundings = ReturnType<typeof readSurroundings>;

export function readSurroundings(
  labels: string,
  under?: ShardSource,
  releases: readonly Release[] = readReleases(labels),
) {
  return {
    acts: readActs(labels),
    exceptions: [...inheritedExceptions(labels), ...readExceptions(labels)],
    changes: readMeaningChanges(labels),
    forms: { notes: readTaxonomyNotes(labels), releases },
    checked: [...(under ? readCheckedLabels(packagePath('labels')) : []), ...readCheckedLabels(labels)],
    concepts: readConcepts(labels),
    names: readWorkingNames(labels),
  };
}

/** Compiles the catalogue folder `labels` to `out`. Pass what is at hand, to save reading the YAML. */
export function compileCatalogue(
  labels: string,
  out: string,
  editions: readonly Edition[] = readEditions(labels),
  releases?: readonly Release[],
): void {
  writeCompiled(out, compileFiles({ ...readSurroundings(labels, undefined, releases), editions }));
}
