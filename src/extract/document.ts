import type { Act } from '../model/act.js';
import { type Block, textsOf } from '../model/block.js';
import type { Draft, Scope } from '../model/entry.js';
import { matchesAny } from '../model/language/common.js';
import type { Language } from '../model/language.js';
import { type Part, splitAnnexes } from './annexes.js';
import type { ExtractContext } from './context.js';
import { extractGrids } from './grids/index.js';
import { extractInstructions, instructionBounds } from './instructions/index.js';
import type { Ledger } from './ledger.js';

function scopeOf({ annex, blocks }: Part, act: Act, language: Language): Scope | null {
  const title = blocks.slice(0, 1).flatMap(textsOf).join(' ');
  const stated = (['group', 'solo'] as const).find((scope) => matchesAny(language.scopes[scope], title));
  return act.scope ?? stated ?? act.annexScopes?.[annex ?? ''] ?? null;
}

/** Hands each part of an act to its extractor. */
export function extractDocument(blocks: readonly Block[], act: Act, language: Language, ledger: Ledger): Draft[] {
  if (act.type === 'amending') return [];
  const drafts: Draft[][] = [];
  const gridParts: Part[] = [];
  for (const part of splitAnnexes(blocks, language, ledger)) {
    const bounds = instructionBounds(part.blocks, language);
    const context: ExtractContext = { language, ledger, annex: part.annex, scope: scopeOf(part, act, language) };
    if (bounds) drafts.push(extractInstructions(part.blocks.slice(0, bounds[1]), context));
    else if (part.annex) gridParts.push(part);
  }
  // Grids come last, because the rest of the act is the evidence that settles their damaged labels.
  const evidence = drafts.flat();
  const grids = gridParts.flatMap(({ annex, blocks }) =>
    extractGrids(blocks, { language, ledger, annex, scope: act.scope ?? null }, evidence),
  );
  return [...grids, ...evidence];
}
