import { writeFileSync } from 'node:fs';
import type { NameBundle } from '../src/catalogue/name-bundle.js';
import { writeCompiled } from '../src/compile/write-compiled.js';
import { namesPath, type Resources, resourcesPath } from '../src/export/bundle-format.js';
import { allBundleFiles } from '../src/export/bundles.js';
import { keyTypes, nameTypes } from '../src/export/key-types.js';
import { ENGLISH } from '../src/model/term-data.js';
import { shippedCatalogue } from '../src/open/open.js';
import { packagePath } from '../src/platform/package-root.js';

/** Writes the bundles of names and labels, the i18next resources and the types of their keys. The catalogue must be compiled first. */
export function buildBundles(): void {
  const catalogue = shippedCatalogue();
  const files = new Map([...allBundleFiles(catalogue)].map(([path, make]) => [path, make()]));
  const resources = catalogue.languages().map((lang) => [lang, files.get(resourcesPath(lang)) as Resources] as const);
  const names = catalogue.forms.taxonomies().map(({ version }) => files.get(namesPath(version, ENGLISH)) as NameBundle);
  writeCompiled(packagePath('dist', 'bundles'), files);
  writeFileSync(packagePath('dist', 'bundles', 'keys.d.ts'), keyTypes(new Map(resources)) + nameTypes(names));
}
