import { type Block, textsOf } from '../model/block.js';
import type { Entry } from '../model/entry.js';
import { QrtError } from '../model/error.js';
import { templatesOf } from '../model/shelves.js';
import { languageGuide } from './languages.js';
import type { Job } from './types.js';

const CODE = /\b[CRZ]\d{4}\b|\bS[RE]?\. ?\d\d\.\d\d/;

/** Whether an import found what it is for. Articles alone may be of any act. */
export const holdsTemplates = (entries: readonly Entry[], { template }: Job): boolean =>
  entries.some((entry) =>
    template ? entry.codes.length > 0 : templatesOf(entry).length > 0 || entry.kind === 'list-item',
  );

export const firstWithCode = (blocks: readonly Block[]): Block | undefined =>
  blocks.find((block) => textsOf(block).some((text) => CODE.test(text)));

/** Why a text gave no templates, and what to do about it. */
export function noTemplates(blocks: readonly Block[], { file, template }: Job, unreadAmendments = false): QrtError {
  const coded = firstWithCode(blocks);
  const error = (cause: string): QrtError =>
    new QrtError('no-templates', `${file}${coded ? `:${coded.lines[0]}` : ''}: No templates found${cause}`);
  if (!coded) {
    const span = `${blocks[0]?.lines[0] ?? 1}-${blocks.at(-1)?.lines[1] ?? 1}`;
    return error(` in lines ${span}: the text has no codes such as S.02.01 or R0030.`);
  }
  const amends = `: the text amends another act, and its points cannot be read without a language file (see ${languageGuide()}).`;
  const unfit = ` for ${template}. Instructions need three columns (codes, label, text); a grid needs a variant such as S.02.01.02.`;
  const bare =
    ': there are codes, but no table under a heading such as "S.02.01 — Title". For a bare table, give --template.';
  return error(unreadAmendments ? amends : template ? unfit : bare);
}
