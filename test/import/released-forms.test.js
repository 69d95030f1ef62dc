// The fixture's folder was written by commit 9ba6778, which fetched a made-up act and a made-up workbook from the
// stand-in. records.jsonl and cells.jsonl are what that commit read from it. None of them is ever regenerated.
import { cpSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { fetchAct, openCatalogue } from '../../src/index.js';
import { scratch } from '../support/small-catalogue.js';

const FIXTURE = 'test/fixtures/release-0.2';
const linesOf = (name) =>
  readFileSync(join(FIXTURE, name), 'utf8')
    .trim()
    .split('\n')
    .map((line) => JSON.parse(line));

test.each([
  ['opens whole', () => {}],
  ['is whole after its downloads are read again', (labels) => fetchAct(undefined, { labels, offline: true })],
])('a released folder with a fetched act and workbook %s', async (_, change) => {
  const labels = scratch();
  cpSync(join(FIXTURE, 'labels'), labels, { recursive: true });
  await change(labels);
  const catalogue = await openCatalogue({ labels });
  const records = ['2023-894', 'eiopa-2040-05-01'].flatMap((act) => catalogue.records({ act, amended: false }));
  expect(records).toMatchObject(linesOf('records.jsonl'));
  expect(catalogue.forms.allCells('2040-05-01')).toMatchObject(linesOf('cells.jsonl'));
  expect(catalogue.forms.taxonomy('2040-05-01').entryPoints).toHaveLength(3);
});
