import { unzipSync } from 'fflate';
import { QrtError } from '../../model/error.js';
import { attributesOf, badWorkbook, elements } from './elements.js';
import { lastSegment, resolvePart } from './part-path.js';

export const MAX_UNPACKED_BYTES = 500_000_000;

export interface Relation {
  id: string;
  /** The last word of the relation's type, such as `worksheet` or `styles`. */
  type: string;
  path: string;
}

const startsWith = (bytes: Uint8Array, ...magic: number[]): boolean => magic.every((byte, at) => bytes[at] === byte);

export const isZip = (bytes: Uint8Array): boolean => startsWith(bytes, 0x50, 0x4b, 3, 4);

/** An old .xls, or any workbook with a password to open. */
export const isCompoundFile = (bytes: Uint8Array): boolean => startsWith(bytes, 0xd0, 0xcf, 0x11, 0xe0);

/** The part that lists what another refers to; the package's own for an empty path. */
export const relationsPath = (path: string): string => resolvePart(path, `_rels/${lastSegment(path)}.rels`);

/** The zip around a workbook. A part is unpacked only when it is asked for, and its name is never used as a path. */
export class Archive {
  readonly #bytes: Uint8Array;
  /** Names by their lower case, since references to parts ignore case. */
  readonly #names = new Map<string, string>();

  constructor(bytes: Uint8Array) {
    if (isCompoundFile(bytes)) {
      throw badWorkbook('it is an old .xls file or has a password. Save it as .xlsx, without a password');
    }
    this.#bytes = bytes;
    let size = 0;
    this.#unzip(({ name, originalSize }) => {
      this.#names.set(name.toLowerCase(), name);
      size += originalSize;
      return false;
    });
    if (size > MAX_UNPACKED_BYTES) {
      throw new QrtError('too-large', `The workbook unpacks to more than ${MAX_UNPACKED_BYTES / 1e6} MB.`);
    }
  }

  /** The name of a part as the zip spells it; undefined where there is no such part. */
  nameOf(path: string): string | undefined {
    return this.#names.get(path.toLowerCase());
  }

  /** Every part, in the order of the zip. */
  parts(): Record<string, Uint8Array> {
    return this.#unzip(() => true);
  }

  text(path: string): string {
    const wanted = this.nameOf(path);
    const bytes = wanted && this.#unzip(({ name }) => name === wanted)[wanted];
    if (!bytes) throw badWorkbook(`it lacks the part ${path}`);
    try {
      return new TextDecoder('utf-8', { fatal: true }).decode(bytes);
    } catch {
      throw badWorkbook(`its part ${path} is not UTF-8 text. Save it again as .xlsx`);
    }
  }

  relations(path: string): Relation[] {
    if (!this.nameOf(relationsPath(path))) return [];
    return [...elements(this.text(relationsPath(path)), 'Relationship')].map((element) => {
      const { Id = '', Type = '', Target = '' } = attributesOf(element);
      const target = resolvePart(path, Target);
      return { id: Id, type: lastSegment(Type), path: this.nameOf(target) ?? target };
    });
  }

  #unzip(filter: (file: { name: string; originalSize: number }) => boolean): Record<string, Uint8Array> {
    try {
      return unzipSync(this.#bytes, { filter });
    } catch (error) {
      throw badWorkbook(`it is damaged or cut short (${(error as Error).message})`);
    }
  }
}
