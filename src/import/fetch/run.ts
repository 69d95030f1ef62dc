import { basename } from 'node:path';
import { QrtError } from '../../model/error.js';
import { LIMITS } from '../../model/limits.js';
import { readUserFile } from '../../platform/user-file.js';
import { ownActs, save } from '../folder.js';
import { readOptions } from '../options.js';
import { checkImport } from '../run.js';
import type { Checked } from '../types.js';
import { askedPublications, correctedTextOf, keptFile, keptPublications } from './publications.js';
import type { Connection, FetchOptions, FetchResult, Publication } from './types.js';

interface Obtained {
  publication: Publication;
  bytes: Uint8Array;
}

/** Faults of an import which show that the download is not the text that was asked for. */
const WRONG_CONTENT = [
  'no-templates',
  'unsupported-format',
  'bad-workbook',
  'wrong-language',
  'empty-file',
  'too-large',
];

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
  return new QrtError(cause.code, `Cannot fetch ${key} in ${lang}. ${cause.message}\n${manualWay}`, { cause });
}

async function obtain(publication: Publication, options: FetchOptions): Promise<Uint8Array> {
  if (options.offline) return readUserFile(keptFile(options.labels, publication), LIMITS.bytes);
  const connection = readConnection(publication, options);
  const { key, lang, licence } = publication;
  if (licence) (options.onLicence ?? connection.onProgress)(licence);
  connection.onProgress(`Downloading ${key} in ${lang} from ${new URL(connection.baseUrl).host}`);
  try {
    return await publication.download(connection);
  } catch (error) {
    throw error instanceof QrtError ? notFetched(error, publication) : error;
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
    const isOfDownload = !offline && error instanceof QrtError && WRONG_CONTENT.includes(error.code);
    throw isOfDownload ? notFetched(error, publication) : error;
  }
}

function pointToCorrectedTexts(publications: readonly Publication[]): string[] {
  const numbers = new Set(publications.flatMap(({ celex }) => celex ?? []));
  return [...numbers].flatMap((celex) => {
    const corrected = correctedTextOf(celex);
    if (!corrected || numbers.has(corrected.celex ?? '')) return [];
    return `This is the text as first published, and corrigenda followed. --corrected fetches ${corrected.name}, which has them.`;
  });
}

/** Everything is downloaded and read before anything is written, so a failure in one language changes nothing. */
export async function runFetch(act: string | undefined, options: FetchOptions): Promise<FetchResult> {
  if (!options?.labels) throw new QrtError('no-catalogue', 'Name the folder to fetch into, with "labels".');
  const { labels, offline } = options;
  const publications = (offline ? keptPublications : askedPublications)(String(act ?? '').trim(), options);
  // A folder that cannot be used is refused before the long download.
  ownActs(labels);
  const obtained: Obtained[] = [];
  for (const publication of publications) obtained.push({ publication, bytes: await obtain(publication, options) });
  const files: (Obtained & Checked & { download: string })[] = [];
  for (const file of obtained) {
    files.push({ ...file, ...(await check(file, options)), download: keptFile(labels, file.publication) });
  }
  await save(labels, files, offline ? [] : files.map(({ publication, bytes }) => [keptFile('', publication), bytes]));
  return {
    imports: files.map(({ result, download }) => ({ ...result, download })),
    warnings: pointToCorrectedTexts(publications),
  };
}
