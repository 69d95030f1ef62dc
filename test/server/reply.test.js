import { expect, it } from 'vitest';
import { acceptsGzip, toReply } from '../../src/server/reply.js';

it.each([
  [200, {}, 'no-cache', true],
  [200, { 'cache-control': 'no-store' }, 'no-store', true],
  [404, {}, 'no-store', false],
  [500, {}, 'no-store', false],
])('a reply with status %i and headers %j says %s', (status, own, control, hasTag) => {
  const { headers } = toReply({ status, headers: own, body: Buffer.from('text') }).plain;
  expect([headers['cache-control'], 'etag' in headers]).toEqual([control, hasTag]);
});

it.each([
  ['br, gzip', true],
  ['identity;q=0, *', true],
  ['*;q=0, GZIP;q=0.5', true],
  ['gzip;q=0, *', false],
  ['*;q=0', false],
  ['identity', false],
  [undefined, false],
])('Accept-Encoding: %s takes gzip: %s', (header, takes) => expect(acceptsGzip(header)).toBe(takes));
