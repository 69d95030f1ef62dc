// What `#zip-deflate` is under Node, whose zlib packs several times faster than the class of fflate that browsers get.
import { constants, crc32, deflateRawSync } from 'node:zlib';
import type { AsyncFlateStreamHandler, ZipInputFile } from 'fflate';

export class ZipDeflate implements ZipInputFile {
  readonly compression = 8;
  size = 0;
  crc = 0;
  /** Set by the zip that it is added to. */
  ondata?: AsyncFlateStreamHandler;

  constructor(
    readonly filename: string,
    private readonly options: { level: number },
  ) {}

  push(piece: Uint8Array, isLast = false): void {
    this.size += piece.length;
    // Node 20 answers 0 for an empty piece, whatever came before.
    if (piece.length > 0) this.crc = crc32(piece, this.crc);
    // Flushed pieces join into one stream.
    const finishFlush = isLast ? constants.Z_FINISH : constants.Z_SYNC_FLUSH;
    this.ondata?.(null, new Uint8Array(deflateRawSync(piece, { ...this.options, finishFlush })), isLast);
  }
}
