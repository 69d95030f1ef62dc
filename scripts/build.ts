// Runs after tsc: everything else that dist/ holds.
import { chmodSync, writeFileSync } from 'node:fs';
import type { Edition } from '../src/model/edition.js';
import type { Release } from '../src/model/form.js';
import { compileCatalogue } from '../src/open/build.js';
import { packagePath } from '../src/platform/package-root.js';
import { editionFolders } from '../src/store/folders.js';
import { readReleases } from '../src/store/forms.js';
import { readEditions } from '../src/store/read-editions.js';
import { cachedStep } from './build-cache.js';
import { bundleCommand } from './bundle-command.js';
import { buildBundles } from './bundles.js';
import { buildSiteAssets } from './site-assets.js';

const LABELS = packagePath('labels');

/** Parsing the YAML is the slowest part of a build, and few changes bear on it. */
const shippedEditions = (): Edition[] =>
  editionFolders(LABELS).flatMap(({ act, lang }) =>
    cachedStep(`${act}.${lang}`, { modules: ['src/store/read-editions.ts'], folders: [`labels/${act}/${lang}`] }, () =>
      readEditions(LABELS, (edition) => edition.act === act && edition.lang === lang),
    ),
  );

const shippedReleases = (): Release[] =>
  cachedStep('forms', { modules: ['src/store/forms.ts'], folders: ['labels/forms'] }, () => readReleases(LABELS));

cachedStep('data', { modules: ['src/open/build.ts', 'scripts/bundles.ts'], folders: ['labels', 'languages'] }, () => {
  compileCatalogue(LABELS, packagePath('dist', 'data'), shippedEditions(), shippedReleases());
  buildBundles();
});
await buildSiteAssets();
await bundleCommand();
chmodSync(packagePath('dist', 'src', 'cli', 'main.js'), 0o755);
writeFileSync(packagePath('dist', '.built'), '');
