// All references in a formula, a message or any other text.

import { axisOf, compareCodes } from '../codes.js';
import { latePattern } from './late-pattern.js';
import { addCode, hasCodes, type Mentioned, noCodes } from './mentioned.js';
import { plainText } from './plain-text.js';
import type { TemplateParts } from './spellings.js';
import { type CodeToken, LONGEST_GAP, type Token, tokensOf } from './tokens.js';
import { anyWord, FILLER } from './words.js';

export interface FoundReference extends Mentioned {
  /** Its place in the text, as for `slice`. The braces of a validation rule's term belong to it. */
  start: number;
  end: number;
  /** The codes stand alone, and the template is the last one named before them. */
  inherited?: true;
  /** It looks like a reference but cannot be read: a code such as R00300, or a table of another framework. */
  fault?: 'malformed' | 'foreign';
}

interface Draft extends FoundReference {
  parts?: TemplateParts;
  sure: boolean;
  /** Inside one term, a list of codes is one reference. */
  isTerm: boolean;
}

function gapOf(pattern: string): Pick<RegExp, 'test'> {
  const late = latePattern(`^(?:${pattern})$`, 'iu');
  return { test: (text) => late().test(text) };
}

const MARKS = String.raw`[ \t,;:/_|#!'"()[\]×-]`;
const AFTER_TEMPLATE = gapOf(`(?:${MARKS}|[.{>]|${FILLER})*`);
const BETWEEN_AXES = gapOf(String.raw`\.|(?:${MARKS}|${FILLER})*`);
const IN_TERM = gapOf(String.raw`[\s,;()]*`);
const IN_LIST = gapOf(`[ ,;/&]*(?:${anyWord('and')} )?`);
/** "of the template", "op formulier": a word that leads to a template, and little else. */
const LEADS_TO_TEMPLATE = gapOf(
  String.raw`[ ,)\]]*(?:(?:${anyWord('of')}|op)(?:[ '’]\p{L}+){0,2}|${anyWord('noun')})[ :(]+| ?[(@] ?`,
);
const ONLY_MARKS = gapOf(`${MARKS}*`);
const OPERATOR = /[=+*<>]/;

const between = (text: string, before: { end: number }, after: { start: number }): string =>
  after.start - before.end <= LONGEST_GAP ? text.slice(before.end, after.start) : '\0';

const beside = (text: string, start: number, end: number): [before: string, after: string] => [
  text.slice(Math.max(start - 3, 0), start).trimEnd(),
  text.slice(end, end + 3).trimStart(),
];

/** Outside a term, a dash between two whole codes is a minus where it is spaced or other operators are near. */
function isSubtraction(text: string, draft: Draft, token: CodeToken, gap: string): boolean {
  if (draft.isTerm || gap.trim() !== '-' || /\d/.test(text.charAt(token.start))) return false;
  const [before, after] = beside(text, draft.start, token.end);
  const descends = compareCodes(token.code, draft.codes[axisOf(token.code)].at(-1)?.from ?? token.code) < 0;
  return gap !== '-' || descends || OPERATOR.test(before.slice(-1) + after.charAt(0));
}

function joins(text: string, draft: Draft, token: CodeToken, last: Token): boolean {
  const gap = between(text, draft, token);
  if (draft.end !== last.end || draft.fault === 'malformed') return false;
  if (!hasCodes(draft)) return AFTER_TEMPLATE.test(gap) || (draft.isTerm && IN_TERM.test(gap));
  if (token.link) return !isSubtraction(text, draft, token, gap);
  if (draft.isTerm && IN_TERM.test(gap)) return true;
  return draft.codes[axisOf(token.code)].length === 0 && BETWEEN_AXES.test(gap);
}

function begin(text: string, token: Token): Draft {
  const { start, end } = token;
  const isTerm = /\{\(?$/.test(beside(text, start, end)[0]) || /^t ?:/.test(text.slice(start, start + 3));
  const draft: Draft = { start, end, codes: noCodes(), isTerm, sure: 'sure' in token ? token.sure : true };
  if (token.type === 'template') draft.parts = token.parts;
  else if (token.type === 'code') addCode(draft.codes, token.code, false);
  else if (token.type === 'foreign' || token.type === 'malformed') draft.fault = token.type;
  return draft;
}

/** Runs of tokens that belong together. */
function draftsOf(text: string): Draft[] {
  const drafts: Draft[] = [];
  let last: Token | undefined;
  for (const token of tokensOf(text, true)) {
    const draft = drafts.at(-1);
    if (token.type === 'code' && draft && last && joins(text, draft, token, last)) {
      // Two doubtful pieces bear each other out: "s.2.1 r30", "r40c10".
      draft.sure ||= token.sure || (!token.link && (!hasCodes(draft) || token.start === draft.end));
      addCode(draft.codes, token.code, token.link === 'range');
      draft.end = token.end;
    } else if (token.type === 'aside') {
      if (draft && draft.end === last?.end && IN_TERM.test(between(text, draft, token))) draft.end = token.end;
    } else if (token.type !== 'counted') drafts.push(begin(text, token));
    last = token;
  }
  return drafts;
}

/** Gives "R0030 and R0040 in S.02.01" the template that follows them, which is then no reference of its own. */
function withLaterTemplates(text: string, drafts: readonly Draft[]): Draft[] {
  const kept: Draft[] = [];
  const isBare = (draft: Draft | undefined): draft is Draft => Boolean(draft && !draft.parts && !draft.fault);
  let isFirst = true;
  for (const draft of drafts) {
    const last = kept.at(-1);
    const gap = isBare(last) && draft.parts && draft.sure && !hasCodes(draft) ? between(text, last, draft) : '\0';
    if (last && (LEADS_TO_TEMPLATE.test(gap) || (isFirst && ONLY_MARKS.test(gap)))) {
      for (let at = kept.length - 1, own = kept[at]; isBare(own); own = kept[--at]) {
        if (own !== last && !IN_LIST.test(between(text, own, kept[at + 1] ?? own))) break;
        Object.assign(own, { parts: draft.parts, sure: true });
      }
      last.end = draft.end;
    } else kept.push(draft);
    isFirst &&= !draft.parts;
  }
  return kept;
}

/** Takes in the brackets that the reference opens, and every pair of braces around a term. */
function withBrackets(text: string, { start, end }: Draft): [start: number, end: number] {
  const own = text.slice(start, end);
  const open = own.replace(/[^([{]/g, '').length - own.replace(/[^)\]}]/g, '').length;
  const closers = /^[)\]}]*/.exec(text.slice(end, end + Math.max(open, 0)))?.[0] ?? '';
  for (end += closers.length; ; ) {
    const opening = /\{[ (]{0,2}$/.exec(text.slice(Math.max(start - 3, 0), start))?.[0];
    const closing = /^[ ,)]{0,3}\}/.exec(text.slice(end, end + 4))?.[0];
    if (!opening || !closing) return [start, end];
    [start, end] = [start - opening.length, end + closing.length];
  }
}

/** In the order of the text, and never overlapping. Takes time in proportion to the text's length. */
export function findReferences(typed: string): FoundReference[] {
  const { text, placeOf } = plainText(typed);
  let named: TemplateParts | undefined;
  return withLaterTemplates(text, draftsOf(text))
    .filter(({ sure }) => sure)
    .map((draft) => {
      const { parts, codes, fault } = draft;
      const [start, end] = withBrackets(text, draft).map(placeOf) as [number, number];
      if (parts || fault === 'foreign') named = parts;
      if (fault) return { start, end, codes, fault };
      return { start, end, ...named, codes, ...(named && !parts && { inherited: true as const }) };
    });
}
