// The text of a filing in pieces, from a file or from the zip that holds it.
import { QrtError } from '../model/error.js';
import { beyondLimit, LIMITS } from '../model/limits.js';

export interface Source {
  file: Blob;
  /** The file's name, for messages. */
  name: string;
  /** Told the share of the file that has been read, from 0 to 1. */
  onProgress?: ((share: number) => void) | undefined;
}

const PIECE_BYTES = 65_536;

const INSTEAD = 'Open the XBRL instance (.xbrl or .xml) that is sent to the supervisor.';
const LOOK_ALIKES = {
  inline: `This is a web page or inline XBRL (XHTML), which is not read. ${INSTEAD}`,
  csv: `This is xBRL-CSV or xBRL-JSON, which is not read. ${INSTEAD}`,
  taxonomy: `This is a taxonomy or a part of one, not a report. ${INSTEAD}`,
  workbook: `This is a workbook or an office document, not XBRL. "qrt annotate" labels the codes in a workbook.`,
  other: `This is not an XBRL instance. ${INSTEAD}`,
};

export const notAnInstance = (name: string, kind: keyof typeof LOOK_ALIKES): QrtError =>
  new QrtError('not-a-filing', `${name}: ${LOOK_ALIKES[kind]}`);

export const damaged = (name: string, fault: string): QrtError => new QrtError('bad-filing', `${name}: ${fault}`);

export const bytesOf = async (blob: Blob): Promise<Uint8Array> => new Uint8Array(await blob.arrayBuffer());

export async function* pieces({ file, onProgress }: Source, size: number): AsyncGenerator<Uint8Array> {
  const step = 16 * PIECE_BYTES;
  for (let start = 0; start < file.size; start += step) {
    const bytes = await bytesOf(file.slice(start, start + step));
    for (let at = 0; at < bytes.length; at += size) {
      onProgress?.((start + at) / file.size);
      yield bytes.subarray(at, at + size);
    }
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
  const isZip = (await file.slice(0, 2).text()) === 'PK';
  for await (const piece of isZip ? (await import('./zip.js')).unzipped(source) : pieces(source, PIECE_BYTES)) {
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
      const fault = `Its text cannot be read as ${decoder?.encoding ?? encodingOf(piece)}, the encoding that it states.`;
      throw damaged(name, `${fault} Export it again as UTF-8.`);
    }
    yield total === piece.length ? text.trimStart() : text;
  }
  if (total === 0) throw damaged(name, 'The file is empty.');
}
