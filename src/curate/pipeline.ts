import { extractDocument } from '../extract/document.js';
import { Ledger } from '../extract/ledger.js';
import type { Act } from '../model/act.js';
import type { ActForm } from '../model/act-form.js';
import { type Block, textsOf } from '../model/block.js';
import type { Correction } from '../model/correction.js';
import type { Balance, Edition } from '../model/edition.js';
import type { Draft } from '../model/entry.js';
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

function curate({ act, language, blocks, corrections = [], spelling, formsOf, form }: SourceText): {
  entries: Draft[];
  balance: Balance;
} {
  const ledger = new Ledger();
  const corrected = applyCorrections(blocks, corrections, `${act.id} (${language.code})`);
  const entries = extractDocument(corrected, act, language, ledger, formsOf, form);
  recordCorrections(entries, corrections);
  endHeadings(entries, formsOf);
  const mendHyphens = hyphenMender(language, vocabularyOf(corrected.flatMap(textsOf)));
  for (const entry of entries) mendWording(entry, mendHyphens);
  if (spelling) repairSpelling(entries, spelling);
  for (const entry of entries) mendWording(entry, codeFormMender(entry));
  return { entries, balance: ledger.balance(blocks) };
}

/** Blocks to finished entries. `known` is what a catalogue already holds, which can confirm the codes of ranges. */
export function buildEditions(sources: readonly SourceText[], known: readonly ActEntries[] = []): Edition[] {
  const curated = sources.map((source) => ({
    act: source.act,
    lang: source.language.code,
    formsOf: source.formsOf,
    ...curate(source),
  }));
  resolveRanges(curated, known);
  return curated.map(({ act, lang, entries, balance }) => ({
    act: act.id,
    lang,
    entries: assignIds(entries, act.id, lang),
    balance,
  }));
}
