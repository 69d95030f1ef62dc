import { squash } from '../extract/markup/plain.js';
import { partsOf } from '../model/codes.js';
import type { Draft } from '../model/entry.js';
import { familyOf } from '../model/template.js';

/**
 * The grid labels of an instruction's rows and columns that have the words which are in doubt in its label. Needed by
 * 2015/2450 S.36.01.01 C0060.
 */
export function gridLabelsSaying(words: string, instruction: Draft, drafts: readonly Draft[]): Draft[] {
  const doubted = squash(words);
  if (instruction.kind !== 'instruction' || !doubted) return [];
  const family = familyOf(instruction.template ?? '');
  const codes = new Set(instruction.codes.flatMap(partsOf));
  return drafts.filter(
    ({ kind, template, codes: [code = ''], label }) =>
      kind === 'axis' && codes.has(code) && familyOf(template ?? '') === family && squash(label).includes(doubted),
  );
}
