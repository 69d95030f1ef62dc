import type { Act } from '../model/act.js';
import { type Block, isText, textsOf } from '../model/block.js';
import type { Scope } from '../model/entry.js';
import { matchesAny } from '../model/language/common.js';
import type { Language } from '../model/language.js';
import { findTemplates } from '../model/template.js';
import { annexNumeral, type Part, splitAnnexes } from './annexes.js';
import { type Outline, outlineOf } from './articles/outline.js';
import { codeListOf } from './code-lists/index.js';
import type { ExtractContext } from './context.js';
import { instructionBounds } from './instructions/index.js';
import { plain } from './markup/plain.js';

/** A stretch of an annex that holds one sort of content. */
export interface Division {
  holds: 'grids' | 'instructions' | 'code-lists';
  blocks: Block[];
  context: ExtractContext;
}

/** An act sorted by what its blocks hold, with no entry made yet. */
export interface DividedAct {
  act: Act;
  /** Outside any annex. */
  context: ExtractContext;
  /** The enacting part, where the text has articles. */
  outline: Outline | undefined;
  /** Of an amending act: all that follows the enacting part. */
  amending: Block[];
  /** Of any other act: its annexes, in printed order. */
  divisions: Division[];
}

function scopeOf({ annex, blocks }: Part, act: Act, language: Language): Scope | null {
  const title = blocks.slice(0, 1).flatMap(textsOf).join(' ');
  const stated = (['group', 'solo'] as const).find((scope) => matchesAny(language.scopes[scope], title));
  return act.scope ?? stated ?? act.annexScopes?.[annex ?? ''] ?? null;
}

function headsVariant(block: Block): boolean {
  const [mention] = isText(block) ? findTemplates(plain(block.text).replace(/^\W+/, '')) : [];
  return mention?.start === 0 && mention.parts === 4;
}

/** Annex headings get lost, so one part may hold grids, instructions and code lists in turn. */
function divideAnnex(part: Part, act: Act, context: ExtractContext): Division[] {
  const { annex, blocks } = part;
  const { language } = context;
  const listsAt = blocks.findIndex((block) => codeListOf(block, language));
  const before = listsAt < 0 ? blocks : blocks.slice(0, listsAt);
  const [start, end] = instructionBounds(before, language) ?? [before.length, 0];
  const gridsEnd = before.slice(0, start).some(headsVariant) ? start : 0;
  const instructions = before.slice(gridsEnd, end);
  // Lists that run on from an instruction annex have lost the heading of their own.
  const annexOfLists = instructions.length > 0 ? undefined : annex;
  const divisions: Division[] = [
    { holds: 'grids', blocks: before.slice(0, gridsEnd), context: { ...context, annex, scope: act.scope ?? null } },
    {
      holds: 'instructions',
      blocks: instructions,
      context: { ...context, annex, scope: scopeOf(part, act, language) },
    },
    { holds: 'code-lists', blocks: blocks.slice(before.length), context: { ...context, annex: annexOfLists } },
  ];
  return divisions.filter((division) => division.blocks.length > 0);
}

export function divideAct(blocks: readonly Block[], act: Act, context: ExtractContext): DividedAct {
  const { language, ledger } = context;
  const annexAt = blocks.findIndex((block) => annexNumeral(block, language));
  const front = annexAt < 0 ? blocks : blocks.slice(0, annexAt);
  const outline = outlineOf(front, context);
  const rest = (outline?.rest ?? front).concat(blocks.slice(front.length));
  if (act.type === 'amending') return { act, context, outline, amending: rest, divisions: [] };
  const divisions = splitAnnexes(rest, language, ledger).flatMap((part) => divideAnnex(part, act, context));
  return { act, context, outline, amending: [], divisions };
}
