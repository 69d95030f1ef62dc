// Cellar is the repository of the EU's Publications Office. Unlike EUR-Lex, it is meant for programs.

import { setTimeout as sleep } from 'node:timers/promises';
import { QrtError } from '../../model/error.js';
import { eurLexUrl } from '../../model/eur-lex.js';
import { LIMITS } from '../../model/limits.js';
import { cutOff, failure } from '../../platform/download/failure.js';
import { download } from '../../platform/download/index.js';
import type { Reply } from '../../platform/download/request.js';
import { languageName } from '../../util/english.js';
import { joinPages, partsListedIn } from './parts.js';
import { refuseOtherReplies } from './replies.js';
import type { Connection, Publication } from './types.js';

const ORIGIN = 'https://publications.europa.eu';
/** Older acts have only the second. */
const FORMATS = ['application/xhtml+xml', 'text/html'];
const PAUSE_MS = 1000;
const [PAGE, PARTS] = [200, 300];
const MISSING = [404, 406];
/** Said in place of the text, at times with status 200. */
const NO_SUCH_FORMAT = /does not hold a content datastream|None of the requests returned successfully/;
const LONGEST_NOTICE = 4096;

/** The official languages. Cellar takes their ISO 639-3 codes only. */
// biome-ignore format: a table
const LANGUAGES: Record<string, string> = {
  bg: 'bul', cs: 'ces', da: 'dan', de: 'deu', el: 'ell', en: 'eng', es: 'spa', et: 'est',
  fi: 'fin', fr: 'fra', ga: 'gle', hr: 'hrv', hu: 'hun', it: 'ita', lt: 'lit', lv: 'lav',
  mt: 'mlt', nl: 'nld', pl: 'pol', pt: 'por', ro: 'ron', sk: 'slk', sl: 'slv', sv: 'swe',
};

const isOtherThanPage = (body: Buffer): boolean =>
  body.length > 0 && !/<html\b/i.test(body.toString('latin1', 0, 4096));

const lacksFormat = ({ status, body }: Reply): boolean =>
  MISSING.includes(status) || (body.length < LONGEST_NOTICE && NO_SUCH_FORMAT.test(body.toString()));

/** A server that announces no length can end a reply early, and only the missing end tag shows it. */
function refuseUnlessWholePage({ url, body }: Reply): void {
  if (isOtherThanPage(body)) throw failure(`${url.host} sent something other than an HTML page.`);
  if (!/<\/html\s*>/i.test(body.subarray(-4096).toString('latin1'))) throw cutOff(url.host);
}

async function get(
  url: URL,
  headers: Record<string, string>,
  expected: readonly number[],
  connection: Connection,
  isPassedOver: (reply: Reply) => boolean = () => false,
): Promise<Reply> {
  // The service states no quota; its clients leave a second between requests.
  if (connection.baseUrl === ORIGIN) await sleep(PAUSE_MS);
  const inspect = (reply: Reply): void => {
    refuseOtherReplies(reply, expected);
    if (!isPassedOver(reply)) refuseUnlessWholePage(reply);
  };
  return download(url, { ...connection, headers, mostBytes: LIMITS.bytes, inspect });
}

async function getParts(list: Reply, headers: Record<string, string>, connection: Connection): Promise<Uint8Array> {
  const parts = partsListedIn(list);
  const pages: Buffer[] = [];
  let size = 0;
  for (const [index, url] of parts.entries()) {
    connection.onProgress(`Downloading part ${index + 1} of ${parts.length}`);
    const { body } = await get(url, headers, [PAGE], connection);
    size += body.length;
    if (size > LIMITS.bytes) {
      throw new QrtError('too-large', `Its parts are larger than ${LIMITS.bytes / 1e6} MB, the limit.`);
    }
    pages.push(body);
  }
  return joinPages(pages);
}

async function getAct(celex: string, language: string, connection: Connection): Promise<Uint8Array> {
  const name = celex.replaceAll('(', '%28').replaceAll(')', '%29');
  const url = new URL(`${connection.baseUrl}/resource/celex/${name}`);
  for (const accept of FORMATS) {
    const headers = { accept, 'accept-language': language };
    const isPassedOver = (reply: Reply): boolean =>
      lacksFormat(reply) || (accept !== FORMATS.at(-1) && isOtherThanPage(reply.body));
    const reply = await get(url, headers, [PAGE, PARTS, ...MISSING], connection, isPassedOver);
    if (!isPassedOver(reply)) return reply.status === PARTS ? getParts(reply, headers, connection) : reply.body;
    if (/Resource \[.*\] not found/.test(reply.body.toString())) {
      throw new QrtError('unknown-act', 'The Publications Office has no act of that number.');
    }
  }
  throw new QrtError('not-published', 'The Publications Office has no HTML text of it in that language.');
}

/** An act in one language. */
export function actPublication(celex: string, lang: string): Publication {
  const language = LANGUAGES[lang];
  if (!language) {
    const official = Object.keys(LANGUAGES).join(', ');
    throw new QrtError(
      'bad-language',
      `The EU does not publish its acts in ${languageName(lang)}. --lang takes ${official}.`,
    );
  }
  return {
    key: celex,
    lang,
    extension: 'html',
    celex,
    origin: ORIGIN,
    byHand: `open ${eurLexUrl(celex, lang)} in a browser, save the text as HTML`,
    download: (connection) => getAct(celex, language, connection),
  };
}
