import { expect, it } from 'vitest';
import { Catalogue } from '../../src/catalogue/catalogue.js';
import { compileFiles } from '../../src/open/build.js';
import { acts, editions } from '../support/small-catalogue.js';

const change = (codes, reason) => ({
  template: 'S.02.01',
  codes,
  sides: [{ acts: ['old'] }, { acts: ['new'] }],
  affects: 'item',
  reason,
});

it("keeps the shipped changes of meaning under a user's own", () => {
  const shipped = compileFiles({ acts, editions: [editions[0]], changes: [change('C0010/R0030', 'Shipped.')] });
  const own = compileFiles({ editions: [editions[1]], changes: [change('C0020/R0030', 'Mine.')] }, (path) =>
    shipped.get(path),
  );
  const catalogue = new Catalogue((path) => own.get(path) ?? shipped.get(path));
  expect(catalogue.meaningChanges().map(({ reason }) => reason)).toEqual(['Shipped.', 'Mine.']);
});
