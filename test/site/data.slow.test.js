import { expect, test } from 'vitest';
import { catalogue, site } from '../support/shipped-site.js';

const json = async (path) => JSON.parse((await site.get(`data/${path}`)).body);

test('the files that data/index.json lists hold every record', async () => {
  const { format, files } = await json('index.json');
  const records = (await Promise.all(files.map(json))).flatMap((file) => file.records);
  const ids = new Set(records.map(({ id }) => id));
  expect(format).toBe(1);
  expect(catalogue.records().filter(({ id }) => !ids.has(id))).toEqual([]);
});

test("a template's file has the records that the library gives", async () => {
  const { records } = await json('2023-895/it/S.02.01.json');
  expect(records).toEqual(catalogue.records({ act: '2023-895', lang: 'it', template: 'S.02.01' }));
  expect(records.map(({ label }) => label)).toContain('Attività immateriali');
});

test('the taxonomies lead to their forms', async () => {
  const { taxonomies } = await json('taxonomies.json');
  const { version, templates } = taxonomies.find(({ current }) => current);
  const form = await json(`forms/${version}/${templates.at(-1)}.json`);
  expect(form).toMatchObject({ ...catalogue.forms.form(templates.at(-1)), credit: expect.stringContaining('EIOPA') });
});
