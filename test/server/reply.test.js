import { expect, it } from 'vitest';
import { toReply } from '../../src/server/reply.js';

it.each([
  [200, true, 'no-cache', true],
  [200, false, 'no-store', false],
  [404, true, 'no-store', false],
  [500, true, 'no-store', false],
])('a reply with status %i, cacheable %s, says %s', async (status, cacheable, control, hasTag) => {
  const { headers } = (await toReply(new Response('text', { status }), cacheable)).plain;
  expect([headers['cache-control'], 'etag' in headers]).toEqual([control, hasTag]);
});
