import { expect, it } from 'vitest';
import { Catalogue } from '../../src/catalogue/catalogue.js';
import { parseCompiled, serializeCompiled } from '../../src/formats/compiled-file.js';
import { compileFiles } from '../../src/open/build.js';
import { catalogueOf } from '../support/catalogue-of.js';
import { acts, editions, patch } from '../support/small-catalogue.js';

const all = [...editions, patch];
const written = new Map(
  [...compileFiles({ acts, editions: all })].map(([path, data]) => [path, serializeCompiled(data)]),
);
const fromFiles = (change = (text) => text) =>
  new Catalogue((path) => parseCompiled(Buffer.from(change(written.get(path)))));

it('a catalogue read from files answers as one in memory does', () => {
  const [read, inMemory] = [fromFiles(), catalogueOf(acts, all)];
  for (const reference of ['S.02.01.02 C0010/R0030', 'S.02.01 C0010/R0150', 'S.06.02 C0040', 'S.23.01.22']) {
    expect(read.lookup(reference)).toEqual(inMemory.lookup(reference));
  }
  expect(read.records()).toEqual(inMemory.records());
  expect(read.records()).toContain(read.lookup('s0201 r30').matches[0]);
});

it('a shard is plain JSON too', () => {
  expect(JSON.parse(written.get('old/lv/S.23.01.json')).records).toHaveLength(2);
});

it('a look-up does not parse the records of other rows', () => {
  const spoilt = fromFiles((text) => text.replace('"Crediti"', 'Crediti'));
  expect(spoilt.lookup('S.02.01 C0010/R0030', { lang: 'it' }).matches[0].label).toBe('Brevetti');
  expect(() => spoilt.lookup('S.02.01 C0010/R0100', { lang: 'it' })).toThrow(SyntaxError);
});
