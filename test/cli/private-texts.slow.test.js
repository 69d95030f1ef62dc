import { once } from 'node:events';
import { existsSync, mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { request } from 'node:http';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, beforeAll, expect, it } from 'vitest';
import { stringify } from 'yaml';
import { openCatalogue } from '../../src/open/open.js';
import { textsToPublish, withoutTexts } from '../../src/open/private-texts.js';
import { accessFor } from '../../src/server/access.js';
import { FORMAT } from '../../src/store/format.js';
import { qrt, startQrt } from '../support/qrt.js';

const labels = mkdtempSync(join(tmpdir(), 'qrt-private-'));
afterAll(() => rmSync(labels, { recursive: true }));

function write(path, data) {
  mkdirSync(join(labels, path, '..'), { recursive: true });
  writeFileSync(join(labels, path), stringify({ format: FORMAT, ...data }));
}

beforeAll(() => {
  const act = (id, more) => ({ id, name: id, type: 'base', standing: 'unknown', sources: [], ...more });
  write('acts.yaml', {
    acts: [
      act('house', { name: 'Secret rules' }),
      act('law', { celex: '32099R0001' }),
      act('workbook', { type: 'taxonomy' }),
    ],
  });
  for (const [act, lang, label] of [
    ['house', 'et', 'Secret'],
    ['branch-errata', 'fr', 'Secret'],
    ['law', 'et', 'Avalik'],
    ['workbook', 'en', 'Public'],
  ]) {
    const entry = { id: `${act}.${lang}.1`, kind: 'instruction', scope: 'solo', template: 'S.02.01', label };
    const entries = [{ ...entry, codes: ['C0010/R0030'], markdown: label, source: { lines: [1, 1] } }];
    write(`${act}/${lang}/S.02.01.yaml`, { act, lang, entries });
  }
  write('terms/ours.yaml', { concepts: [{ id: 'secret-word', name: 'Secret word' }] });
});

it('publishes what has a CELEX number, the workbook, and what is named', async () => {
  const catalogue = await openCatalogue({ labels });
  expect(textsToPublish(catalogue, labels)).toEqual({
    taken: ['law/et', 'workbook/en'],
    left: ['branch-errata/fr', 'house/et', 'terms'],
  });
  expect(textsToPublish(catalogue, labels, ['house', 'terms']).left).toEqual(['branch-errata/fr']);
  expect(qrt('site', '--labels', labels, '--include', 'hous', '--out', join(labels, 'site'))).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('house/et'),
  });
});

it('builds from a folder in which nothing private stands, compiled or not, and removes it', async () => {
  const { left } = textsToPublish(await openCatalogue({ labels }), labels);
  const used = await withoutTexts(labels, left, async (copy) => {
    await openCatalogue({ labels: copy });
    const files = readdirSync(copy, { recursive: true, withFileTypes: true }).filter((entry) => entry.isFile());
    const all = files.map(({ parentPath, name }) => readFileSync(join(parentPath, name), 'utf8')).join();
    expect([/Avalik/.test(all), /Secret|"house"/.test(all)]).toEqual([true, false]);
    return copy;
  });
  expect(existsSync(used)).toBe(false);
});

it('serve keeps private texts from other origins and foreign host names', async () => {
  const allowed = ['--allow-origin', 'https://wiki.example/', '--allow-host', 'QRT.example'];
  const child = startQrt('serve', '--port', '0', '--labels', labels, ...allowed);
  const [url] = /http:\/\/127\.0\.0\.1:\d+/.exec(await once(child.stdout, 'data'));
  const script = { 'sec-fetch-site': 'cross-site', 'sec-fetch-dest': 'script' };
  for (const [headers, status, readers] of [
    [{}, 200],
    [{ origin: url }, 200],
    [{ host: 'qrt' }, 200],
    [{ host: 'qrt', origin: 'http://intranet.example' }, 200],
    [{ host: 'qrt.example:8080' }, 200],
    [{ ...script, 'sec-fetch-dest': 'document' }, 200],
    [{ origin: 'https://wiki.example' }, 200, 'https://wiki.example'],
    [{ origin: 'https://other.example' }, 403],
    [{ origin: 'null' }, 403],
    [{ host: 'other.example' }, 403],
    [script, 403],
    [{ ...script, 'sec-fetch-site': 'same-site' }, 403],
  ]) {
    const [reply] = await once(request(`${url}/api/v1/lookup?ref=S.02.01+R0030`, { headers }).end(), 'response');
    const { 'access-control-allow-origin': granted, 'cross-origin-resource-policy': policy } = reply.resume().headers;
    expect([reply.statusCode, granted, policy], JSON.stringify(headers)).toEqual([status, readers, 'same-origin']);
  }
});

it.each(['*', 'wiki.example', 'https://wiki.example/page'])('%s is no origin', (typed) => {
  expect(() => accessFor({ allowOrigin: [typed] })).toThrow(/not an origin/);
});
