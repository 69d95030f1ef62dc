import { writeFileSync } from 'node:fs';
import { writeCompiled } from '../src/compile/write-compiled.js';
import { type Resources, resourcesPath } from '../src/export/bundle-format.js';
import { allBundleFiles } from '../src/export/bundles.js';
import { keyTypes } from '../src/export/key-types.js';
import { shippedCatalogue } from '../src/open/open.js';
import { packagePath } from '../src/platform/package-root.js';

/** Writes the label bundles, the i18next resources and the types of their keys. The catalogue must be compiled first. */
export function buildBundles(): void {
  const catalogue = shippedCatalogue();
  const files = allBundleFiles(catalogue);
  const resources = catalogue.languages().map((lang) => [lang, files.get(resourcesPath(lang)) as Resources] as const);
  writeCompiled(packagePath('dist', 'bundles'), files);
  writeFileSync(packagePath('dist', 'bundles', 'keys.d.ts'), keyTypes(new Map(resources)));
}
