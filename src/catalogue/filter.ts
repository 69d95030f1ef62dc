import { QrtError } from '../model/error.js';
import { KINDS } from '../model/kind-table.js';
import { LANGUAGE_CODE } from '../model/language-code.js';
import { parseTemplate } from '../model/reference.js';
import { SCOPES } from '../model/scope.js';
import type { ShardIndex } from '../model/shard-format.js';
import type { Filter } from './types.js';

/** A filter as it arrives from a command line or a URL. */
export type TypedFilter = { [Field in keyof Filter]?: string | undefined };

/** The choice that a typed value names, whatever its case. */
export function oneOf<T extends string>(name: string, typed: string, choices: readonly T[]): T {
  const choice = choices.find((candidate) => candidate.toLowerCase() === String(typed).trim().toLowerCase());
  if (choice) return choice;
  throw new QrtError(
    `unknown-${name}`,
    `The catalogue has no ${name} ${JSON.stringify(typed)}. It has ${choices.join(', ')}.`,
  );
}

const LANGUAGE_TAG = new RegExp(String.raw`^(${LANGUAGE_CODE})(?:[-_][a-z\d]+)*$`);

/** `IT` and `it-CH` give `it`. */
export function readLanguage(typed: string): string {
  const lang = LANGUAGE_TAG.exec(String(typed).trim().toLowerCase())?.[1];
  if (lang) return lang;
  throw new QrtError('bad-language', `${JSON.stringify(typed)} is not a language code such as de or it.`);
}

/** Brings a filter to canonical form, and refuses what cannot be meant. A language need not be in the catalogue. */
export function readFilter({ act, lang, scope, template, kind }: TypedFilter, index: ShardIndex): Filter {
  const filter: Filter = {};
  if (act) {
    const [id, ids] = [String(act).replace('/', '-'), index.acts.map((each) => each.id)];
    // An act that is at hand only with its corrigenda answers to its own number too.
    filter.act = (!ids.includes(id) && ids.find((each) => each.replace(/-\d{8}$/, '') === id)) || oneOf('act', id, ids);
  }
  if (lang) filter.lang = readLanguage(lang);
  if (scope) filter.scope = oneOf('scope', scope, SCOPES);
  if (template) filter.template = parseTemplate(template);
  if (kind) filter.kind = oneOf('kind', kind, KINDS);
  return filter;
}
