/** A paragraph or list item of marked text, with inline markup still in it. */
export interface Segment {
  text: string;
  /** How many lists hold it. */
  depth: number;
  /** It begins an item; otherwise, inside a list, it is a further paragraph of the item before. */
  item: boolean;
  /** Where it is an option of a closed list: its code, empty if none is printed, and the offset of its label. */
  option?: { code: string; labelAt: number };
}

const BOUNDARY = /(<\/?(?:p|br|ul|ol|li|input)\b[^<>]*>)| {2,}/i;
export const MAX_DEPTH = 8;

/** Splits marked text at its block tags and at double spaces, which some converters leave between paragraphs. */
export function splitSegments(marked: string): Segment[] {
  const segments: Segment[] = [];
  // One flag per open list: whether it has had an <li>. Lists without any are never closed, so they do not nest.
  const lists: boolean[] = [];
  let item = false;
  for (const piece of marked.split(BOUNDARY)) {
    const tag = /^<(\/?(?:p|br|ul|ol|li|input))\b/i.exec(piece ?? '')?.[1]?.toLowerCase();
    if (tag === 'ul' || tag === 'ol') {
      if (lists.at(-1) !== false) lists.push(false);
    } else if (tag === '/ul' || tag === '/ol') lists.pop();
    else if (tag === 'li') {
      lists[Math.max(lists.length - 1, 0)] = true;
      item = true;
    } else if (!tag && piece?.trim()) {
      const depth = Math.min(lists.length - (lists.at(-1) === false ? 1 : 0), MAX_DEPTH);
      segments.push({ text: piece.trim(), depth, item });
      item = false;
    }
  }
  return segments;
}

/** Cuts a segment into list items that begin at the given offsets, after whatever leads in to them. */
export function cutItems(segment: Segment, offsets: readonly number[]): Segment[] {
  const leadIn = segment.text.slice(0, offsets[0]).trim();
  const depth = leadIn || !segment.item ? segment.depth + 1 : segment.depth;
  const items = offsets.map((offset, index) => ({
    text: segment.text.slice(offset, offsets[index + 1]).trim(),
    depth,
    item: true,
  }));
  return leadIn ? [{ ...segment, text: leadIn }, ...items] : items;
}

/** Ends an item at an offset; the rest becomes a paragraph at the given depth. */
export const cutProse = (item: Segment, offset: number, depth: number): Segment[] => [
  { ...item, text: item.text.slice(0, offset).trim() },
  { text: item.text.slice(offset), depth, item: false },
];
