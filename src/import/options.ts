import { readFilter } from '../catalogue/filter.js';
import { QrtError } from '../model/error.js';
import { actIdSchema } from '../model/kinds/base.js';
import { SHARD_FORMAT } from '../model/shard-format.js';
import { idOfCelex, readCelex } from './act-number.js';
import type { ImportOptions, Job } from './types.js';

/** Names that a catalogue folder has another use for. */
const RESERVED = /^(?:corrections|spelling|languages|.*\.yaml|.*\.)$/i;
/** Windows takes these for devices, with any extension. They are refused everywhere, since folders get copied. */
const DEVICE = /^(?:con|prn|aux|nul|com\d|lpt\d)(?:\.|$)/i;

export const isActId = (id: string): boolean =>
  actIdSchema.safeParse(id).success && !RESERVED.test(id) && !DEVICE.test(id);

/** `2023/894` and the CELEX number `32023R0894` give `2023-894`. What is an id already stays as it is. */
function readActId(typed: string): string {
  const name = String(typed).trim();
  const celex = /^\d+-\d+$/.test(name) ? undefined : readCelex(name);
  const id = celex ? idOfCelex(celex) : name;
  if (isActId(id)) return id;
  const remedy = actIdSchema.safeParse(id).success
    ? 'The name is reserved, by Windows or by the catalogue folder. Choose another'
    : 'Use letters, digits, dots and hyphens';
  throw new QrtError('bad-act', `${JSON.stringify(typed)} cannot be the id of an act. ${remedy}, such as 2023-894.`);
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
