// The text of a filing in pieces, from a file or from the zip that holds it.
import { Unzip, UnzipInflate, unzipSync } from 'fflate';
import { isZip } from '../formats/xlsx/archive.js';
import { QrtError } from '../model/error.js';
import { beyondLimit, LIMITS } from '../model/limits.js';

export interface Source {
  file: Blob;
  /** For messages. */
  name: string;
  /** Told the share of the file that has been read, from 0 to 1. */
  onProgress?: ((share: number) => void) | undefined;
}

const PIECE_BYTES = 65_536;
/** Deflate may unpack a piece to a thousand times its size. */
const PACKED_PIECE_BYTES = 8192;

const INSTEAD = 'Open the XBRL instance (.xbrl or .xml) that is sent to the supervisor.';
const LOOK_ALIKES = {
  inline: `This is a web page or inline XBRL (XHTML), which is not read. ${INSTEAD}`,
  csv: `This is xBRL-CSV or xBRL-JSON, which is not read. ${INSTEAD}`,
  taxonomy: `This is a taxonomy or a part of one, not a report. ${INSTEAD}`,
  workbook: `This is a workbook or an office document, not XBRL. "qrt annotate" labels the codes in a workbook.`,
  other: `This is not an XBRL instance. ${INSTEAD}`,
};
/** What a zip is, by the names in it. */
const ZIP_KINDS = [
  ['workbook', /^(?:\[Content_Types\]\.xml|mimetype)$/],
  ['csv', /(?:^|\/)reports\/.*\.json$|FilingIndicators\.csv$/i],
  ['inline', /\.x?html?$/i],
  ['taxonomy', /taxonomyPackage\.xml$|\.xsd$/],
] as const;

export const notAnInstance = (name: string, kind: keyof typeof LOOK_ALIKES): QrtError =>
  new QrtError('not-a-filing', `${name}: ${LOOK_ALIKES[kind]}`);

export const damaged = (name: string, fault: string): QrtError => new QrtError('bad-filing', `${name}: ${fault}`);

const bytesOf = async (blob: Blob): Promise<Uint8Array> => new Uint8Array(await blob.arrayBuffer());

async function* pieces({ file, onProgress }: Source, size: number): AsyncGenerator<Uint8Array> {
  const step = 16 * PIECE_BYTES;
  for (let start = 0; start < file.size; start += step) {
    const bytes = await bytesOf(file.slice(start, start + step));
    for (let at = 0; at < bytes.length; at += size) {
      onProgress?.((start + at) / file.size);
      yield bytes.subarray(at, at + size);
    }
  }
}

function instanceIn(zip: Uint8Array, name: string): string {
  const sizes = new Map<string, number>();
  unzipSync(zip, { filter: (entry) => !sizes.set(entry.name, entry.originalSize) });
  const names = [...sizes.keys()].filter((entry) => !entry.startsWith('__MACOSX/'));
  const kind = ZIP_KINDS.find(([, pattern]) => names.some((entry) => pattern.test(entry)))?.[0];
  const xbrl = names.filter((entry) => /\.xbrl$/i.test(entry));
  const found = xbrl.length > 0 || kind ? xbrl : names.filter((entry) => /(?<!META-INF\/.*)\.xml$/i.test(entry));
  const [first, second] = found;
  if (!first) throw notAnInstance(name, kind ?? 'other');
  if (second)
    throw damaged(name, `The zip holds several reports, such as ${first} and ${second}. Unpack it, and open one.`);
  if ((sizes.get(first) ?? 0) > LIMITS.filingBytes) throw beyondLimit('filingBytes', name);
  return first;
}

async function* unzipped(source: Source): AsyncGenerator<Uint8Array> {
  try {
    const wanted = instanceIn(await bytesOf(source.file), source.name);
    const ready: Uint8Array[] = [];
    const unzip = new Unzip((entry) => {
      entry.ondata = (error, piece) => {
        if (error) throw error;
        ready.push(piece);
      };
      if (entry.name === wanted) entry.start();
    });
    unzip.register(UnzipInflate);
    for await (const piece of pieces(source, PACKED_PIECE_BYTES)) {
      unzip.push(piece);
      yield* ready.splice(0).filter(({ length }) => length > 0);
    }
  } catch (error) {
    if (error instanceof QrtError) throw error;
    throw damaged(source.name, `The zip is cut off, damaged or has a password (${(error as Error).message}).`);
  }
}

/** As XML states it: by its first bytes, or else by its declaration. */
function encodingOf(head: Uint8Array): string {
  const [first, second] = head;
  if (first === 0xff || second === 0) return 'utf-16le';
  if (first === 0xfe || first === 0) return 'utf-16be';
  const declared = /^\s*<\?xml[^>]*encoding\s*=\s*["']([\w.:-]+)/.exec(String.fromCharCode(...head.subarray(0, 200)));
  // An editor that saves UTF-16 as UTF-8 leaves the declaration as it was.
  return declared?.[1]?.replace(/utf-16.*/i, 'utf-8') ?? 'utf-8';
}

export async function* textOf(source: Source): AsyncGenerator<string> {
  const { file, name } = source;
  if (file.size > LIMITS.filingBytes) throw beyondLimit('filingBytes', name);
  let decoder: InstanceType<typeof TextDecoder> | undefined;
  let total = 0;
  for await (const piece of isZip(await bytesOf(file.slice(0, 4))) ? unzipped(source) : pieces(source, PIECE_BYTES)) {
    total += piece.length;
    if (total > LIMITS.filingBytes) throw beyondLimit('filingBytes', name);
    if (!decoder) {
      const head = String.fromCharCode(...piece.subarray(0, 2000)).replace(/^[\xbb-\xff\0\s]+|\0/g, '');
      if (!head.startsWith('<'))
        throw notAnInstance(name, /xbrl\.org\/|^datapoint,|^templateID,/.test(head) ? 'csv' : 'other');
    }
    let text: string;
    try {
      decoder ??= new TextDecoder(encodingOf(piece), { fatal: true });
      text = decoder.decode(piece, { stream: true });
    } catch {
      const encoding = decoder?.encoding ?? encodingOf(piece);
      throw damaged(
        name,
        `Its text cannot be read as ${encoding}, the encoding that it states. Export it again as UTF-8.`,
      );
    }
    yield total === piece.length ? text.trimStart() : text;
  }
  if (total === 0) throw damaged(name, 'The file is empty.');
}
