import type { AmendmentWords } from '../../model/language/amendments.js';
import { matchesAny } from '../../model/language/common.js';
import { findTemplates } from '../../model/template.js';
import { openingTemplate } from '../codes.js';
import { quotedIn } from './quotes.js';

export interface Title {
  template: string;
  title: string;
}

const AFTER_DASH = /^ ?[–—-] (.+)/;

function titleAtStart(rest: string, words: AmendmentWords): string | undefined {
  const bracketed = /^ \(([^()]+)\)/.exec(rest)?.[1];
  const dashed = AFTER_DASH.exec(rest)?.[1];
  if (bracketed || !dashed) return bracketed;
  // The patterns begin with a space, and the sentence may go on right after the dash.
  const ends = words.afterTitle.map((pattern) => ` ${dashed}`.search(pattern)).filter((end) => end >= 0);
  if (ends.length === 0 && !dashed.endsWith(':')) return undefined;
  const title = ` ${dashed}`.slice(1, Math.min(...ends, dashed.length)).replace(/[ ,–—-]{1,4}$/, '');
  // What begins with a small letter there is the subject of the sentence.
  return /^\p{Ll}/u.test(title) ? undefined : title;
}

/** The title that a sentence gives its template: "In S.06.02 – List of assets – …" or "S.06.02 (list of assets)". */
export function titleInSentence(sentence: string, words: AmendmentWords): Title | undefined {
  const [mention, other] = findTemplates(sentence);
  if (mention?.parts !== 3 || other) return undefined;
  const title = titleAtStart(sentence.slice(mention.end), words);
  if (!title || /[CRZ]\d{3}/.test(title) || quotedIn(title).length > 0) return undefined;
  return matchesAny(words.parts.remarks, title) ? undefined : { template: mention.code, title };
}

/** The rows of the table of contents are labelled "S.14.02 – Title". */
export function titleInLabel(label: string): Title | undefined {
  const mention = openingTemplate(label);
  const title = AFTER_DASH.exec(mention?.rest ?? '')?.[1];
  return mention?.parts === 3 && title ? { template: mention.code, title } : undefined;
}
