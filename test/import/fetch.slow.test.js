import { existsSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { describe, expect, test, vi } from 'vitest';
import { fetchAct, openCatalogue } from '../../src/index.js';
import { LIMITS } from '../../src/model/limits.js';
import { readEditions } from '../../src/store/index.js';
import { scratch } from '../support/small-catalogue.js';
import { page, proxy, ROBOT_CHECK, standIn, wholeAct } from '../support/stand-in.js';
import { workbookOf } from '../support/workbook.js';

async function fetching(answer, { act = '2023/894', ...options } = {}) {
  const { baseUrl, requests } = await standIn(answer);
  const labels = join(scratch(), 'labels');
  const outcome = await fetchAct(act, { lang: 'de', corrected: false, retries: 0, labels, baseUrl, ...options }).catch(
    (error) => error,
  );
  return { outcome, labels, requests, baseUrl };
}

const GERMAN = { imports: [{ act: { id: '2023-894' }, lang: 'de', counts: { instruction: 1 } }] };

test('follows a redirect, joins parts in order, and keeps what it can read again offline', async () => {
  const { outcome, labels, requests, baseUrl } = await fetching(undefined, { lang: ['de', 'IT'] });
  expect(requests[0].headers).toMatchObject({ accept: 'application/xhtml+xml', 'accept-language': 'deu' });
  expect(requests.slice(3).map(({ url }) => url.split('/').at(-1))).toEqual(['DOC_1', 'DOC_3', 'DOC_10']);
  const [german, italian] = outcome.imports;
  expect([italian.counts, italian.balance]).toEqual([german.counts, german.balance]);
  expect(readFileSync(german.download, 'utf8')).toBe(wholeAct('deu'));

  const asked = requests.length;
  const before = readEditions(labels);
  rmSync(join(labels, '2023-894'), { recursive: true });
  await fetchAct('2023/894', { labels, baseUrl, offline: true, lang: 'it' });
  expect(readEditions(labels)).toEqual([before[1]]);
  await fetchAct(undefined, { labels, baseUrl, offline: true });
  expect(readEditions(labels)).toEqual(before);
  await expect(fetchAct('2023/894', { labels, baseUrl, offline: true, lang: 'de,lv' })).rejects.toThrow(
    /keeps no download of 32023R0894 in Latvian/,
  );
  expect(requests).toHaveLength(asked);
});

test('the act in force is listed only once it is fetched, and then first, after its corrected text', async () => {
  const ids = async (labels) => (await openCatalogue({ labels })).acts().map(({ id }) => id);
  const shipped = await ids();
  expect(shipped.filter((id) => id.startsWith('2023-894'))).toEqual([]);
  const { labels, baseUrl } = await fetching();
  expect(await ids(labels)).toEqual(['2023-894', ...shipped]);
  expect((await fetchAct('2023/894', { labels, baseUrl, lang: 'de', corrected: true })).warnings).toEqual([]);
  expect(await ids(labels)).toEqual(['2023-894-20230505', '2023-894', ...shipped]);
});

test('an act that has only plain HTML is taken so, and filed under the number asked for', async () => {
  const html = wholeAct('deu').replace('(EU) 2023/894', '');
  const answer = (response, _, { headers }) =>
    headers.accept === 'text/html'
      ? response.writeHead(200, { 'content-encoding': 'gzip' }).end(gzipSync(html))
      : response.writeHead(404).end();
  const { outcome, requests } = await fetching(answer, { act: '32014R0680R(01)' });
  expect(requests[1].url).toBe('/resource/celex/32014R0680R%2801%29');
  expect(outcome.imports[0].act).toMatchObject({ id: '32014R0680R-01', celex: '32014R0680R(01)' });
});

test('takes the text with its corrigenda, and where that is not served the original', async () => {
  const corrected = await fetching(undefined, { corrected: undefined });
  expect(corrected.outcome).toMatchObject({ imports: [{ act: { id: '2023-894-20230505' } }], warnings: [] });
  const catalogue = await openCatalogue({ labels: corrected.labels });
  expect(catalogue.label('S.02.01 C0010/R0030', 'de', { act: '2023-894' })).toBe('Erfundene Werte');
  const refusing = (response, _, { url }) => url.includes('-2023') && response.writeHead(406).end();
  const { outcome } = await fetching(refusing, { corrected: undefined });
  expect(outcome).toMatchObject({ ...GERMAN, warnings: [expect.stringContaining('as first published')] });
});

test('tries plain HTML where the lack of a format comes with status 200', async () => {
  const answer = (response, _, { headers }) =>
    response.end(headers.accept === 'text/html' ? wholeAct('deu') : 'None of the requests returned successfully');
  expect((await fetching(answer)).outcome).toMatchObject(GERMAN);
});

test('a 400 is no missing language, and an act without templates gets no advice to save it by hand', async () => {
  expect((await fetching((response) => response.writeHead(400).end())).outcome.message).toMatch(/status 400/);
  const directive = (response) => response.end(page('<p>Die Mitgliedstaaten sorgen für die Aufsicht.</p>'));
  const { message } = (await fetching(directive, { act: '2009/138/EC' })).outcome;
  expect(message).toMatch(/^32009L0138 in German has no reporting templates/);
  expect(message).not.toMatch(/by hand|--template/);
});

test('a dry run leaves no folder', async () => {
  const { outcome, labels } = await fetching(undefined, { dryRun: true });
  expect([outcome, existsSync(labels)]).toMatchObject([GERMAN, false]);
});

const cutShort = (response) =>
  response.writeHead(200, { 'content-length': 9999 }).write('<html>', () => response.destroy()) || true;

function endless(response) {
  const chunk = Buffer.alloc(2 ** 20);
  const write = () => response.write(chunk, (error) => error || write());
  write();
  return true;
}

test.each([
  ['an unknown act', undefined, { act: '2099/1' }, /no act of that number/],
  ['a missing language', undefined, { lang: 'de,lv' }, /in Latvian\. .* no HTML text of it in that language/],
  ['a robot check with 202', (r) => r.writeHead(202).end(), {}, /robot check \(status 202\)/],
  ['a robot check with 200', (r) => r.end(ROBOT_CHECK), {}, /robot check \(status 200\)/],
  ['a refusal', (r) => r.writeHead(403).end(), {}, /status 403/],
  ['a body shorter than announced', cutShort, {}, /cut off/],
  ['a body that just ends', (r) => r.end(wholeAct('deu').slice(0, -20)), {}, /cut off/],
  ['a lost part', (r, n) => n === 4 && r.writeHead(404).end(), { lang: 'it' }, /status 404/],
  ['an empty list of parts', (r) => r.writeHead(300).end(page('')), {}, /lists none/],
  ['silence', () => true, { timeout: 0.1 }, /Timed out/],
  ['silence within the body', (r) => r.write('<html>') || true, { timeout: 0.3 }, /Timed out/],
  ['a dropped connection', (r) => r.destroy(), {}, /Cannot reach .* closed/],
  ['a circle of redirects', (r) => r.writeHead(302, { location: '/' }).end(), {}, /more than 10 times/],
  ['an outage', (r) => r.writeHead(503, { 'retry-after': 0 }).end(), { retries: 2 }, /503\)\. Tried 3 times/],
  ['a long wait', (r) => r.writeHead(429, { 'retry-after': 900 }).end(), { retries: 2 }, /come back in 900 s/],
  [
    'too many bytes announced',
    (r) => r.writeHead(200, { 'content-length': LIMITS.bytes + 1 }).end(),
    {},
    /larger than/,
  ],
  ['too many bytes sent', endless, {}, /larger than/],
  ['another kind of file', (r) => r.end('{}'), {}, /other than an HTML page/],
  ['a page that is no act', (r) => r.end(page('<p>Blocked</p>')), {}, /No templates found/],
  ['another language', (r) => r.end(wholeAct('deu')), { lang: 'de,it' }, /The text is in German/],
])('%s is named, with the manual way, and changes nothing', async (_, answer, options, cause) => {
  const { outcome, labels } = await fetching(answer, options);
  expect(outcome).toMatchObject({ name: 'QrtError', message: expect.stringMatching(cause) });
  expect(outcome.message).toMatch(/Nothing was changed.*eur-lex\.europa\.eu.*qrt import/);
  expect(existsSync(labels)).toBe(false);
});

test('a failure that passes is tried again', async () => {
  const steps = [];
  const answer = (response, number) =>
    number === 1 ? cutShort(response) : number === 2 && response.writeHead(503, { 'retry-after': 0 }).end();
  const { outcome } = await fetching(answer, { retries: 2, onProgress: (step) => steps.push(step) });
  expect(outcome).toMatchObject(GERMAN);
  expect(steps.join('\n')).toMatch(/^Downloading.*\n.*cut off.*again in 1 s\n.*503.*again in 0 s\nReading/);
});

test.each([
  [{ act: 'the act' }, 'bad-act'],
  [{ act: '' }, 'bad-act'],
  [{ lang: [] }, 'bad-language'],
  [{ lang: 'de,no' }, 'bad-language'],
  [{ act: '2.8.2' }, 'bad-language'],
  [{ act: '2015/2450', corrected: true }, 'bad-option'],
  [{ baseUrl: 'mirror' }, 'bad-option'],
  [{ timeout: 0 }, 'bad-option'],
  [{ labels: 'package.json' }, 'no-catalogue'],
])('%j is refused before any request', async (options, code) => {
  const { outcome, requests } = await fetching(undefined, options);
  expect([outcome.code, requests]).toEqual([code, []]);
});

test('a host that QRT_DOWNLOAD_HOSTS leaves out is not asked, nor one that a redirect leads to', async () => {
  expect(process.env.QRT_DOWNLOAD_HOSTS).toBe('127.0.0.1,localhost');
  vi.stubEnv('QRT_DOWNLOAD_HOSTS', '127.0.0.1');
  const { outcome, requests } = await fetching((response, _, { socket }) =>
    response.writeHead(302, { location: `http://localhost:${socket.localPort}/` }).end(),
  );
  expect([outcome.message, requests.length]).toEqual([expect.stringContaining('but not localhost'), 1]);
  vi.stubEnv('QRT_DOWNLOAD_HOSTS', 'localhost');
  expect((await fetching()).requests).toEqual([]);
});

describe('behind a proxy', () => {
  async function fetchingVia(login, direct = 'none') {
    const { host, tunnels } = await proxy();
    vi.stubEnv('http_proxy', `${login}@${host}`);
    vi.stubEnv('no_proxy', direct);
    return { ...(await fetching()), tunnels };
  }

  test('every request goes through it', async () => {
    const { outcome, tunnels, baseUrl } = await fetchingVia('anna:p%40ss');
    expect([outcome, tunnels]).toMatchObject([GERMAN, Array(2).fill(new URL(baseUrl).host)]);
  });

  test('but not to a host in NO_PROXY', async () => {
    expect(await fetchingVia('anna:p%40ss', '127.0.0.1')).toMatchObject({ outcome: GERMAN, tunnels: [] });
  });

  test('one that hangs up is named, and not asked without end', async () => {
    expect((await fetchingVia('')).outcome.message).toMatch(/through the proxy .*: the connection was closed/);
  });

  test('a wrong password is named as the cause, and not shown', async () => {
    const { outcome } = await fetchingVia('anna:secret');
    expect(outcome.message).toMatch(/The proxy 127\.0\.0\.1:\d+ asks for a login/);
    expect(outcome.message).not.toContain('secret');
  });
});

describe("EIOPA's workbook", () => {
  const WORKBOOK = workbookOf({
    'S.99.01.01': [
      ['S.99.01.01'],
      ['Plants'],
      [],
      ['S.99.01.01.01'],
      [],
      ['Plants'],
      [null, null, 'Number'],
      [null, null, 'C0010'],
      ['Ferns', 'R0010'],
    ],
  });

  test('is fetched by its version, after its licence is named', async () => {
    const events = [];
    const answer = (response, _, { url }) => events.push(url) && response.end(WORKBOOK);
    const onLicence = (notice) => events.push(notice);
    const { outcome, labels } = await fetching(answer, { act: '2.8.2-hotfix', lang: [], onLicence });
    expect(events).toEqual([
      expect.stringContaining('Taxonomy Licence Agreement'),
      '/Taxonomy/Full/2.8.2_hotfix/S2/EIOPA_Solvency_II_DPM_Annotated_Templates_2.8.2_Hotfix.xlsx',
    ]);
    expect(outcome).toMatchObject({ imports: [{ format: 'workbook', templates: ['S.99.01'] }] });
    expect(readdirSync(join(labels, '_downloads'))).toEqual(['eiopa-2.8.2-hotfix.en.xlsx']);
  });

  test.each([
    [(response) => response.writeHead(404).end(), /no workbook of that version/],
    [(response) => response.end(page('Moved')), /other than a workbook/],
    [(response) => response.end(WORKBOOK.subarray(0, 200)), /cut off/],
  ])('names what came in its place (%#)', async (answer, cause) => {
    expect((await fetching(answer, { act: '2.8.2', lang: 'en' })).outcome.message).toMatch(cause);
  });
});
