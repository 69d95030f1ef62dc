// The instance in a zip, unpacked piece by piece.
import { Unzip, UnzipInflate, unzipSync } from 'fflate';
import { QrtError } from '../model/error.js';
import { beyondLimit, LIMITS } from '../model/limits.js';
import { bytesOf, damaged, notAnInstance, pieces, type Source } from './source.js';

/** Deflate may unpack a piece to a thousand times its size. */
const PACKED_PIECE_BYTES = 8192;

/** What a zip is, by the names in it. */
const ZIP_KINDS = [
  ['workbook', /^(?:\[Content_Types\]\.xml|mimetype)$/],
  ['csv', /(?:^|\/)reports\/.*\.json$|FilingIndicators\.csv$/i],
  ['inline', /\.x?html?$/i],
  ['taxonomy', /taxonomyPackage\.xml$|\.xsd$/],
] as const;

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

export async function* unzipped(source: Source): AsyncGenerator<Uint8Array> {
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
