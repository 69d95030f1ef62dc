import type { Language } from '../../model/language.js';
import { cutItems, cutProse, type Segment } from './segments.js';
import { findSeam } from './sentences.js';

const FIRST_DASH = /(?:^|(?<=: ))[–—•-] /;
/** After a full stop, a dash is a bullet only if it opens several sentences. "S.02.01. – Title" is one name. */
const SENTENCE_DASH = /(?<=(?<!\.\d\d)\. )[–—•] (?=\p{Lu})/gu;
/** a), (ii), 1) or iii., but not "i. e.". */
const MARKER = /(?<=^|\s)(?:\(?([a-z]|[ivx]{2,4}|\d{1,2})\)|([ivx]{1,4})\.(?! \p{L}\.)) /gu;
const ROMAN = ['i', 'ii', 'iii', 'iv', 'v', 'vi', 'vii', 'viii', 'ix', 'x', 'xi', 'xii'];

function splitSentenceDashes(segment: Segment): Segment[] {
  const offsets = [...segment.text.matchAll(SENTENCE_DASH)].map(({ index }) => index);
  if (offsets.length < 2) return [segment];
  return cutItems(segment, offsets).map((part, index) => (index > 0 ? { ...part, text: part.text.slice(2) } : part));
}

function splitDashes(segment: Segment, language: Language): Segment[] {
  const first = FIRST_DASH.exec(segment.text);
  if (!first) return splitSentenceDashes(segment);
  // An item that has a tag or a line of its own is whole, and a further dash in it is punctuation.
  const whole = first.index === 0 && (segment.item || first[0] === '- ');
  const later = whole ? [] : [...segment.text.matchAll(new RegExp(`(?<= )${first[0]}`, 'g'))];
  const offsets = [first.index, ...later.map((match) => match.index).filter((offset) => offset > first.index)];
  if (first.index > 0 && offsets.length < 2) return [segment];
  return cutItems(segment, offsets).flatMap((part, index, parts) => {
    if (!part.item) return [part];
    const item = { ...part, text: part.text.replace(/^[–—•-] /, '') };
    const seam = index > 0 && index === parts.length - 1 ? findSeam(item.text, 0, language) : undefined;
    return seam && !seam.afterFullStop ? cutProse(item, seam.offset, item.depth - 1) : [item];
  });
}

/** Whether a list marker is the one after another: b after a, iv after iii, 3 after 2. */
export function follows(previous: string, marker: string): boolean {
  if (/\d/.test(previous)) return Number(marker) === Number(previous) + 1;
  const isNextLetter = previous.length === 1 && marker === String.fromCharCode(previous.charCodeAt(0) + 1);
  return isNextLetter || (ROMAN.includes(previous) && marker === ROMAN[ROMAN.indexOf(previous) + 1]);
}

/** An item ends in punctuation, perhaps with "and" or "or" after it. "1. punkta b)" is a citation instead. */
const ENDS_ITEM = /(?:(?<!\d)\.|[;,])(?: \p{Ll}{1,6})? $|\p{Ll}\/\p{Ll}+ $/u;

/** Where the items of the first lettered list in a text begin. */
function letterOffsets(text: string, from: number): number[] {
  const offsets: number[] = [];
  let previous = '';
  for (const { 1: bracketed, 2: dotted = '', index } of text.matchAll(MARKER)) {
    const marker = bracketed ?? dotted;
    const before = text.slice(Math.max(0, index - 20), index);
    const opens = index === 0 || (before.endsWith(': ') && ['a', 'i', '1'].includes(marker));
    if (index >= from && (previous ? follows(previous, marker) && ENDS_ITEM.test(before) : opens)) {
      offsets.push(index);
      previous = marker;
    }
  }
  return offsets;
}

function splitSubLetters(segment: Segment): Segment[] {
  const offsets = segment.item ? letterOffsets(segment.text, 1) : [];
  return offsets.length > 1 ? cutItems(segment, offsets) : [segment];
}

function splitLetters(segment: Segment): Segment[] {
  const offsets = letterOffsets(segment.text, 0);
  const isList = offsets.length > 1 || offsets[0] === 0;
  return isList ? cutItems(segment, offsets).flatMap(splitSubLetters) : [segment];
}

/** Makes items of lists that the converter ran into one line. Dashes go; letters stay, since texts cite them. */
export const splitInlineLists = (segments: readonly Segment[], language: Language): Segment[] =>
  segments.flatMap((segment) => (segment.option ? [segment] : splitDashes(segment, language).flatMap(splitLetters)));
