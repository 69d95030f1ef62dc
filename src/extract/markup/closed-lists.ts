import type { Option } from '../../model/entry.js';
import { matchesAny } from '../../model/language/common.js';
import type { Language } from '../../model/language.js';
import { plain } from './plain.js';
import { cutItems, cutProse, type Segment } from './segments.js';
import { findSeam } from './sentences.js';

const MARKER = /(?<=^|\s)(?:[–—-] )?(\d{1,2}[A-Z]?|[A-Z])(?:\. [–—] | ?[–—] ?| - )(?=\S)/g;
const CODE_PREFIX = /^(?:[–—-] )?(?:\d{1,2}[A-Z]?|[A-Z])\.? ?[–—-] ?/;

interface Marker {
  segment: number;
  offset: number;
  code: string;
  /** It stands where a list can begin: first in its paragraph, or after a lead-in. */
  opens: boolean;
}

function findMarkers(segments: readonly Segment[]): Marker[] {
  return segments.flatMap(({ text }, segment) =>
    [...text.matchAll(MARKER)]
      // "1–5" is a range of numbers.
      .filter((match) => !/^\d+[–—]\d/.test(text.slice(match.index, match.index + 5)))
      .map(({ 1: code = '', index: offset }) => ({
        segment,
        offset,
        code,
        opens: offset === 0 || /[:.] $/.test(text.slice(offset - 2, offset)),
      })),
  );
}

/** Sorts markers into lists. A code that the list already has is part of an option's wording, or starts a new list. */
function groupMarkers(markers: readonly Marker[]): Marker[][] {
  const lists: Marker[][] = [];
  for (const marker of markers) {
    const list = lists.at(-1);
    const last = list?.at(-1);
    const isNew = list !== undefined && !list.some(({ code }) => code === marker.code);
    if (isNew && (marker.opens || marker.segment === last?.segment)) list.push(marker);
    else if (marker.opens && (!list || /^[01A]$/.test(marker.code))) lists.push([marker]);
  }
  return lists;
}

/** What follows an option's label with nothing between them explains that option or, after the last, the list. */
function detachProse(option: Segment, isLast: boolean, language: Language): Segment[] {
  const from = CODE_PREFIX.exec(option.text)?.[0].length ?? 0;
  const seam = findSeam(option.text, from, language);
  if (!seam || (seam.afterFullStop && !isLast)) return [option];
  return cutProse(option, seam.offset, isLast ? option.depth - 1 : option.depth);
}

/** Makes an item of every option of a coded list, in whatever form the list was printed. */
export function splitOptions(segments: readonly Segment[], language: Language): Segment[] {
  const isAnnounced = ({ segment, offset }: Marker): boolean =>
    `${segments[segment - 1]?.text ?? ''} ${segments[segment]?.text.slice(0, offset)}`.trimEnd().endsWith(':');
  const lists = groupMarkers(findMarkers(segments)).filter((list) => list.length > 1 || list.every(isAnnounced));
  const markers = lists.flat();
  const lastMarkers = new Set(lists.map((list) => list.at(-1)));
  return segments.flatMap((segment, index) => {
    const own = markers.filter((marker) => marker.segment === index);
    if (own.length === 0) {
      const explainsOption = lists.some(
        (list) => (list[0]?.segment ?? 0) < index && index < (list.at(-1)?.segment ?? 0),
      );
      return [explainsOption && segment.depth === 0 ? { ...segment, depth: 1 } : segment];
    }
    const offsets = own.map(({ offset }) => offset);
    const parts = cutItems(segment, offsets);
    return parts.flatMap((part, position) => {
      const marker = own[position - (parts.length - own.length)];
      if (!marker) return [part];
      const option = { ...part, text: part.text.replace(/^[–—-] /, ''), code: marker.code };
      return detachProse(option, lastMarkers.has(marker), language);
    });
  });
}

const optionLabel = (text: string): string => plain(text).replace(/\s*[;,]$/, '');

/** The options in segments that have been split into items: coded ones, or else the items after a closed-list lead-in. */
export function optionsOf(segments: readonly Segment[], language: Language): Option[] {
  const coded = segments.flatMap(({ code, text }) =>
    code === undefined ? [] : [{ code, label: optionLabel(text.replace(CODE_PREFIX, '')) }],
  );
  // Several lists in one instruction apply under different conditions, which a flat list would hide.
  if (coded.length > 0) return new Set(coded.map(({ code }) => code)).size === coded.length ? coded : [];
  const leadIn = segments.findIndex(({ text }) => matchesAny(language.instructions.closedList, text));
  const rest = leadIn < 0 ? [] : segments.slice(leadIn + 1);
  const end = rest.findIndex(({ item }) => !item);
  if (end >= 0 && rest.slice(end).some(({ item }) => item)) return [];
  return rest.slice(0, end < 0 ? undefined : end).map(({ text }) => ({ code: '', label: optionLabel(text) }));
}
