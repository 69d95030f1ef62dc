import type { Option } from '../../model/entry.js';
import { matchesAny } from '../../model/language/common.js';
import type { Language } from '../../model/language.js';
import { leading } from '../../util/runs.js';
import { adoptOddOptions, markAnnouncedLists } from './announced-lists.js';
import { splitInlineLists } from './inline-lists.js';
import { detachLeadIns } from './list-shape.js';
import { plain } from './plain.js';
import { cutItems, cutProse, type Segment } from './segments.js';
import { findSeam } from './sentences.js';

/** 1, 2A, 2a, 2-A or A, before a dash. `9-9 und 21` is no range, so its hyphen is such a dash. */
const MARKER = /(?<=^|\s)(?:[–—-] )?(\d{1,2}(?:-?[A-Z]|[a-z])?|[A-Z])(?:\. [–—] | ?[–—] ?| - |-(?=\1 ))(?=\S)/g;

interface Marker {
  segment: number;
  offset: number;
  code: string;
  /** Of the code and the dash after it. */
  length: number;
  /** It stands where a list can begin: first in its paragraph, or after a lead-in. */
  opens: boolean;
}

function findMarkers(segments: readonly Segment[]): Marker[] {
  return segments.flatMap(({ text }, segment) =>
    [...text.matchAll(MARKER)]
      // "1–5" is a range of numbers.
      .filter((match) => !/^\d+[–—]\d/.test(text.slice(match.index, match.index + 5)))
      .map(({ 0: printed, 1: code = '', index: offset }) => ({
        segment,
        offset,
        code,
        length: printed.length - printed.indexOf(code),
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
function detachProse(item: Segment, isLast: boolean, language: Language): Segment[] {
  const seam = findSeam(item.text, item.option?.labelAt ?? 0, language);
  if (!seam || (seam.afterFullStop && !isLast)) return [item];
  return cutProse(item, seam.offset, isLast ? item.depth - 1 : item.depth);
}

/** Makes an item of every option of a coded list, in whatever form the list was printed. */
function splitOptions(segments: readonly Segment[], language: Language): Segment[] {
  const isAnnounced = ({ segment, offset }: Marker): boolean =>
    `${segments[segment - 1]?.text ?? ''} ${segments[segment]?.text.slice(0, offset)}`.trimEnd().endsWith(':');
  const lists = groupMarkers(findMarkers(segments)).filter((list) => list.length > 1 || list.every(isAnnounced));
  const markers = lists.flat();
  const lastMarkers = new Set(lists.map((list) => list.at(-1)));
  return segments.flatMap((segment, index) => {
    const own = markers.filter((marker) => marker.segment === index);
    if (own.length === 0) {
      const isWithinList = lists.some((list) => (list[0]?.segment ?? 0) < index && index < (list.at(-1)?.segment ?? 0));
      const leadsInToOptions = segment.text.endsWith(':') && markers.some((marker) => marker.segment === index + 1);
      const explainsOption = isWithinList && !leadsInToOptions;
      return [explainsOption && segment.depth === 0 ? { ...segment, depth: 1 } : segment];
    }
    const offsets = own.map(({ offset }) => offset);
    const parts = cutItems(segment, offsets);
    return parts.flatMap((part, position) => {
      const marker = own[position - (parts.length - own.length)];
      if (!marker) return [part];
      const option = { code: marker.code, labelAt: marker.length };
      const item = { ...part, text: part.text.replace(/^[–—-] /, ''), option };
      return detachProse(item, lastMarkers.has(marker), language);
    });
  });
}

/** The punctuation that ends an item is the list's, unless it belongs to an abbreviation or an ellipsis. */
function optionLabel(marked: string, { instructions }: Language): string {
  const label = plain(marked).replace(/\s*[;,]$/, '');
  return matchesAny(instructions.abbreviations, label) ? label : label.replace(/(?<!\.\p{L}?)\.$/u, '');
}

/** The options of an announcement's several lists, each with the words that open its own (2023/895, S.25.05 C0090). */
function optionsOfSeveralLists(segments: readonly Segment[], language: Language): Option[] {
  const start = segments.findIndex(({ text }) => matchesAny(language.instructions.closedList, text));
  if (start < 0) return [];
  const options: Option[] = [];
  let under = '';
  for (const { item, text } of leading(segments.slice(start), ({ item, text }) => item || text.endsWith(':'))) {
    if (text.endsWith(':')) under = plain(text).split(': ').at(-1) ?? '';
    else if (item) options.push({ code: '', label: optionLabel(text, language), under });
  }
  return new Set(options.map((option) => option.under)).size > 1 ? options : [];
}

/** Makes items of all lists in a text, and gives the options of its closed list. */
export function readLists(printed: readonly Segment[], language: Language): { segments: Segment[]; options: Option[] } {
  const split = detachLeadIns(splitInlineLists(splitOptions(printed, language), language), language);
  const { segments, lists } = split.some(({ option }) => option)
    ? { segments: adoptOddOptions(split), lists: 1 }
    : markAnnouncedLists(split, language);
  const options = segments.flatMap(({ option, text }) =>
    option ? [{ code: option.code, label: optionLabel(text.slice(option.labelAt), language) }] : [],
  );
  const codes = options.map(({ code }) => code).filter(Boolean);
  if (lists === 1 && new Set(codes).size === codes.length) return { segments, options };
  return { segments, options: codes.length === 0 ? optionsOfSeveralLists(segments, language) : [] };
}
