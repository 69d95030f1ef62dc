import type { Act } from '../model/act.js';
import { type Block, isText, textsOf } from '../model/block.js';
import type { Draft, Scope } from '../model/entry.js';
import { matchesAny } from '../model/language/common.js';
import type { Language } from '../model/language.js';
import { findTemplates } from '../model/template.js';
import { extractAmendments } from './amendments/index.js';
import { annexNumeral, type Part, splitAnnexes } from './annexes.js';
import { extractArticles } from './articles/index.js';
import { codeListOf, extractCodeLists } from './code-lists/index.js';
import type { ExtractContext } from './context.js';
import { extractGrids } from './grids/index.js';
import { extractInstructions, instructionBounds } from './instructions/index.js';
import type { Ledger } from './ledger.js';
import { plain } from './markup/plain.js';

function scopeOf({ annex, blocks }: Part, act: Act, language: Language): Scope | null {
  const title = blocks.slice(0, 1).flatMap(textsOf).join(' ');
  const stated = (['group', 'solo'] as const).find((scope) => matchesAny(language.scopes[scope], title));
  return act.scope ?? stated ?? act.annexScopes?.[annex ?? ''] ?? null;
}

const headsVariant = (block: Block): boolean =>
  isText(block) && findTemplates(plain(block.text))[0]?.parts === 4 && /^\W*S/.test(block.text);

/** What an annex holds. Annex headings get lost, so one part may hold grids, instructions and code lists in turn. */
function divide(blocks: readonly Block[], language: Language): Record<'grids' | 'instructions' | 'lists', Block[]> {
  const listsAt = blocks.findIndex((block) => codeListOf(block, language));
  const before = listsAt < 0 ? [...blocks] : blocks.slice(0, listsAt);
  const lists = blocks.slice(before.length);
  const [start, end] = instructionBounds(before, language) ?? [before.length, 0];
  const gridsEnd = before.slice(0, start).some(headsVariant) ? start : 0;
  return { grids: before.slice(0, gridsEnd), instructions: before.slice(gridsEnd, end), lists };
}

function extractAnnexes(blocks: readonly Block[], act: Act, enacting: Draft[], base: ExtractContext): Draft[] {
  const { language, ledger } = base;
  const parts = splitAnnexes(blocks, language, ledger).map((part) => ({ part, ...divide(part.blocks, language) }));
  const texts = parts.flatMap(({ part, instructions, lists }) => [
    ...extractInstructions(instructions, { ...base, annex: part.annex, scope: scopeOf(part, act, language) }),
    // Lists that run on from an instruction annex have lost the heading of their own.
    ...extractCodeLists(lists, { ...base, annex: instructions.length > 0 ? undefined : part.annex }),
  ]);
  // Grids come last, because the rest of the act is the evidence that settles their damaged labels.
  const grids = parts.flatMap(({ part: { annex }, grids }) =>
    grids.length > 0 ? extractGrids(grids, { ...base, annex, scope: act.scope ?? null }, [...enacting, ...texts]) : [],
  );
  return [...grids, ...texts];
}

/** Hands each part of an act to its extractor. */
export function extractDocument(blocks: readonly Block[], act: Act, language: Language, ledger: Ledger): Draft[] {
  const context: ExtractContext = { language, ledger, scope: null };
  const annexAt = blocks.findIndex((block) => annexNumeral(block, language));
  const front = annexAt < 0 ? blocks : blocks.slice(0, annexAt);
  const { drafts: enacting, rest } = extractArticles(front, context);
  const annexes = rest.concat(blocks.slice(front.length));
  if (act.type === 'amending') return enacting.concat(extractAmendments(annexes, act, language, ledger));
  return enacting.concat(extractAnnexes(annexes, act, enacting, context));
}
