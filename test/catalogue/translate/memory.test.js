import { expect, it } from 'vitest';
import { translationUnits } from '../../../src/catalogue/translate/units.js';
import { openCatalogue } from '../../../src/index.js';

const SAYS_THEY_DIFFER = /closed lists differ|cites other codes|option codes differ|The text says|excludes CIC/;

it('a memory holds a pair whose note says that its sides differ only on request', async () => {
  const catalogue = await openCatalogue();
  const differing = (includeDiffers) =>
    translationUnits(catalogue, { from: 'de', to: 'et', includeDiffers }).filter(({ reason, doubts }) =>
      SAYS_THEY_DIFFER.test([reason, ...doubts].join(' ')),
    );
  expect(differing(false)).toEqual([]);
  expect(differing(true).length).toBeGreaterThan(0);
});
