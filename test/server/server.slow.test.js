import { request } from 'node:http';
import { setTimeout } from 'node:timers/promises';
import { afterAll, beforeAll, describe, expect, it, vi } from 'vitest';
import { LIMITS } from '../../src/server/limits.js';
import { Pool } from '../../src/server/pool.js';
import { startServer } from '../../src/server/server.js';
import { catalogueOf } from '../support/catalogue-of.js';
import { acts, editions } from '../support/small-catalogue.js';

const catalogue = catalogueOf(acts, editions);
const CELL = '/api/v1/lookup?ref=S.02.01+C0010/R0030';
let server;
beforeAll(async () => {
  server = await startServer(catalogue);
});
afterAll(() => server.close());

const get = (path, init) => fetch(server.url + path, init);
const json = async (path) => (await get(path)).json();
const post = (body) =>
  get('/api/v1/lookup', { method: 'POST', body: typeof body === 'string' ? body : JSON.stringify(body) });

/** Sends the path as it is written; fetch would tidy it first. */
const raw = (path, options = {}, body = undefined) =>
  new Promise((resolve, reject) => {
    const sent = request(server.url, { path, ...options }, (response) => resolve(response.resume())).on(
      'error',
      reject,
    );
    if (body) sent.write(body);
    sent.end();
  });

describe('routes', () => {
  it('lookup gives what the library gives', async () => {
    expect(await json(`${CELL}&lang=it&act=&scope=`)).toEqual(catalogue.lookup('S.02.01 C0010/R0030', { lang: 'it' }));
    expect(await json(`${CELL}&lang=fr`)).toMatchObject({ matches: [], miss: { languages: ['it', 'lv'] } });
  });

  it('a batch answers in order, and a bad reference spoils only its own result', async () => {
    const { results } = await (await post({ refs: ['s0602 c40', 'what?', 'CIC 48'], lang: 'lv' })).json();
    expect(results.map(({ matches, miss }) => matches[0]?.label ?? miss.reason)).toEqual([
      'Kods',
      'bad-reference',
      'Ceļu fondi',
    ]);
  });

  it('search, acts and templates', async () => {
    expect((await json('/api/v1/search?q=patenti&lang=&limit=1')).results).toMatchObject([{ label: 'Patenti' }]);
    expect((await json('/api/v1/acts')).acts[0]).toMatchObject({ id: 'new', languages: ['it'] });
    expect((await json('/api/v1/templates?lang=it')).templates).toHaveLength(2);
    expect(await json('/api/v1/templates/s0602')).toMatchObject({ template: 'S.06.02', records: [{ label: 'Kods' }] });
  });

  it('the OpenAPI document marks only what is required', async () => {
    const { openapi, paths } = await json('/api/v1/openapi.json');
    const required = (path) =>
      paths[path].get.parameters.filter((parameter) => parameter.required).map(({ name }) => name);
    expect([openapi, required('/api/v1/lookup'), required('/api/v1/search')]).toEqual(['3.1.0', ['ref'], ['q']]);
  });

  it('serves the site beside the API', async () => {
    for (const [path, status] of [
      ['/', 200],
      ['/nothing.html', 404],
    ]) {
      const response = await get(path);
      expect([response.status, response.headers.get('content-type')]).toEqual([status, 'text/html; charset=utf-8']);
    }
  });
});

describe('HTTP', () => {
  it('answers 304 to a known ETag only', async () => {
    const etag = (await get(CELL)).headers.get('etag');
    const status = async (path) => (await raw(path, { headers: { 'if-none-match': etag } })).statusCode;
    expect([await status(CELL), await status(`${CELL}&lang=lv`)]).toEqual([304, 200]);
  });

  it('compresses for those who accept it', async () => {
    const encoding = async (accepted) =>
      (await raw(CELL, { headers: { 'accept-encoding': accepted } })).headers['content-encoding'];
    expect([await encoding('br, gzip'), await encoding('gzip;q=0'), await encoding('identity')]).toEqual([
      'gzip',
      undefined,
      undefined,
    ]);
  });

  it('lets any origin read', async () => {
    const preflight = await get('/api/v1/lookup', { method: 'OPTIONS' });
    expect(preflight.headers.get('access-control-allow-headers')).toContain('content-type');
    for (const response of [preflight, await get(CELL), await get('/api/v1/none')]) {
      expect(response.headers.get('access-control-allow-origin')).toBe('*');
    }
  });

  it('names the same methods for a path, whichever was refused', async () => {
    const allowed = (path, ...methods) =>
      Promise.all(methods.map(async (method) => (await raw(path, { method })).headers.allow));
    expect(await allowed('/api/v1/acts', 'POST', 'DELETE', 'TRACE')).toEqual(Array(3).fill('GET, HEAD'));
    expect(await allowed('/api/v1/lookup', 'PUT', 'DELETE')).toEqual(Array(2).fill('GET, HEAD, POST'));
    expect(await allowed('/index.html', 'POST', 'PUT')).toEqual(Array(2).fill('GET, HEAD'));
  });

  it('leads from a folder without its slash to the folder', async () => {
    const response = await get('/acts/new/it?x=1');
    expect([response.status, response.url]).toEqual([200, `${server.url}/acts/new/it/?x=1`]);
  });

  it('streams a batch, compressed for those who accept it', async () => {
    const refs = Array(300).fill('S.02.01 C0010/R0030');
    const response = await post({ refs });
    expect(['content-encoding', 'content-length', 'cache-control'].map((name) => response.headers.get(name))).toEqual([
      'gzip',
      null,
      'no-store',
    ]);
    expect((await response.json()).results).toEqual(refs.map((ref) => catalogue.lookup(ref)));
  });

  it.each([
    ['/api/v1/lookup', { refs: ['CIC 48'] }],
    ['/api/v1/explain', { text: 'S.02.01 R0030', lang: 'it' }],
  ])('takes a chunked POST to %s', async (path, body) => {
    expect((await raw(path, { method: 'POST' }, JSON.stringify(body))).statusCode).toBe(200);
  });

  it('outlives clients that leave early, and logs nothing', async () => {
    const logged = vi.spyOn(console, 'error');
    const body = JSON.stringify({ refs: Array(200).fill('S.02.01') });
    for (const leaveAfter of [0, 1, 5, 20, 'reply', 'half']) {
      const sent = request(`${server.url}/api/v1/lookup`, { method: 'POST', headers: { 'accept-encoding': 'gzip' } });
      sent.on('error', () => undefined);
      if (leaveAfter === 'half') sent.write(body.slice(0, 100));
      else sent.end(body);
      await (leaveAfter === 'reply' ? new Promise((done) => sent.on('response', done)) : setTimeout(+leaveAfter || 5));
      sent.destroy();
    }
    expect((await (await post(body)).json()).results).toHaveLength(200);
    expect(logged).not.toHaveBeenCalled();
  });

  it('answers HEAD with the headers of GET', async () => {
    const [head, whole] = [await raw(CELL, { method: 'HEAD' }), await raw(CELL)];
    expect({ ...head.headers, date: '' }).toEqual({ ...whole.headers, date: '' });
  });

  it('makes a download once, whatever follows the address', async () => {
    const ask = vi.spyOn(Pool.prototype, 'ask');
    for (const path of [
      '/downloads/qrt-atlas-glossary.csv',
      '/downloads/qrt-atlas-glossary.csv?2',
      '/downloads/qrt-atlas-glossary%2Ecsv',
    ]) {
      expect((await raw(path)).statusCode).toBe(200);
    }
    await raw('/coverage.html');
    await raw('/api/v1/health');
    expect(ask.mock.calls).toEqual([['/downloads/qrt-atlas-glossary.csv'], ['/coverage.html']]);
  });

  it('shares the work for one address, and refuses a queue beyond its limit', async () => {
    const pool = new Pool(catalogue);
    const asked = Array.from({ length: LIMITS.waitingRequests }, (_, index) => pool.ask(`/api/v1/search?q=${index}`));
    expect(pool.ask('/api/v1/search?q=0')).toBe(asked[0]);
    expect(() => pool.ask('/api/v1/acts?more')).toThrow(/Too many requests/);
    expect(new Set((await Promise.all(asked)).map(({ status }) => status))).toEqual(new Set([200]));
    await pool.close();
  });

  it('keeps a thread free of downloads, however many wait', async () => {
    const pool = new Pool(catalogue);
    await Promise.all(['/', '/search.html'].map((path) => pool.ask(path)));
    const order = [];
    const paths = [...Array.from({ length: 20 }, (_, index) => `/downloads/${index}.csv`), '/'];
    await Promise.all(paths.map((path) => pool.ask(path).then(() => order.push(path))));
    expect(order.indexOf('/')).toBeLessThan(18);
    await pool.close();
  });
});

describe('bad requests', () => {
  it.each([
    ['no reference', () => get('/api/v1/lookup'), 400, /^ref: It is required/],
    ['__proto__ as a reference', () => get('/api/v1/lookup?ref=__proto__'), 400, /names no template/],
    ['a mistyped code', () => get('/api/v1/lookup?ref=S.02.01+R00300'), 400, /not a row, column or Z code/],
    ['__proto__ as an act', () => get(`${CELL}&act=__proto__`), 400, /no act/],
    ['an unknown parameter', () => get(`${CELL}&language=it`), 400, /no query parameter "language".* ref, lang/],
    ['one beside a path', () => get('/api/v1/templates/s0602?q=a'), 400, /"q".* lang, act/],
    ['one where none is taken', () => get('/api/v1/acts?lang=it'), 400, /takes none/],
    ['one in a POST', () => get('/api/v1/lookup?lang=it', { method: 'POST', body: '{"refs":[]}' }), 400, /in the body/],
    ['a repeated parameter', () => get(`${CELL}&lang=it&lang=lv`), 400, /^lang/],
    ['bad percent-encoding', () => get('/api/v1/search?q=%E0%A4%A'), 400, /Percent-encode/],
    ['bad percent-encoding in a page', () => get('/%zz'), 400, /Percent-encode/],
    ['a long query', () => get(`/api/v1/search?q=${'a'.repeat(401)}`), 400, /^q: .*400/],
    ['a long URL', () => get(`/api/v1/search?q=${'a'.repeat(9000)}`), 414, /8192/],
    ['a limit out of range', () => get('/api/v1/search?q=a&limit=1e9'), 400, /^limit/],
    ['an unknown template', () => get('/api/v1/templates/S.99.01'), 404, /no template S\.99\.01/],
    ['an unknown route', () => get('/api/v2/lookup'), 404, /openapi\.json/],
    ['a wrong method', () => get('/api/v1/acts', { method: 'POST' }), 405, /Use GET/],
    ['a write', () => get(CELL, { method: 'DELETE' }), 405, /only be read/],
    ['broken JSON', () => post('{"refs":'), 400, /JSON/],
    ['a long batch', () => post({ refs: Array(1001).fill('s0201') }), 400, /^refs: .*1000/],
    ['a large body', () => post(' '.repeat(300_000)), 413, /262144 bytes/],
  ])('%s', async (_, send, status, detail) => {
    const response = await send();
    expect([response.status, response.headers.get('content-type')]).toEqual([status, 'application/problem+json']);
    expect(await response.json()).toMatchObject({ status, detail: expect.stringMatching(detail) });
  });

  it('refuses a large body that does not state its length', async () => {
    expect((await raw('/api/v1/lookup', { method: 'POST' }, ' '.repeat(300_000))).statusCode).toBe(413);
  });

  it.each(['/../package.json', '/%2e%2e/package.json', '/..%2fpackage.json', '//package.json', '/__proto__', '/%00'])(
    'has no file at %s',
    async (path) => {
      expect((await raw(path)).statusCode).toBe(path.startsWith('/%2e') ? 400 : 404);
    },
  );
});
