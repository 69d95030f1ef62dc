import { copyFileSync, existsSync, statSync } from 'node:fs';
import { join } from 'node:path';
import type { Act } from '../model/act.js';
import { QrtError } from '../model/error.js';
import { readActs, shippedActs, writeActs } from '../store/acts.js';
import { commit, withWriteLock } from '../store/commit.js';
import { writeFiles } from '../store/folders.js';
import { writeRelease } from '../store/forms.js';
import { withParsedYamlOf } from '../store/parsed-yaml.js';
import { readEditions } from '../store/read-editions.js';
import { fileHashes, writeReceipt } from '../store/receipt.js';
import { stagerOf } from '../store/write-editions.js';
import { refuseLosses } from './losses.js';
import type { Checked } from './types.js';

/** The acts in the user's folder, which need not exist yet. */
export function ownActs(labels: string): Act[] {
  if (existsSync(labels) && !statSync(labels).isDirectory()) {
    throw new QrtError('no-catalogue', `${labels} is a file. --labels takes a folder.`);
  }
  return readActs(labels);
}

/** The acts of a folder, with the one of this import. */
function withAct(acts: readonly Act[], { prepared, job: { amends } }: Checked): Act[] {
  const { act, edition, sha256 } = prepared;
  const own = acts.find(({ id }) => id === act.id);
  // Of a shipped act only what the schema demands is repeated, so that later releases can still improve the rest.
  const { id, name, type, standing, taxonomy } = act;
  const described = own ?? (shippedActs().some((other) => other.id === id) ? { id, name, type, standing } : act);
  const others = own?.sources.filter(({ lang }) => lang !== edition.lang) ?? [];
  const sources = [...others, { lang: edition.lang, sha256 }].sort((a, b) => (a.lang < b.lang ? -1 : 1));
  const saved: Act = { ...described, ...(amends && { type, amends }), ...(taxonomy && { taxonomy }), sources };
  return own ? acts.map((other) => (other === own ? saved : other)) : [...acts, saved];
}

/** Holds imports against their folder. Then, unless it is a dry run, writes all of them and `kept`, or nothing. */
export async function save(
  labels: string,
  imports: readonly Checked[],
  kept: [string, Uint8Array][] = [],
): Promise<void> {
  const prepared = imports.map((each) => each.prepared);
  const editions = prepared.map(({ edition }) => edition);
  const state = (): string =>
    JSON.stringify(prepared.map(({ edition, release }) => fileHashes(labels, edition, release?.version)));
  imports[0]?.job.onProgress(`Checking ${labels}`);
  // A fault elsewhere in the folder stops the import. One in a text that is replaced is mended by it.
  const readOthers = (): unknown =>
    readEditions(labels, (other) => !editions.some(({ act, lang }) => act === other.act && lang === other.lang));
  const isDryRun = imports.some(({ job }) => job.dryRun);
  if (isDryRun) readOthers();
  else withParsedYamlOf(labels, readOthers);
  const checkedState = state();
  imports.forEach(refuseLosses);
  if (isDryRun) return;
  for (const { job, result } of imports) job.onProgress(`Writing ${result.folder}`);
  const stageEditions = stagerOf(labels, editions);
  const stage = (staging: string): void => {
    if (state() !== checkedState) imports.forEach(refuseLosses);
    withParsedYamlOf(labels, () => stageEditions(staging));
    for (const { edition, release, corrections = [] } of prepared) {
      if (release) writeRelease(staging, release);
      writeReceipt(staging, edition, corrections, release?.version);
    }
    if (existsSync(join(labels, 'acts.yaml'))) copyFileSync(join(labels, 'acts.yaml'), join(staging, 'acts.yaml'));
    writeActs(staging, imports.reduce(withAct, readActs(labels)));
    writeFiles(staging, kept);
  };
  await withWriteLock(labels, () => commit(labels, stage));
}
