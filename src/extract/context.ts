import type { ActForm } from '../model/act-form.js';
import type { Block } from '../model/block.js';
import type { Scope, Source } from '../model/entry.js';
import type { FormFinder } from '../model/form.js';
import type { Language } from '../model/language.js';
import type { Ledger } from './ledger.js';

/** What an extractor knows beside its blocks. */
export interface ExtractContext {
  language: Language;
  ledger: Ledger;
  formsOf?: FormFinder;
  /** Only of an act that goes with a taxonomy. */
  form?: ActForm;
  /** Roman numeral of the annex that the blocks are in. */
  annex?: string;
  /** The template whose instruction section the blocks are in. */
  section?: string;
  scope: Scope | null;
}

/** The place of an entry made from these blocks, which are in printed order. */
export function sourceOf(blocks: readonly Block[], { annex, section }: ExtractContext): Source {
  return {
    lines: [blocks[0]?.lines[0] ?? 1, blocks.at(-1)?.lines[1] ?? 1],
    ...(annex && { annex }),
    ...(section && { section }),
  };
}
