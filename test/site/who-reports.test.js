import { visit } from 'unist-util-visit';
import { expect, it } from 'vitest';
import { filingKeys } from '../../site/html/form-parts.js';
import { Atlas } from '../../site/model/atlas.js';
import { obligationsPage } from '../../site/pages/obligations.js';
import { findDeadlines } from '../../src/catalogue/deadlines.js';
import { openCatalogue } from '../../src/index.js';

const catalogue = await openCatalogue();
const { body } = obligationsPage(new Atlas(catalogue));

/** The variants that the page shows for a filter and a period. */
function shown(filer, frequency, taxonomy) {
  const variants = new Set();
  const section = body.children.find(({ properties }) => properties.dataTaxonomies === taxonomy);
  visit(section, { tagName: 'tr' }, (row) => {
    const { dataFiler = '', dataFrequency = '' } = row.properties;
    if (!dataFiler.split(' ').includes(filer)) return;
    if (dataFrequency.split(' ').includes(frequency))
      visit(row, { tagName: 'a' }, (link) => void variants.add(/variant=([\w.]+)/.exec(link.properties.href)[1]));
  });
  return [...variants].sort();
}

it.each(['solo', 'group', 'branch', 'spv', 'ring-fenced-fund'])('the page and the library agree for %s', (filer) => {
  for (const taxonomy of ['2.8.2', '2.10.0'])
    for (const frequency of ['annual', 'quarterly', 'disclosure']) {
      const filed = catalogue.filings({ filer, frequency, taxonomy }).map(({ variant }) => variant);
      expect(shown(filer, frequency, taxonomy), frequency).toEqual(filed.sort());
    }
  expect(shown(filer, 'annual', '2.8.2')).not.toEqual([]);
});

it('a variant that is filed quarterly too is not called annual alone', () => {
  const [{ entryPoints }] = catalogue.filings({ template: 'S.02.01.01', scope: 'group' });
  expect(filingKeys(entryPoints)).toEqual([['scope.group', ['frequency.annual', 'frequency.quarterly']]]);
});

it('gives the deadlines that fit a filter, under both acts', () => {
  const weeks = (filter) =>
    findDeadlines(filter).map(({ due }) => due.map(({ weeks, article }) => `${weeks} ${article}`));
  expect(weeks({ filer: 'group', frequency: 'annual' })).toEqual([
    ['20 373', '22 254'],
    ['20 368', '24 256'],
  ]);
  expect(weeks({ filer: 'captive-insurer', frequency: 'quarterly' })).toEqual([['5 312', '5 35b']]);
  expect(weeks({ filer: 'branch' })).toEqual([]);
});
