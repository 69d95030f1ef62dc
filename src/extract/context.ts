import type { ActForm } from '../model/act-form.js';
import type { Block } from '../model/block.js';
import type { Draft, Scope, Source } from '../model/entry.js';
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

/** Blocks that share a context: an annex, or a stretch of one. */
export interface Division {
  blocks: Block[];
  context: ExtractContext;
}

/** The place of an entry made from these blocks, which are in printed order. */
export function sourceOf(blocks: readonly Block[], { annex, section }: ExtractContext): Source {
  return {
    lines: [blocks[0]?.lines[0] ?? 1, blocks.at(-1)?.lines[1] ?? 1],
    ...(annex && { annex }),
    ...(section && { section }),
  };
}

/** The fields that every entry has. */
export type Blank = Pick<Draft, 'scope' | 'template' | 'codes' | 'label' | 'markdown' | 'source'>;

/** An entry still without codes or words. It belongs to the template of its section. */
export function blankAt(source: Source, scope: Scope | null = null): Blank {
  return { scope, template: source.section ?? null, codes: [], label: '', markdown: '', source };
}

/** The same for an entry made from these blocks, which the ledger then counts as used. */
export function blankFrom(blocks: readonly Block[], context: ExtractContext): Blank {
  context.ledger.use(blocks);
  return blankAt(sourceOf(blocks, context), context.scope);
}
