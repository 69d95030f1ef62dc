import { QrtError } from '../model/error.js';
import { decodeCodePage, guessCodePage } from './code-pages.js';

export interface DecodeOptions {
  /** The file's name, for messages. */
  name: string;
  /** The encoding that the user states. A byte-order mark overrules it. */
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

const SAMPLE = 8192;
/** Control characters other than tabs, line ends and page breaks. */
const CONTROL = /(?![\t-\r])\p{Cc}/gu;

const count = (text: string, pattern: RegExp): number => text.match(pattern)?.length ?? 0;

function markedEncoding([first, second, third]: Uint8Array): string | undefined {
  if (first === 0xef && second === 0xbb && third === 0xbf) return 'utf-8';
  if (first === 0xff && second === 0xfe) return 'utf-16le';
  return first === 0xfe && second === 0xff ? 'utf-16be' : undefined;
}

/** In UTF-16, every second byte of a European text is below 5. */
function unmarkedUtf16(bytes: Uint8Array): string | undefined {
  const sample = bytes.subarray(0, SAMPLE);
  const isHigh = (parity: number): boolean =>
    sample.filter((byte, index) => index % 2 === parity && byte < 5).length > sample.length * 0.4;
  if (isHigh(0) === isHigh(1)) return undefined;
  return isHigh(1) ? 'utf-16le' : 'utf-16be';
}

function isValid(bytes: Uint8Array, encoding: string): boolean {
  try {
    new TextDecoder(encoding, { fatal: true }).decode(bytes);
    return true;
  } catch {
    return false;
  }
}

/** A few bad bytes among good sequences are damage, which a code page would spread over the whole text. */
function isMostlyUtf8(bytes: Uint8Array): boolean {
  if (isValid(bytes, 'utf-8')) return true;
  const text = new TextDecoder().decode(bytes.subarray(0, 128 * SAMPLE));
  return count(text, /[^\p{ASCII}\uFFFD]/gu) >= count(text, /\uFFFD/g);
}

function canonicalName(encoding: string, name: string): string {
  try {
    return new TextDecoder(encoding).encoding;
  } catch (cause) {
    const message = `${name}: "${encoding}" is not a known encoding. Try utf-8, utf-16le, windows-1252 or windows-1257.`;
    throw new QrtError('bad-encoding', message, { cause });
  }
}

function refuseDamage(bytes: Uint8Array, text: string, encoding: string, name: string): void {
  if (isValid(bytes, encoding)) return;
  const line = count(text.slice(0, text.indexOf('\uFFFD')), /\r\n?|\n/g) + 1;
  const message = `${name}:${line}: The bytes here are not ${encoding.toUpperCase()}. The file is cut off or mixes encodings; save it again as UTF-8.`;
  throw new QrtError('bad-encoding', message);
}

/** Bytes as text: UTF-8, UTF-16 or a Windows code page. Throws for a binary and for damaged Unicode. */
export function decodeText(bytes: Uint8Array, { name, encoding: stated, lang }: DecodeOptions): Decoded {
  const known =
    markedEncoding(bytes) ??
    (stated === undefined ? undefined : canonicalName(stated, name)) ??
    unmarkedUtf16(bytes) ??
    (isMostlyUtf8(bytes) ? 'utf-8' : undefined);
  const encoding = known ?? guessCodePage(bytes, lang);
  const isUnicode = encoding.startsWith('utf-');
  const text = isUnicode ? new TextDecoder(encoding).decode(bytes) : decodeCodePage(bytes, encoding);
  const sample = text.slice(0, SAMPLE);
  if (count(sample, CONTROL) > 1 + sample.length / 50) {
    throw new QrtError('binary-file', `${name}: The file holds binary data, not text in UTF-8, UTF-16 or a code page.`);
  }
  if (isUnicode && text.includes('\uFFFD')) refuseDamage(bytes, text, encoding, name);
  return { text, encoding, guessed: known === undefined };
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
