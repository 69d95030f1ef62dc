import { analyse } from 'chardet';
import { QrtError } from '../model/error.js';
import { CODE_PAGES } from './code-pages.js';

export interface DecodeOptions {
  /** The file's name, for messages. */
  name: string;
  /** The encoding that the user states. Bytes that are plainly Unicode overrule it. */
  encoding?: string | undefined;
  /** The language that the user states, which helps to tell code pages apart. */
  lang?: string | undefined;
}

export interface Decoded {
  /** Without a byte-order mark, and otherwise unchanged. */
  text: string;
  encoding: string;
  /** The bytes are in a code page, which had to be told from the letters. */
  guessed: boolean;
}

const SAMPLE = 16_384;
/** chardet names a Windows code page after its ISO relative where the sample has none of the characters that it adds. */
const ON_WINDOWS: Record<string, string> = {
  'ISO-8859-1': 'windows-1252',
  'ISO-8859-2': 'windows-1250',
  'ISO-8859-7': 'windows-1253',
};
/** Unweighted, chardet takes half of short Latvian tables for English or Romanian ones. */
const WEIGHTS: Record<string, number> = { lv: 2, lt: 2, et: 2, en: 0.5, ro: 0.5 };
/** Control characters other than tabs, line ends and page breaks. */
const CONTROL = /(?![\t-\r])\p{Cc}/gu;

const count = (text: string, pattern: RegExp): number => text.match(pattern)?.length ?? 0;

/** What chardet takes the bytes for, the likeliest first. It sees those around the first that is not ASCII. */
function candidates(bytes: Uint8Array, lang: string | undefined): { encoding: string; confidence: number }[] {
  // `findIndex` takes several times as long on a large file of plain ASCII.
  let first = 0;
  while (first < bytes.length && (bytes[first] as number) < 0x80) first++;
  const start = Math.max(0, first < bytes.length ? first - SAMPLE / 16 : 0) & ~1;
  return analyse(bytes.subarray(start, start + SAMPLE))
    .map((match) => ({
      encoding: ON_WINDOWS[match.name] ?? match.name.toLowerCase(),
      confidence: match.confidence * (lang && match.lang === lang ? 2 : (WEIGHTS[match.lang ?? ''] ?? 1)),
    }))
    .sort((a, b) => b.confidence - a.confidence);
}

function canonicalName(encoding: string, name: string): string {
  try {
    return new TextDecoder(encoding).encoding;
  } catch (cause) {
    const message = `${name}: "${encoding}" is not a known encoding. Try utf-8, utf-16le, windows-1252 or windows-1257.`;
    throw new QrtError('bad-encoding', message, { cause });
  }
}

/** A few bad bytes among good sequences are damage, which a code page would spread over the whole text. */
function refuseDamage(bytes: Uint8Array, encoding: string, name: string, guessed: boolean): void {
  const text = new TextDecoder(encoding).decode(guessed ? bytes.subarray(0, 64 * SAMPLE) : bytes);
  if (guessed && count(text, /[^\p{ASCII}\uFFFD]/gu) < Math.max(1, count(text, /\uFFFD/g))) return;
  try {
    new TextDecoder(encoding, { fatal: true }).decode(bytes);
  } catch (cause) {
    const line = count(text.slice(0, text.indexOf('\uFFFD')), /\r\n?|\n/g) + 1;
    const message = `${name}:${line}: The bytes here are not ${encoding.toUpperCase()}. The file is cut off or mixes encodings; save it again as UTF-8.`;
    throw new QrtError('bad-encoding', message, { cause });
  }
}

/** Bytes as text: UTF-8, UTF-16 or a Windows code page. Throws for a binary and for damaged Unicode. */
export function decodeText(bytes: Uint8Array, { name, encoding: stated, lang }: DecodeOptions): Decoded {
  const found = candidates(bytes, lang);
  const unicode = found.find(({ encoding }) => /^utf-(?:8|16)/.test(encoding));
  const known = stated === undefined || unicode?.confidence === 100 ? unicode?.encoding : canonicalName(stated, name);
  const guessed = known === undefined;
  const encoding = known ?? found.find((each) => CODE_PAGES.includes(each.encoding))?.encoding ?? 'windows-1252';
  // Without `stream`, some releases of Node 20 read windows-1252 as Latin-1 and lose its dashes and quotes.
  const text = new TextDecoder(encoding).decode(bytes, { stream: !encoding.startsWith('utf-') });
  const sample = text.slice(0, SAMPLE);
  if (count(sample, CONTROL) > 1 + sample.length / 50) {
    throw new QrtError('binary-file', `${name}: The file holds binary data, not text in UTF-8, UTF-16 or a code page.`);
  }
  if (guessed || text.includes('\uFFFD')) refuseDamage(bytes, known ?? 'utf-8', name, guessed);
  return { text, encoding, guessed };
}

/** Composed accents, ordinary spaces and hyphens, no ligatures and nothing invisible. */
export const normaliseCharacters = (text: string): string =>
  text
    .replace(/\u00AD(?= *\n)/g, '-')
    .replace(/[\uFEFF\u00AD\u200B\u2060]/g, '')
    .replace(CONTROL, '')
    .replace(/[\v\u00A0\u2000-\u200A\u2028\u2029\u202F]/g, ' ')
    .replace(/[\u2010\u2011]/g, '-')
    .replace(/[\uFB00-\uFB04]/g, (ligature) => ligature.normalize('NFKC'))
    .normalize('NFC');

/** The one form of a text, however it was saved. */
export const normaliseText = (text: string): string => normaliseCharacters(text.replace(/\r\n?/g, '\n')).trimEnd();
