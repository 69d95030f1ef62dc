import { type Block, isText } from '../../model/block.js';
import type { DraftOf } from '../../model/entry.js';
import type { AmendmentWords } from '../../model/language/amendments.js';
import { matchesAny } from '../../model/language/common.js';
import { findTemplates } from '../../model/template.js';
import { plain } from '../markup/plain.js';
import { opensQuote, QUOTE, withoutQuoted } from './quotes.js';

export type Verb = Exclude<DraftOf<'amendment'>['action'], 'append'>;

/** A paragraph read as if it were a point. Whether it is one also depends on where it stands. */
export interface Sentence {
  /** Without brackets. Two where a sub-point begins on its parent's line. */
  markers: string[];
  bulleted: boolean;
  /** Plain text, without the markers. */
  text: string;
  /** Quoted wording that follows on the same line, as marked text. */
  inlineWording?: string;
  verb?: Verb;
  /** It announces sub-points, by a formula or by naming a template before a colon. */
  introduces?: 'formula' | 'template';
}

export const BULLET = /^[-–—•] +/;
const MARKER = /^(?:\*\*)?(?:\((\d{1,3}|[a-z]{1,5})\)|(\d{1,3}|[a-z]{1,5})\)|(\d{1,3}|[ivx]{1,5})\.(?= |$))(?:\*\*)? */;
const INLINE_WORDING = new RegExp(`: (?=${QUOTE})`);
/** The longest real sentence lists some forty codes. */
const MAX_LENGTH = 1500;
const VERBS: readonly Verb[] = ['renumber', 'delete', 'insert', 'replace'];

function takeMarkers(marked: string): { markers: string[]; rest: string } {
  const markers: string[] = [];
  let rest = marked;
  for (let match = MARKER.exec(rest); match && markers.length < 3; match = MARKER.exec(rest)) {
    markers.push(match[1] ?? match[2] ?? match[3] ?? '');
    rest = rest.slice(match[0].length);
  }
  return { markers, rest };
}

export function readSentence(block: Block, words: AmendmentWords): Sentence | undefined {
  if (!isText(block)) return undefined;
  const { markers, rest } = takeMarkers(block.text.replace(BULLET, ''));
  const colon = rest.search(INLINE_WORDING);
  const printed = colon < 0 ? rest : rest.slice(0, colon + 1);
  if (printed.length > MAX_LENGTH || (markers.length === 0 && opensQuote(printed))) return undefined;
  const text = plain(printed);
  const sentence = { markers, bulleted: BULLET.test(block.text), text };
  if (matchesAny(words.introduces, text)) return { ...sentence, introduces: 'formula' };
  const own = withoutQuoted(text);
  const verb = VERBS.find((name) => matchesAny(words.actions[name], own));
  if (verb) return { ...sentence, verb, ...(colon >= 0 && { inlineWording: rest.slice(colon + 2) }) };
  const namesTemplate = colon < 0 && text.endsWith(':') && findTemplates(text.slice(0, 40)).length > 0;
  return namesTemplate ? { ...sentence, introduces: 'template' } : sentence;
}
