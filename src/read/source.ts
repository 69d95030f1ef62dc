import { type DecodeOptions, decodeText, normaliseText } from '../formats/decode.js';
import { isCompoundFile, isZip } from '../formats/xlsx/archive.js';
import { textsOf } from '../model/block.js';
import { QrtError } from '../model/error.js';
import { beyondLimit, LIMITS } from '../model/limits.js';
import { hashOf } from '../platform/hash.js';
import { isAligned, readAlignedPages } from './aligned/index.js';
import { pagesOf } from './aligned/lines.js';
import { readHtml } from './html/index.js';
import { takeOutPageFurniture } from './page-furniture.js';
import { readPdf } from './pdf/index.js';
import type { Reading } from './reading.js';
import { newReading } from './reading.js';
import { readText } from './text.js';

export type TextFormat = 'html' | 'text' | 'aligned-text' | 'pdf';

export interface TextSource extends Reading {
  format: TextFormat;
  /** Of the normalised text, or of a PDF's bytes. */
  sha256: string;
  encoding: string;
  guessedEncoding: boolean;
}

const HTML = /^\s*(?:<\?xml[^>]*>\s*)?(?:<!--[^>]*>\s*)*<(?:!doctype html|html|head|meta|body|div|table|p class)\b/i;
const DECLARED = /<meta[^<>]*charset=["']?([\w-]+)|<\?xml[^<>]*encoding=["']([\w-]+)/i;
const GET_HTML = 'Save the act from EUR-Lex in its HTML format';

const headOf = (bytes: Uint8Array): string => Buffer.from(bytes.subarray(0, 2048)).toString('latin1');

const isPdf = (head: string): boolean => head.slice(0, 1024).includes('%PDF-');

export const isWorkbook = (bytes: Uint8Array): boolean => isZip(bytes) || isCompoundFile(bytes);

function refuseOtherFormats(head: string, name: string): void {
  const refuse = (advice: string): never => {
    throw new QrtError('unsupported-format', `${name}: ${advice}`);
  };
  if (isPdf(head)) refuse('This is a PDF, and only a text is read here. Use qrt import.');
  if (head.startsWith('{\\rtf')) refuse(`This is an RTF document. ${GET_HTML}.`);
  if (/^Content-Type: multipart\/related/im.test(head)) {
    refuse('This is a single-file web archive (MHTML). Save the page as "Web page, HTML only".');
  }
}

/** Pages are often saved anew under their old declaration, so it counts only where the bytes are no Unicode. */
function decode(bytes: Uint8Array, options: DecodeOptions): ReturnType<typeof decodeText> {
  const decoded = decodeText(bytes, options);
  const declared = decoded.guessed ? DECLARED.exec(headOf(bytes))?.slice(1).find(Boolean) : undefined;
  const isCodePage = declared !== undefined && /^(?:windows-125[0-8]|iso-8859-(?:[1-9]|1[035]))$/i.test(declared);
  return isCodePage ? decodeText(bytes, { ...options, encoding: declared }) : decoded;
}

function checkLines(text: string, name: string, longest: number): void {
  for (let start = 0, line = 1; start < text.length; line += 1) {
    const end = text.indexOf('\n', start) + 1 || text.length + 1;
    if (line > LIMITS.lines) throw beyondLimit('lines', name);
    if (end - start - 1 > longest) throw beyondLimit('characters', `${name}:${line}`);
    start = end;
  }
}

function checkBlocks({ blocks }: Reading, name: string): void {
  if (blocks.length > LIMITS.blocks) throw beyondLimit('blocks', name);
  let cells = 0;
  let characters = 0;
  for (const block of blocks) {
    const texts = textsOf(block);
    const place = `${name}:${block.lines[0]}`;
    cells += texts.length;
    if (cells > LIMITS.cells) throw beyondLimit('cells', place);
    if (texts.length > LIMITS.columns) throw beyondLimit('columns', place);
    // A row with an empty first cell may be the rest of the one before it.
    characters = (texts[0] ? 0 : characters) + texts.join('\t').length;
    if (characters > LIMITS.characters) throw beyondLimit('characters', place);
  }
}

function readPages(text: string): Reading & { format: TextFormat } {
  const { body, furniture } = takeOutPageFurniture(text);
  const reading = { ...newReading(), furniture };
  if (!isAligned(body)) return { ...reading, format: 'text', blocks: readText(body) };
  return { ...readAlignedPages(pagesOf(body), reading), format: 'aligned-text' };
}

/** The formats that are text, which need no waiting. */
export function readTextSource(bytes: Uint8Array, options: DecodeOptions): TextSource {
  const { name } = options;
  refuseOtherFormats(headOf(bytes), name);
  const { text: decoded, encoding, guessed } = decode(bytes, options);
  const text = normaliseText(decoded);
  if (text === '') throw new QrtError('empty-file', `${name}: The file is empty.`);
  const isHtml = HTML.test(text.slice(0, 4096));
  checkLines(text, name, isHtml ? Infinity : LIMITS.characters);
  const reading = isHtml ? { format: 'html' as const, ...readHtml(text, name) } : readPages(text);
  checkBlocks(reading, name);
  return { ...reading, sha256: hashOf(text), encoding, guessedEncoding: guessed };
}

/** A file's bytes as blocks, whatever its name says. A fault is a `QrtError` that names file, place and cause. */
export async function readSource(bytes: Uint8Array, options: DecodeOptions): Promise<TextSource> {
  if (!isPdf(headOf(bytes))) return readTextSource(bytes, options);
  const reading = await readPdf(bytes, options.name);
  checkBlocks(reading, options.name);
  return { ...reading, format: 'pdf', sha256: hashOf(bytes), encoding: 'utf-8', guessedEncoding: false };
}
