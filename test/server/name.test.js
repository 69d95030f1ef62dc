import { expect, it } from 'vitest';
import { openCatalogue } from '../../src/index.js';
import { createApi } from '../../src/server/api.js';

const api = createApi(await openCatalogue());
const get = (route, query) => api.request(`/api/v1/${route}?${new URLSearchParams(query)}`);

it.each([
  [{ ref: 'S.02.01.02.01 C0010/R0030', lang: 'it' }, 'Attività immateriali', 'official'],
  [{ ref: 'S.02.01 R0030', lang: 'it', official: 'true', taxonomy: '' }, 'Attività immateriali', 'official'],
  [{ ref: 'S.01.02.01 R0300', lang: 'de', taxonomy: '2.10.0' }, 'PEPP-Berichterstattung', 'working'],
  [{ ref: 's2c_GA:LV', lang: 'de' }, 'Lettland', 'working'],
])('answers %o with the name alone, and its origin in a header', async (query, name, origin) => {
  const response = await get('name', query);
  expect(await response.text()).toBe(name);
  expect(Object.fromEntries(response.headers)).toEqual({
    'content-type': 'text/plain; charset=utf-8',
    'name-origin': origin,
  });
});

it.each([
  [{ ref: 'S.14.02 C0010', lang: 'de', official: 'true' }, 404],
  [{ ref: 's2c_GA:LV', lang: 'de', official: 'true' }, 404],
  [{ ref: 'S.02.01 R9990', lang: 'de' }, 404],
  [{ ref: 'S.02.01 R0030' }, 400],
  [{ ref: 'S.02.01 R0030', lang: 'de', taxonomy: '9' }, 400],
])('gives no text for %o that a spreadsheet could take for a name', async (query, status) => {
  expect((await get('name', query)).status).toBe(status);
});

it('passes the taxonomy and official on to the other routes', async () => {
  const json = async (route, query) => (await get(route, { lang: 'de', ...query })).json();
  const text = 'S.14.02 C0010';
  expect(await json('explain', { text })).toMatchObject({
    legend: expect.stringContaining('°'),
    references: [{ parts: [{ origin: 'working', id: null, act: null }] }],
  });
  expect((await json('explain', { text, official: 'true' })).references[0].label).toBeNull();
  const coming = 'S.01.02.01 R0300';
  for (const [route, field] of [
    ['explain', 'text'],
    ['lookup', 'ref'],
    ['search', 'q'],
  ]) {
    const next = await json(route, { [field]: coming, taxonomy: '2.10.0' });
    expect(JSON.stringify(next), route).toContain('PEPP-Berichterstattung');
    expect((await json(route, { [field]: coming, taxonomy: '9' })).code, route).toBe('unknown-taxonomy');
  }
});
