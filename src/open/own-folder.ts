// The compiler of a user's folder.
import { join } from 'node:path';
import { Catalogue } from '../catalogue/catalogue.js';
import { compileChanged } from '../compile/changed-files.js';
import { type Compiler, stateOfFolder } from '../compile/overlay.js';
import { unapplied } from '../curate/checks/stale-correction.js';
import { QrtError } from '../model/error.js';
import { type EditionName, INDEX_PATH, type ShardIndex } from '../model/shard-format.js';
import type { WorkingName } from '../model/working-name.js';
import { during } from '../platform/progress.js';
import { readCorrections } from '../store/authored.js';
import { editionFolders } from '../store/folders.js';
import { readEditions } from '../store/index.js';
import { withParsedYamlOf } from '../store/parsed-yaml.js';
import { hashOfCorrections, readReceipt } from '../store/receipt.js';
import { textName } from '../util/english.js';
import { lazy } from '../util/memo.js';
import { readSurroundings } from './build.js';
import { compileParts, type Text } from './compile-parts.js';
import { derive } from './derived.js';

/** Kept with the compiled files, so that what is derived later fits them even if the folder has changed since. */
const OWN_NAMES_PATH = 'own-names.json';

/** Corrections change the source before it is read. Until then the entries say what their owner knows to be wrong. */
function refuseUnappliedCorrections(labels: string, texts: readonly EditionName[]): void {
  for (const { act, lang } of texts) {
    const corrections = readCorrections(labels, act, lang);
    const entries = lazy(() => readEditions(labels, (each) => each.act === act && each.lang === lang)[0]?.entries);
    const receipt = readReceipt(labels, { act, lang });
    const isApplied = receipt
      ? receipt.corrections === hashOfCorrections(corrections)
      : corrections.every((correction) => entries() && unapplied(act, correction, entries() ?? []).length === 0);
    if (isApplied) continue;
    const remedy = 'Import its file again, or for a fetched text run "qrt fetch --offline".';
    const cause = `The corrections of ${textName({ act, lang })} in ${join(labels, 'corrections')} are not those that its entries were made with.`;
    throw new QrtError('stale-correction', `${cause} ${remedy}`);
  }
}

export const compile: Compiler['compile'] = (labels, keep, under) => {
  const caching = <Result>(step: string, work: () => Result): Result =>
    during(step, () => withParsedYamlOf(labels, work));
  const texts = editionFolders(labels).map(
    (folder): Text => ({
      ...folder,
      state: stateOfFolder(labels, folder.path),
      compile: (...input) => compileChanged(folder, ...input),
    }),
  );
  const surroundings = caching('Reading your catalogue', () => {
    refuseUnappliedCorrections(labels, [...texts, ...(under(INDEX_PATH) as ShardIndex).editions]);
    return readSurroundings(labels, under);
  });
  const keepAsStep: typeof keep = (name, key, make) =>
    keep(name, key, (before) => caching(`Compiling ${name}`, () => make(before)));
  const { files, derived } = compileParts(surroundings, texts, keepAsStep, under);
  return { files: files.set(OWN_NAMES_PATH, surroundings.names), derived };
};

export const deriveFrom: Compiler['deriveFrom'] = (source, { path, lang }, under) =>
  during(`Compiling ${path.replace('.json', '')}`, () =>
    derive(path, lang, new Catalogue(source), source(OWN_NAMES_PATH) as WorkingName[], under),
  );
