import { basename } from 'node:path';
import { QrtError } from '../../model/error.js';
import { LIMITS } from '../../model/limits.js';
import { readUserFile } from '../../platform/user-file.js';
import { languageName } from '../../util/english.js';
import { ownActs, save } from '../folder.js';
import { readOptions } from '../options.js';
import { checkImport } from '../run.js';
import type { Checked } from '../types.js';
import { allParts, askedPublications, isDescribed, keptFile, keptPublications } from './publications.js';
import type { Connection, FetchOptions, FetchResult, Publication } from './types.js';

interface Obtained {
  publication: Publication;
  bytes: Uint8Array;
  warning?: string;
}

/** Faults of an import which show that the download is not the text that was asked for. */
const WRONG_CONTENT = ['unsupported-format', 'bad-workbook', 'wrong-language', 'empty-file', 'too-large'];
const NOT_SERVED = ['unknown-act', 'not-published'];

function readConnection({ origin }: Publication, options: FetchOptions): Connection {
  const { baseUrl = origin, timeout = 120, retries = 2, onProgress = () => {} } = options;
  if (!/^https?:\/\/[^?#@]+$/i.test(baseUrl) || !URL.canParse(baseUrl)) {
    throw new QrtError('bad-option', '--base-url takes an http or https address, with no login or query.');
  }
  if (!(timeout > 0 && timeout <= 3600 && Number.isInteger(retries) && retries >= 0)) {
    throw new QrtError('bad-option', '"timeout" is up to 3600 seconds, and "retries" a whole number.');
  }
  return { baseUrl: baseUrl.replace(/\/+$/, ''), timeout, retries, onProgress };
}

function notFetched(cause: QrtError, { key, lang, byHand }: Publication): QrtError {
  const manualWay = `Nothing was changed. To do it by hand, ${byHand}, and give the file to "qrt import".`;
  return new QrtError(cause.code, `Cannot fetch ${key} in ${languageName(lang)}. ${cause.message}\n${manualWay}`, {
    cause,
  });
}

async function obtain(publication: Publication, options: FetchOptions): Promise<Obtained> {
  if (options.offline) return { publication, bytes: readUserFile(keptFile(options.labels, publication), LIMITS.bytes) };
  const connection = readConnection(publication, options);
  const { key, lang, licence, fallback } = publication;
  if (licence) (options.onLicence ?? connection.onProgress)(licence);
  connection.onProgress(`Downloading ${key} in ${languageName(lang)} from ${new URL(connection.baseUrl).host}`);
  try {
    return { publication, bytes: await publication.download(connection) };
  } catch (error) {
    if (!(error instanceof QrtError)) throw error;
    if (!fallback || !NOT_SERVED.includes(error.code)) throw notFetched(error, publication);
    const warning = `The text with its corrigenda (${key}) is not served in ${languageName(lang)}, so this is the text as first published.`;
    return { ...(await obtain(fallback, options)), warning };
  }
}

async function check({ publication, bytes }: Obtained, options: FetchOptions): Promise<Checked> {
  const { labels, dryRun, force, offline, onProgress } = options;
  const { lang, celex } = publication;
  const kept = keptFile(labels, publication);
  const job = readOptions(offline ? kept : basename(kept), { labels, lang, dryRun, force, onProgress });
  try {
    return await checkImport(bytes, { ...job, celex });
  } catch (error) {
    if (offline || !(error instanceof QrtError)) throw error;
    if (error.code === 'no-templates' && celex && !isDescribed(celex)) {
      const cause = `${celex} in ${languageName(lang)} has no reporting templates that can be read. Nothing was changed.`;
      throw new QrtError(error.code, `${cause} The templates are in 2023/894 and 2023/895.`, { cause: error });
    }
    throw error.code === 'no-templates' || WRONG_CONTENT.includes(error.code) ? notFetched(error, publication) : error;
  }
}

/** Each part is a fetch of its own. A text that is there, and that the download would change, stays. */
async function fetchAll(options: FetchOptions): Promise<FetchResult> {
  const result = { imports: [], warnings: [], failures: [] } as Required<FetchResult>;
  for (const { act, lang } of allParts()) {
    try {
      const { imports, warnings } = await runFetch(act, { ...options, all: false, lang });
      result.imports.push(...imports);
      result.warnings.push(...warnings);
    } catch (error) {
      if (!(error instanceof QrtError) || error.code === 'bad-option') throw error;
      result[error.code === 'would-replace' ? 'warnings' : 'failures'].push(error.message);
    }
  }
  return result;
}

/** Everything is downloaded and read before anything is written, so a failure in one language changes nothing. */
export async function runFetch(act: string | undefined, options: FetchOptions): Promise<FetchResult> {
  if (!options?.labels) throw new QrtError('no-catalogue', 'Name the folder to fetch into, with "labels".');
  const { labels, offline } = options;
  if (options.all) {
    if (!act && !options.lang && !offline && !options.corrected) return fetchAll(options);
    throw new QrtError('bad-option', '--all names the acts and languages itself, and downloads them. Give it alone.');
  }
  const publications = (offline ? keptPublications : askedPublications)(String(act ?? '').trim(), options);
  // A folder that cannot be used is refused before the long download.
  ownActs(labels);
  const obtained: Obtained[] = [];
  for (const publication of publications) obtained.push(await obtain(publication, options));
  const files: (Obtained & Checked)[] = [];
  for (const file of obtained) files.push({ ...file, ...(await check(file, options)) });
  await save(labels, files, offline ? [] : files.map(({ publication, bytes }) => [keptFile('', publication), bytes]));
  return {
    imports: files.map(({ result, publication }) => ({ ...result, download: keptFile(labels, publication) })),
    warnings: obtained.flatMap(({ warning }) => warning ?? []),
  };
}
