import { readFilter } from '../catalogue/filter.js';
import { QrtError } from '../model/error.js';
import { actIdSchema } from '../model/kinds/base.js';
import { SHARD_FORMAT } from '../model/shard-format.js';
import type { ImportOptions, Job } from './types.js';

/** Names that a catalogue folder has another use for. */
const RESERVED = /^(?:corrections|spelling|languages|.*\.yaml|.*\.)$/i;

export const isActId = (id: string): boolean => actIdSchema.safeParse(id).success && !RESERVED.test(id);

/** `2023/894` and the CELEX number `32023R0894` give `2023-894`. */
function readActId(typed: string): string {
  const id = String(typed)
    .trim()
    .replace(/^(\d{4})\/(\d+)$|^3(\d{4})R0*(\d+)$/, '$1$3-$2$4');
  if (isActId(id)) return id;
  throw new QrtError(
    'bad-act',
    `${JSON.stringify(typed)} cannot be the id of an act. Use letters, digits, dots and hyphens, such as 2023-894.`,
  );
}

export function readOptions(file: string, options: ImportOptions): Job {
  if (typeof file !== 'string' || !file) throw new QrtError('no-file', 'Name the file to import.');
  if (!options?.labels) throw new QrtError('no-catalogue', 'Name the folder to import into, with "labels".');
  const { act, amends, lang, scope, template, onProgress = () => {} } = options;
  return {
    ...options,
    lang: undefined,
    ...readFilter({ lang, scope, template }, { format: SHARD_FORMAT, acts: [], editions: [] }),
    act: act === undefined ? undefined : readActId(act),
    amends: amends === undefined ? undefined : readActId(amends),
    file,
    onProgress,
  };
}
