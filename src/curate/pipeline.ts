import { divideAct } from '../extract/divide.js';
import { Ledger } from '../extract/ledger.js';
import { extractDocument } from '../extract/registry.js';
import type { Act } from '../model/act.js';
import type { ActForm } from '../model/act-form.js';
import { type Block, textsOf } from '../model/block.js';
import type { Correction } from '../model/correction.js';
import type { Edition } from '../model/edition.js';
import type { FormFinder } from '../model/form.js';
import type { Language } from '../model/language.js';
import type { Spelling } from '../model/spelling.js';
import { codeFormMender } from './code-forms.js';
import { recordCorrections } from './correction-notes.js';
import { applyCorrections } from './corrections.js';
import { endHeadings } from './heading-ends.js';
import { hyphenMender, vocabularyOf } from './hyphens.js';
import { assignIds } from './ids.js';
import { type ActEntries, resolveRanges } from './ranges.js';
import { repairSpelling } from './spelling.js';
import { mendWording } from './wording.js';

/** One act in one language, as a reader gives it. */
export interface SourceText {
  act: Act;
  language: Language;
  blocks: readonly Block[];
  corrections?: readonly Correction[];
  spelling?: Spelling;
  formsOf?: FormFinder;
  /** Settles misprinted headings and codes. */
  form?: ActForm;
}

function curate({ act, language, blocks, corrections = [], spelling, formsOf, form }: SourceText) {
  const ledger = new Ledger();
  const corrected = applyCorrections(blocks, corrections, `${act.id} (${language.code})`);
  const entries = extractDocument(divideAct(corrected, act, { language, ledger, formsOf, form, scope: null }));
  recordCorrections(entries, corrections);
  endHeadings(entries, formsOf);
  const mendHyphens = hyphenMender(language, vocabularyOf(corrected.flatMap(textsOf)));
  for (const entry of entries) mendWording(entry, mendHyphens);
  if (spelling) repairSpelling(entries, spelling);
  for (const entry of entries) mendWording(entry, codeFormMender(entry));
  return { act, lang: language.code, formsOf, entries, balance: ledger.balance(blocks) };
}

/** Blocks to finished entries. `known` is what a catalogue already holds, which can confirm the codes of ranges. */
export function buildEditions(sources: readonly SourceText[], known: readonly ActEntries[] = []): Edition[] {
  const curated = sources.map(curate);
  resolveRanges(curated, known);
  return curated.map(({ act: { id: act }, lang, entries, balance }) => ({
    act,
    lang,
    entries: assignIds(entries, act, lang),
    balance,
  }));
}
