import { createReadStream } from 'node:fs';
import { stat } from 'node:fs/promises';
import { join } from 'node:path';
import { QrtError } from '../model/error.js';
import { beyondLimit, LIMITS } from '../read/limits.js';
import { packagePath } from '../read/package-root.js';
import { isWorkbook } from '../read/source.js';
import { readActs } from '../store/index.js';
import { checkFolder, ownActs, save, templatesIn } from './folder.js';
import { readOptions } from './options.js';
import { prepareText } from './text.js';
import type { ImportOptions, ImportResult } from './types.js';
import { prepareWorkbook } from './workbook.js';

const CAUSES: Record<string, string> = {
  ENOENT: 'There is no such file.',
  EISDIR: 'This is a folder. Import one file at a time.',
  EACCES: 'There is no permission to read the file.',
};

async function readBytes(file: string): Promise<Uint8Array> {
  try {
    if ((await stat(file)).size > LIMITS.bytes) throw beyondLimit('bytes', file);
    // A pipe states no size, so the reading stops one byte past the limit.
    const bytes = Buffer.concat(await createReadStream(file, { end: LIMITS.bytes }).toArray());
    if (bytes.length > LIMITS.bytes) throw beyondLimit('bytes', file);
    return bytes;
  } catch (cause) {
    if (cause instanceof QrtError) throw cause;
    const { code = '', message } = cause as NodeJS.ErrnoException;
    throw new QrtError('unreadable-file', `${file}: ${CAUSES[code] ?? message}`, { cause });
  }
}

export async function runImport(file: string, options: ImportOptions): Promise<ImportResult> {
  const job = readOptions(file, options);
  const bytes = await readBytes(file);
  const known = { shipped: readActs(packagePath('labels')), own: ownActs(job.labels) };
  job.onProgress(`Reading ${file}`);
  const prepared = (isWorkbook(bytes) ? prepareWorkbook : prepareText)(bytes, job, known);
  const { format, act, edition } = prepared;
  job.onProgress(`Checking ${job.labels}`);
  const warnings = [...prepared.warnings, ...checkFolder(prepared, job, known)];
  const folder = join(job.labels, act.id, edition.lang);
  if (!job.dryRun) {
    job.onProgress(`Writing ${folder}`);
    save(prepared, job, known);
  }
  const counts: ImportResult['counts'] = {};
  for (const { kind } of edition.entries) counts[kind] = (counts[kind] ?? 0) + 1;
  const { lang, balance } = edition;
  return {
    format,
    act,
    lang,
    counts,
    templates: templatesIn(edition),
    balance,
    warnings,
    folder,
    written: !job.dryRun,
  };
}
