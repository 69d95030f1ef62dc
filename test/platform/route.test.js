// These functions only compare addresses; nothing is sent.
import { expect, test, vi } from 'vitest';
import { proxyFor, resolveLink } from '../../src/platform/download/route.js';

const TARGET = new URL('https://files.office.invalid/act');

test.each([
  ['', true],
  ['ice.invalid, other.invalid', true],
  ['office.invalid:8443', true],
  ['office.invalid', false],
  ['a.invalid .office.invalid:443', false],
  ['*.OFFICE.invalid', false],
  ['*', false],
])('with NO_PROXY=%j the proxy is used: %s', (direct, used) => {
  vi.stubEnv('https_proxy', '127.0.0.1:3128');
  for (const name of ['no_proxy', 'NO_PROXY']) vi.stubEnv(name, direct);
  expect(proxyFor(TARGET)?.href).toBe(used ? 'http://127.0.0.1:3128/' : undefined);
});

test('a proxy of another kind is refused without showing its password', () => {
  vi.stubEnv('https_proxy', 'socks5://anna:secret@127.0.0.1');
  expect(() => proxyFor(TARGET)).toThrow(/^HTTPS_PROXY is not the address of an HTTP proxy(?!.*secret)/);
});

test('a link from https to http stays on https', () => {
  expect(resolveLink('http://files.office.invalid/DOC_1', TARGET).href).toBe('https://files.office.invalid/DOC_1');
});
