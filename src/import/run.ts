import { join } from 'node:path';
import { QrtError } from '../model/error.js';
import { LIMITS } from '../model/limits.js';
import { templatesOf } from '../model/shelves.js';
import { familyOf } from '../model/template.js';
import { readUserFile } from '../platform/user-file.js';
import { isWorkbook } from '../read/source.js';
import { shippedActs } from '../store/acts.js';
import { distinct } from '../util/distinct.js';
import { ownActs, save } from './folder.js';
import { refuseLookAlikes } from './look-alikes.js';
import { readOptions } from './options.js';
import { prepareText } from './text.js';
import type { Checked, ImportOptions, ImportResult, Job } from './types.js';
import { prepareWorkbook } from './workbook.js';

const IDLE_OPTIONS: Record<string, (keyof Job)[]> = {
  pdf: ['encoding'],
  workbook: ['encoding', 'template', 'scope', 'amends'],
};

/** Reads a file's bytes to entries. Nothing is written. */
export async function checkImport(bytes: Uint8Array, job: Job): Promise<Checked> {
  refuseLookAlikes(bytes, job.file);
  const known = { shipped: shippedActs(), own: ownActs(job.labels) };
  job.onProgress(`Reading ${job.file}`);
  const prepared = await (isWorkbook(bytes) ? prepareWorkbook : prepareText)(bytes, job, known);
  const { format, act, edition, form, missingAnnexes, warnings } = prepared;
  const idle = IDLE_OPTIONS[format]?.find((name) => job[name] !== undefined);
  if (idle) throw new QrtError('bad-option', `--${idle} has no effect on a ${format} file. Leave it out.`);
  const folder = join(job.labels, act.id, edition.lang);
  const counts: ImportResult['counts'] = {};
  for (const { kind } of edition.entries) counts[kind] = (counts[kind] ?? 0) + 1;
  const { lang, balance } = edition;
  const result: ImportResult = {
    format,
    act,
    lang,
    counts,
    templates: distinct(edition.entries.flatMap(templatesOf).map(familyOf)).sort(),
    balance,
    ...(form && { form }),
    ...(missingAnnexes && { missingAnnexes }),
    warnings,
    folder,
    written: !job.dryRun,
  };
  return { job, prepared, result };
}

export async function runImport(file: string, options: ImportOptions): Promise<ImportResult> {
  const job = readOptions(file, options);
  const checked = await checkImport(readUserFile(file, LIMITS.bytes), job);
  await save(job.labels, [checked]);
  return checked.result;
}
