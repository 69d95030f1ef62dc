import { type Block, isText, textsOf } from '../../model/block.js';
import type { AmendmentWords } from '../../model/language/amendments.js';
import { groupBy } from '../../util/group-by.js';
import { depthOf, isNext, lostLetters } from './numbering.js';
import { closesQuote, opensQuote } from './quotes.js';
import { readSentence, type Sentence, type Verb } from './sentence.js';

export interface Point {
  marker?: string;
  /** The marker is lost from the text, and follows from the count of points. */
  inferred?: boolean;
  sentence: string;
  /** None for a point that only introduces others. */
  verb?: Verb;
  /** It has the next number, but no formula that the language file knows. */
  unread?: boolean;
  /** The blocks of marker and sentence. */
  head: Block[];
  wording: Block[];
  /** Outermost first. */
  parents: Point[];
}

const MAX_DEPTH = 8;

/** Quotation marks get lost, so this is a reason for care, not proof. */
function isInsideWording(point: Point | undefined): boolean {
  const last = point?.wording.findLast((block) => block.type !== 'rule');
  return last !== undefined && !textsOf(last).some(closesQuote);
}

function roleOf(sentence: Sentence, open: readonly Point[]): 'point' | 'unread' | 'wording' {
  const { markers, bulleted, text, verb, introduces } = sentence;
  const [marker] = markers;
  const current = open.at(-1);
  const inSequence = marker !== undefined && open.some((level) => isNext(level.marker, marker));
  const wordingIsDue = current?.verb !== undefined && current.wording.length === 0 && current.sentence.endsWith(':');
  if (introduces === 'formula') return 'point';
  if (wordingIsDue && !inSequence) return 'wording';
  const isClosed = !isInsideWording(current);
  const isSignalled = marker !== undefined || bulleted;
  const isClear = inSequence || isClosed;
  if (verb) {
    const isFirstChild = !current?.verb && !current?.unread;
    const isPoint = isClear ? isSignalled || isFirstChild || text.endsWith(':') : isSignalled && text.endsWith(':');
    return isPoint ? 'point' : 'wording';
  }
  if (marker !== undefined && isClear && (introduces || text === '')) return 'point';
  // Left to the point before, its words would pass for that point's new wording.
  return inSequence && isClosed && !wordingIsDue ? 'unread' : 'wording';
}

/** A deletion that quotes nothing ends with its sentence. */
const takesWording = ({ verb, sentence }: Point): boolean =>
  verb === 'insert' || verb === 'replace' || sentence.endsWith(':');

/** A marker on a line of its own belongs to the sentence after it, unless that has a marker too. */
function readHead(blocks: readonly Block[], index: number, words: AmendmentWords): [Sentence | undefined, number] {
  const [block, next] = [blocks[index], blocks[index + 1]];
  const sentence = block && readSentence(block, words);
  const following = sentence?.text === '' && next ? readSentence(next, words) : undefined;
  if (!sentence || following?.markers.length !== 0) return [sentence, 1];
  return [{ ...following, markers: sentence.markers }, 2];
}

function place(open: Point[], point: Point): void {
  const last = open.at(-1);
  const isFirstChild = last !== undefined && !last.verb && !last.unread && open.length < MAX_DEPTH;
  const isNewDivision = !point.verb && point.marker === undefined && !isFirstChild;
  const depth = isFirstChild ? open.length : isNewDivision ? 0 : depthOf(open, point.marker);
  const [replaced] = open.splice(depth);
  point.parents = [...open];
  // A number with no words of its own carries on the point before it.
  if (point.sentence === '' && replaced && !replaced.verb) {
    point.sentence = replaced.sentence;
    point.head = [...replaced.head, ...point.head];
  }
  open.push(point);
}

function restoreLetters(points: readonly Point[]): void {
  for (const siblings of groupBy(points, ({ parents }) => parents.at(-1)).values()) {
    lostLetters(siblings).forEach((marker, index) => {
      Object.assign(siblings[index] ?? {}, { marker, inferred: true });
    });
  }
}

/** Cuts blocks into points, parents included. What stands before the first point comes back as `preamble`. */
export function splitPoints(blocks: readonly Block[], words: AmendmentWords): { preamble: Block[]; points: Point[] } {
  const preamble: Block[] = [];
  const points: Point[] = [];
  const open: Point[] = [];
  for (let index = 0; index < blocks.length; index += 1) {
    const block = blocks[index] as Block;
    const [sentence, length] = readHead(blocks, index, words);
    const role = sentence && roleOf(sentence, open);
    if (!sentence || role === 'wording') {
      const current = open.at(-1);
      // What is followed by a quotation was no parent after all.
      if (current && !current.verb && textsOf(block).some(opensQuote)) current.unread = true;
      if (!current) preamble.push(block);
      else if (current.unread || takesWording(current)) current.wording.push(block);
      continue;
    }
    const { markers, text, verb, inlineWording } = sentence;
    const head = blocks.slice(index, index + length);
    const last = head.at(-1);
    const wording = inlineWording && isText(last) ? [{ ...last, text: inlineWording }] : [];
    const emptyParents = markers.slice(0, -1).map((marker) => ({ marker, sentence: '', head: [], wording: [] }));
    for (const found of [...emptyParents, { marker: markers.at(-1), sentence: text, verb, head, wording }]) {
      const point = { ...found, unread: role === 'unread', parents: [] };
      place(open, point);
      points.push(point);
    }
    index += length - 1;
  }
  restoreLetters(points);
  return { preamble, points };
}

/** With those of its parents: (2)(f). */
export const numberOf = (point: Point): string =>
  [...point.parents, point].map(({ marker }) => (marker ? `(${marker})` : '')).join('');
