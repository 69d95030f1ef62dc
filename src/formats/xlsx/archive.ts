import { type UnzipFileFilter, unzipSync, Zip } from 'fflate';
import { ZipDeflate } from '#zip-deflate';
import { QrtError } from '../../model/error.js';
import { beyondLimit, LIMITS } from '../../model/limits.js';
import { encodeInPieces, joinBytes } from '../bytes.js';
import { attributesOf, badWorkbook, elements } from './elements.js';
import { lastSegment, resolvePart } from './part-path.js';

const startsWith = (bytes: Uint8Array, ...magic: number[]): boolean => magic.every((byte, at) => bytes[at] === byte);

export const isZip = (bytes: Uint8Array): boolean => startsWith(bytes, 0x50, 0x4b, 3, 4);

/** An old .xls, or any workbook with a password to open. */
export const isCompoundFile = (bytes: Uint8Array): boolean => startsWith(bytes, 0xd0, 0xcf, 0x11, 0xe0);

/** The part that lists what another refers to; the package's own for an empty path. */
export const relationsPath = (path: string): string => resolvePart(path, `_rels/${lastSegment(path)}.rels`);

function unzip(bytes: Uint8Array, filter?: UnzipFileFilter): Record<string, Uint8Array> {
  try {
    return unzipSync(bytes, filter && { filter });
  } catch (error) {
    throw badWorkbook(`it is damaged or cut short (${(error as Error).message})`);
  }
}

const UTF8 = new TextDecoder('utf-8', { fatal: true });

/** A part, or a piece of it, as text. */
export function decodeXml(bytes: Uint8Array, path: string): string {
  if (bytes.length > LIMITS.xmlBytes) throw beyondLimit('xmlBytes', `The workbook's part ${path}`);
  try {
    return UTF8.decode(bytes);
  } catch {
    throw badWorkbook(`its part ${path} is not UTF-8 text. Save it again as .xlsx`);
  }
}

/** The zip around a workbook. A part's name is never used as a path. */
export class Archive {
  /** Every part, in the order of the zip. */
  readonly parts = new Map<string, Uint8Array>();
  /** Names by their lower case, since references to parts ignore case. */
  readonly #names = new Map<string, string>();

  constructor(bytes: Uint8Array) {
    if (isCompoundFile(bytes)) {
      throw badWorkbook('it is an old .xls file or has a password. Save it as .xlsx, without a password');
    }
    let total = 0;
    unzip(bytes, ({ size, originalSize }) => {
      total += Math.max(size, originalSize);
      return false;
    });
    if (total > LIMITS.unpackedBytes) {
      throw new QrtError('too-large', `The workbook unpacks to more than ${LIMITS.unpackedBytes / 1e6} MB.`);
    }
    for (const [entry, content] of Object.entries(unzip(bytes))) {
      // Some programs on Windows write backslashes, and Excel reads them.
      const name = entry.replaceAll('\\', '/');
      if (name.endsWith('/')) continue;
      this.parts.set(name, content);
      this.#names.set(name.toLowerCase(), name);
    }
  }

  /** The name of a part as the zip spells it; undefined where there is no such part. */
  nameOf(path: string): string | undefined {
    return this.#names.get(path.toLowerCase());
  }

  bytes(path: string): Uint8Array {
    const bytes = this.parts.get(this.nameOf(path) ?? path);
    if (!bytes) throw badWorkbook(`it lacks the part ${path}`);
    return bytes;
  }

  text(path: string): string {
    return decodeXml(this.bytes(path), path);
  }

  /** What a part refers to. `type` is the last word of the relation's type, such as `worksheet` or `styles`. */
  relations(path: string): { id: string; type: string; path: string }[] {
    if (!this.nameOf(relationsPath(path))) return [];
    return Array.from(elements(this.text(relationsPath(path)), 'Relationship'), (element) => {
      const { Id = '', Type = '', Target = '' } = attributesOf(element);
      const target = resolvePart(path, Target);
      return { id: Id, type: lastSegment(Type), path: this.nameOf(target) ?? target };
    });
  }
}

/** A fixed date gives the same bytes for the same input. */
const ZIP_DATE = new Date(2000, 0, 1);

/** Its bytes, or its text in pieces, so that it need not be held whole. */
export type Part = Uint8Array | Iterable<string>;

export function zipParts(parts: Iterable<[name: string, part: Part]>): Uint8Array {
  const packed: Uint8Array[] = [];
  const zip = new Zip((error, piece) => {
    if (error) throw error;
    packed.push(piece);
  });
  for (const [name, part] of parts) {
    const file = Object.assign(new ZipDeflate(name, { level: 1 }), { mtime: ZIP_DATE });
    zip.add(file);
    for (const piece of part instanceof Uint8Array ? [part] : encodeInPieces(part)) file.push(piece);
    file.push(new Uint8Array(0), true);
  }
  zip.end();
  return joinBytes(packed);
}
