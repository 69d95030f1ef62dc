import { join } from 'node:path';
import { LIMITS } from '../model/limits.js';
import { packagePath } from '../platform/package-root.js';
import { readUserFile } from '../platform/user-file.js';
import { isWorkbook } from '../read/source.js';
import { readActs } from '../store/index.js';
import { ownActs, refuseConflicts, save, templatesIn } from './folder.js';
import { refuseLookAlikes } from './look-alikes.js';
import { readOptions } from './options.js';
import { prepareText } from './text.js';
import type { Checked, ImportOptions, ImportResult, Job } from './types.js';
import { prepareWorkbook } from './workbook.js';

/** Reads a file's bytes to entries and holds them against the folder. Nothing is written. */
export async function checkImport(bytes: Uint8Array, job: Job): Promise<Checked> {
  refuseLookAlikes(bytes, job.file);
  const known = { shipped: readActs(packagePath('labels')), own: ownActs(job.labels) };
  job.onProgress(`Reading ${job.file}`);
  const prepared = await (isWorkbook(bytes) ? prepareWorkbook : prepareText)(bytes, job, known);
  const { format, act, edition, form, missingAnnexes } = prepared;
  job.onProgress(`Checking ${job.labels}`);
  const warnings = [...prepared.warnings, ...refuseConflicts(prepared, job, known)];
  const folder = join(job.labels, act.id, edition.lang);
  const counts: ImportResult['counts'] = {};
  for (const { kind } of edition.entries) counts[kind] = (counts[kind] ?? 0) + 1;
  const { lang, balance } = edition;
  const result: ImportResult = {
    format,
    act,
    lang,
    counts,
    templates: templatesIn(edition),
    balance,
    ...(form && { form }),
    ...(missingAnnexes && { missingAnnexes }),
    warnings,
    folder,
    written: !job.dryRun,
  };
  return { job, prepared, shipped: known.shipped, result };
}

export async function runImport(file: string, options: ImportOptions): Promise<ImportResult> {
  const job = readOptions(file, options);
  const checked = await checkImport(readUserFile(file, LIMITS.bytes), job);
  if (!job.dryRun) save(job.labels, [checked]);
  return checked.result;
}
