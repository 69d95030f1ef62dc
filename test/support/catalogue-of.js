import { Catalogue } from '../../src/catalogue/catalogue.js';
import { compileFiles } from '../../src/open/build.js';

/** A catalogue of editions that are in memory. Nothing is written. */
export function catalogueOf(acts, editions, changes, forms) {
  const files = compileFiles({ acts, editions, changes, forms });
  return new Catalogue((path) => files.get(path));
}
