import type { Draft } from '../../model/entry.js';
import { squash } from '../markup/plain.js';

/** The start of a longer word, which endings and compounds leave as it is. */
const STEM = /(?<!\p{L})\p{L}{5,6}/gu;

const shareStem = (one: string, other: string): boolean =>
  (one.toLowerCase().match(STEM) ?? []).some((stem) => squash(other).includes(stem));

/**
 * An outer heading is printed above its first subheading only. Where a section has several such pairs, it also stands
 * over the lone headings that follow, for as long as each is worded like the one before.
 */
export function carryOuterHeadings(drafts: readonly Draft[]): void {
  const pairs = new Set(drafts.flatMap(({ parents }) => (parents?.length === 2 ? parents.join('\n') : [])));
  if (pairs.size < 2) return;
  let [outer, inner] = ['', ''];
  for (const draft of drafts) {
    const [first, second] = draft.parents ?? [];
    if (!first) continue;
    if (second) outer = first;
    else if (first !== inner && !shareStem(inner, first)) outer = '';
    inner = second ?? first;
    if (outer) draft.parents = [outer, inner];
  }
}
