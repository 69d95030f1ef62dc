import type { Act } from '../model/act.js';
import type { ActForm } from '../model/act-form.js';
import type { Block } from '../model/block.js';
import type { Draft } from '../model/entry.js';
import type { FormFinder } from '../model/form.js';
import type { Language } from '../model/language.js';
import { divideAct } from './divide.js';
import type { Ledger } from './ledger.js';
import { EXTRACTORS } from './registry.js';

/** The entries that all extractors find in an act. */
export function extractDocument(
  blocks: readonly Block[],
  act: Act,
  language: Language,
  ledger: Ledger,
  formsOf?: FormFinder,
  form?: ActForm,
): Draft[] {
  const text = divideAct(blocks, act, { language, ledger, formsOf, form, scope: null });
  const found = EXTRACTORS.map(({ needsEvidence, extract }) => (needsEvidence ? undefined : extract(text, [])));
  const evidence = found.flatMap((drafts) => drafts ?? []);
  return EXTRACTORS.flatMap(({ extract }, index) => found[index] ?? extract(text, evidence));
}
