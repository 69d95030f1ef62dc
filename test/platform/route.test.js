// These functions only compare addresses; nothing is sent.
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test, vi } from 'vitest';
import { connectionFailure } from '../../src/platform/download/failure.js';
import { proxyFor, resolveLink } from '../../src/platform/download/route.js';
import { scratch } from '../support/small-catalogue.js';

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
  expect(proxyFor(TARGET)?.url.href).toBe(used ? 'http://127.0.0.1:3128/' : undefined);
});

test.each([
  ['anna:100%', 'anna:100%'],
  ['CORP\\anna:pw', 'CORP\\anna:pw'],
  ['anna:a#b/c?@d', 'anna:a#b/c?@d'],
  ['anna:p%40ss', 'anna:p@ss'],
  ['anna:', 'anna:'],
  ['anna', 'anna:'],
])('the login %s goes to the proxy as %s', (typed, login) => {
  vi.stubEnv('https_proxy', `http://${typed}@127.0.0.1:3128`);
  for (const name of ['no_proxy', 'NO_PROXY']) vi.stubEnv(name, '');
  expect(proxyFor(TARGET)).toEqual({ url: new URL('http://127.0.0.1:3128'), login });
});

test('a root certificate in DER form gets advice of its own', () => {
  const untrusted = Object.assign(new Error('self-signed'), { code: 'SELF_SIGNED_CERT_IN_CHAIN' });
  const file = join(scratch(), 'root.cer');
  writeFileSync(file, Uint8Array.of(0x30, 0x82, 1, 0));
  vi.stubEnv('NODE_EXTRA_CA_CERTS', file);
  expect(connectionFailure(untrusted, TARGET).message).toMatch(/DER form/);
});

test('a proxy of another kind is refused without showing its password', () => {
  vi.stubEnv('https_proxy', 'socks5://anna:secret@127.0.0.1');
  expect(() => proxyFor(TARGET)).toThrow(/^HTTPS_PROXY is not the address of an HTTP proxy(?!.*secret)/);
});

test('a link from https to http stays on https', () => {
  expect(resolveLink('http://files.office.invalid/DOC_1', TARGET).href).toBe('https://files.office.invalid/DOC_1');
});
