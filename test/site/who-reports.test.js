import { visit } from 'unist-util-visit';
import { expect, it } from 'vitest';
import { filingKeys } from '../../site/html/form-parts.js';
import { Atlas } from '../../site/model/atlas.js';
import { obligationsPage } from '../../site/pages/obligations.js';
import { openCatalogue } from '../../src/index.js';

const catalogue = await openCatalogue();
const { body } = obligationsPage(new Atlas(catalogue));

/** The variants in today's rows that the page shows for a filter. */
function shown(filer, frequency) {
  const variants = new Set();
  visit(body, { tagName: 'tr' }, (row) => {
    const { id = '', dataFiler = '', dataFrequency = '' } = row.properties;
    if (id.includes('.') || !dataFiler.split(' ').includes(filer)) return;
    if (dataFrequency.split(' ').includes(frequency))
      visit(row, { tagName: 'a' }, (link) => void variants.add(/variant=([\w.]+)/.exec(link.properties.href)[1]));
  });
  return [...variants].sort();
}

it.each(['solo', 'group', 'branch', 'spv', 'ring-fenced-fund'])('the page and the library agree for %s', (filer) => {
  for (const frequency of ['annual', 'quarterly', 'disclosure']) {
    const filed = catalogue.filings({ filer, frequency }).map(({ variant }) => variant);
    expect(shown(filer, frequency), frequency).toEqual(filed.sort());
  }
  expect(shown(filer, 'annual')).not.toEqual([]);
});

it('a variant that is filed quarterly too is not called annual alone', () => {
  const [{ entryPoints }] = catalogue.filings({ template: 'S.02.01.01', scope: 'group' });
  expect(filingKeys(entryPoints)).toEqual([['scope.group', ['frequency.annual', 'frequency.quarterly']]]);
});
