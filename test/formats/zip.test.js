import { strToU8, unzipSync, zipSync } from 'fflate';
import { expect, it } from 'vitest';
import { zipParts } from '../../src/formats/xlsx/archive.js';

/** The checksum and the unpacked size of a zip's one file, from its directory. Excel checks both, and fflate neither. */
function directoryOf(zip) {
  const bytes = Buffer.from(zip);
  const entry = bytes.lastIndexOf('PK\x01\x02');
  return [bytes.readUInt32LE(entry + 16), bytes.readUInt32LE(entry + 24)];
}

it.each([
  ['no text', []],
  ['a short text', ['Aktīvi']],
  ['a text of several pieces', Array.from({ length: 80_000 }, (_, at) => `<v>ā${at}</v>`)],
  ['a text that ends with a full piece', ['x'.repeat(300_000)]],
])('zips %s with its checksum and size', (_, texts) => {
  const whole = strToU8(texts.join(''));
  const zip = zipParts([['part.xml', texts]]);
  expect(Buffer.compare(unzipSync(zip)['part.xml'], whole)).toBe(0);
  expect(directoryOf(zip)).toEqual(directoryOf(zipSync({ 'part.xml': whole })));
});
