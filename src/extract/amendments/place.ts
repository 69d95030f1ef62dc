import type { Act } from '../../model/act.js';
import type { DraftOf, Scope } from '../../model/entry.js';
import type { AmendmentWords } from '../../model/language/amendments.js';
import { matchesAny } from '../../model/language/common.js';
import { variantOf } from '../../model/template.js';
import type { Point } from './points.js';
import type { Target } from './targets.js';

export type Within = DraftOf<'amendment'>['within'];

/** Every act on reporting or disclosure has had its instructions in these annexes. */
const USUAL_SCOPES: Record<string, Scope> = { II: 'solo', III: 'group' };

export const firstMatch = (patterns: readonly RegExp[], text: string): RegExpExecArray | undefined =>
  patterns.map((pattern) => pattern.exec(text)).find((match) => match !== null);

export const annexesIn = (sentence: string, words: AmendmentWords): string[] =>
  firstMatch(words.annexes, sentence)?.[1]?.match(/\b[IVX]+\b/g) ?? [];

/** Where in the amended act a point makes its change. */
export function amendedPartOf(point: Point, targets: readonly Target[], act: Act, words: AmendmentWords) {
  const sentences = [...point.parents, point].map(({ sentence }) => sentence);
  const says = (patterns: readonly RegExp[]): boolean => sentences.some((text) => matchesAny(patterns, text));
  const annexes = sentences.map((text) => annexesIn(text, words)).findLast((found) => found.length > 0) ?? [];
  const ofAnnexes = annexes.flatMap((annex) => act.annexScopes?.[annex] ?? USUAL_SCOPES[annex] ?? []);
  const scopes = act.scope ? [act.scope] : ofAnnexes;
  const within = (): Within => {
    if (targets.every(({ template }) => template === null)) {
      if (says(words.paragraph) || (annexes.length === 0 && says(words.letter))) return 'guidelines';
      return says(words.listItem) && ofAnnexes.length === 0 ? 'code-list' : 'instructions';
    }
    const isProse = says(words.parts.instruction) || says(words.parts.remarks) || (!act.scope && scopes.length > 0);
    const isGrid = says(words.grid) || targets.some(({ template }) => variantOf(template ?? ''));
    return isGrid && !isProse ? 'grid' : 'instructions';
  };
  return { within: within(), annexes, scopes };
}
