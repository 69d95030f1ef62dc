import { join } from 'node:path';
import { LIMITS } from '../model/limits.js';
import { packagePath } from '../platform/package-root.js';
import { readUserFile } from '../platform/user-file.js';
import { isWorkbook } from '../read/source.js';
import { readActs } from '../store/index.js';
import { ownActs, refuseConflicts, save, templatesIn } from './folder.js';
import { readOptions } from './options.js';
import { prepareText } from './text.js';
import type { ImportOptions, ImportResult } from './types.js';
import { prepareWorkbook } from './workbook.js';

export async function runImport(file: string, options: ImportOptions): Promise<ImportResult> {
  const job = readOptions(file, options);
  const bytes = readUserFile(file, LIMITS.bytes);
  const known = { shipped: readActs(packagePath('labels')), own: ownActs(job.labels) };
  job.onProgress(`Reading ${file}`);
  const prepared = await (isWorkbook(bytes) ? prepareWorkbook : prepareText)(bytes, job, known);
  const { format, act, edition } = prepared;
  job.onProgress(`Checking ${job.labels}`);
  const warnings = [...prepared.warnings, ...refuseConflicts(prepared, job, known)];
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
