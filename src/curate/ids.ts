import type { Draft, Entry } from '../model/entry.js';

/** What tells an entry from the others of its template. No line number is in it, so ids outlive a new conversion. */
function nameOf(draft: Draft): (string | undefined)[] {
  switch (draft.kind) {
    case 'instruction':
      return [(draft.range ?? draft.codes[0] ?? 'row').replace(/,[^/;]*|;.*/g, '').replaceAll('/', '_')];
    case 'axis':
      return [draft.codes[0]];
    case 'amendment':
      return [draft.kind, draft.source.annex, draft.source.point];
    case 'obligation':
      return [draft.kind, draft.article, draft.source.point];
    case 'article':
    case 'recital':
      return [draft.kind, draft.number];
    case 'list-item':
      return [draft.list, draft.number];
    case 'footnote':
      return [draft.kind, draft.label];
    case 'template':
    case 'remarks':
    case 'heading':
      return [draft.kind];
  }
}

const safe = (part: string): string => part.replace(/[^\w.-]+/g, '-').replace(/^[-.]+|[-.]+$/g, '');

/** Places drafts in an act and language. A repeated name gets `_2`, `_3` and so on, in printed order. */
export function assignIds(drafts: readonly Draft[], act: string, lang: string): Entry[] {
  const seen = new Map<string, number>();
  return drafts.map((draft) => {
    const place = draft.kind === 'amendment' ? [] : [draft.scope, draft.template];
    const name = [act, lang, ...place, ...nameOf(draft)].flatMap((part) => (part ? [safe(part)] : [])).join('.');
    const count = (seen.get(name) ?? 0) + 1;
    seen.set(name, count);
    return { id: count === 1 ? name : `${name}_${count}`, act, lang, ...draft };
  });
}
