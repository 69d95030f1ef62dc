// Converters lose the marks and levels of list items. Case and punctuation still show them.
import type { Language } from '../../model/language.js';
import { leading } from '../../util/runs.js';
import { plain } from './plain.js';
import { cutItems, cutProse, MAX_DEPTH, type Segment } from './segments.js';
import { findSeam } from './sentences.js';

const startsSmall = ({ text }: Segment): boolean => /^\p{Ll}/u.test(plain(text));
const leadsIn = (segment: Segment | undefined): boolean => plain(segment?.text ?? '').endsWith(':');
/** A semicolon, perhaps with "and" or "or" after it, promises a further item. */
const AWAITS_ITEM = /;(?: \p{Ll}{1,6})?$/u;
const isClause = (segment: Segment): boolean =>
  !segment.item && startsSmall(segment) && (AWAITS_ITEM.test(segment.text) || segment.text.endsWith('.'));

/** A bare semicolon may be a misprinted full stop, so the paragraph after it must be in lower case. */
function continuesList(last: Segment, segment: Segment): boolean {
  if (!last.item || last.option || segment.item || !AWAITS_ITEM.test(last.text)) return false;
  return isClause(segment) || !last.text.endsWith(';');
}

function splitClauses(segment: Segment): Segment[] {
  const later = [...segment.text.matchAll(/(?<=; )(?![^()]*\))\p{Ll}/gu)].map(({ index }) => index);
  return cutItems(segment, [0, ...later]);
}

/** Paragraphs in lower case are items if a colon leads in to several, or the item before ends in a semicolon. */
function markBareItems(segments: readonly Segment[]): Segment[] {
  const result: Segment[] = [];
  for (let index = 0; index < segments.length; index += 1) {
    const [segment, last] = [segments[index] as Segment, result.at(-1)];
    const run = leadsIn(last) ? leading(segments.slice(index), isClause) : [];
    const items = run.length === 1 ? splitClauses(segment) : run.flatMap((clause) => cutItems(clause, [0]));
    if (items.length > 1) {
      result.push(...items);
      index += run.length - 1;
    } else if (last && continuesList(last, segment)) result.push({ ...segment, depth: last.depth, item: true });
    else result.push(segment);
  }
  return result;
}

/** The last sentence of a text, where it ends in a colon. "Nr." and "2." end no sentence. */
const LAST_LEAD_IN = /(?<=(?:\p{Ll}{3}|[)>”"])\. )\p{Lu}[^.]*:$/u;

/** An item whose last sentence leads in to the items after it holds the end of one list and the start of the next. */
export function detachLeadIns(segments: readonly Segment[], language: Language): Segment[] {
  return segments.flatMap((segment, index) => {
    const isAmongItems = [segments[index - 1], segment, segments[index + 1]].every(
      (each) => each?.item && each.depth === segment.depth,
    );
    if (!isAmongItems || segment.option || !leadsIn(segment)) return [segment];
    const offset =
      LAST_LEAD_IN.exec(segment.text)?.index ?? findSeam(segment.text, segment.text.indexOf(' ') + 1, language)?.offset;
    return offset ? cutProse(segment, offset, segment.depth - 1) : [segment];
  });
}

const NUMERAL = /^\(?[ivx]{1,4}[.)] /;

/** Which of the items after a lead-in are its own: numerals under a letter, or clauses under a sentence. */
function subItemsOf(leadIn: Segment, rest: readonly Segment[]): Segment[] {
  const isLevel = ({ item, depth }: Segment): boolean => item && depth === leadIn.depth;
  if (/^\(?[a-g][.)] .*[:–]$/.test(leadIn.text) && /^\(?i[.)] /.test(rest[0]?.text ?? ''))
    return leading(rest, (segment) => isLevel(segment) && NUMERAL.test(segment.text));
  const isSentence = leadsIn(leadIn) && /^\p{Lu}/u.test(leadIn.text);
  return isSentence ? leading(rest, (segment) => isLevel(segment) && startsSmall(segment)) : [];
}

function nestSubItems(segments: readonly Segment[]): Segment[] {
  const nested = new Set(
    segments.flatMap((segment, index) =>
      segment.item && /[:–]$/.test(segment.text) ? subItemsOf(segment, segments.slice(index + 1)) : [],
    ),
  );
  return segments.map((segment) =>
    nested.has(segment) ? { ...segment, depth: Math.min(segment.depth + 1, MAX_DEPTH) } : segment,
  );
}

/** Gives the lists of a table cell the items and levels that their wording shows. */
export const restoreLists = (segments: readonly Segment[]): Segment[] => nestSubItems(markBareItems(segments));
