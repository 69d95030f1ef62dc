import { createSite } from '../../site/index.js';
import { openCatalogue } from '../../src/open/open.js';

export const catalogue = await openCatalogue();

const rendering = createSite(catalogue);
const files = new Map();

/** The shipped site. The test files of a worker share it, and it renders each file once. */
export const site = {
  ...rendering,
  get(path) {
    if (!files.has(path)) files.set(path, rendering.get(path));
    return files.get(path);
  },
};
